"""What this machine lacks, found by trying each library in a process of its own."""

import os
import shutil
import subprocess
from dataclasses import asdict, dataclass
from importlib import import_module

from brakelab.cli.output import print_json
from brakelab.core.errors import ComputeError
from brakelab.core.isolation import call_isolated
from brakelab.core.progress import announce
from brakelab.plugins.catalogue import REGISTRIES
from brakelab.report.terminal import print_table

_PACKAGES = {
    "apt-get": "libglu1-mesa libgl1 libegl1 libgl1-mesa-dri libxrender1 libxcursor1 libxft2 libxinerama1 libgomp1",
    "dnf": "mesa-libGLU mesa-libGL mesa-libEGL mesa-dri-drivers libXrender libXcursor libXft libXinerama libgomp",
}


@dataclass(frozen=True)
class Finding:
    subject: str
    fault: str = ""
    mend: str = ""
    essential: bool = False


def _package_manager() -> str | None:
    return next((name for name in _PACKAGES if shutil.which(name)), None)


def install_libraries(findings: list[Finding]) -> bool:
    """Install the missing system libraries, if that needs no password. Returns whether it did."""
    if (manager := _package_manager()) is None or not any(each.mend == _library_command() for each in findings):
        return False
    if (sudo := [] if os.geteuid() == 0 else ["sudo", "-n"]) and not shutil.which("sudo"):
        return False
    announce("Installing system libraries")
    if manager == "apt-get":
        subprocess.run([*sudo, manager, "update", "-qq"], check=False)
    return (
        subprocess.run([*sudo, manager, "install", "-y", "-q", *_PACKAGES[manager].split()], check=False).returncode
        == 0
    )


def _library_command() -> str:
    manager = _package_manager()
    return (
        f"sudo {manager} install {_PACKAGES[manager]}"
        if manager
        else "install your system's OpenGL, GLU and EGL libraries"
    )


def examine() -> list[Finding]:
    trials = (
        ("CadQuery (geometry)", ("brakelab.cli.doctor:try_import", "cadquery"), _library_command(), True),
        ("Gmsh (meshing)", ("brakelab.cli.doctor:try_import", "gmsh"), _library_command(), True),
        ("Numba (3D solver)", ("brakelab.cli.doctor:try_solver",), "pip install --force-reinstall numba", True),
        ("Adaptive meshes", ("brakelab:run", "structural"), "mend the others first", False),
        ("OpenGL (pictures)", ("brakelab.report.render:probe_opengl",), _library_command(), False),
        ("Dask (sweeps)", ("brakelab.cli.doctor:try_import", "distributed"), "pip install 'dask[distributed]'", False),
    )
    findings = []
    for subject, call, mend, essential in trials:
        announce(f"Trying {subject}")
        try:
            call_isolated(*call, timeout=300)
            findings.append(Finding(subject))
        except ComputeError as error:
            findings.append(Finding(subject, str(error), mend, essential))
    problems = [problem for registry in REGISTRIES for problem in registry.survey()[1]]
    return findings + (
        [Finding("Plugins", each.message, f"pip uninstall {each.package}") for each in problems] or [Finding("Plugins")]
    )


def try_import(module: str) -> None:
    import_module(module)


def try_solver() -> None:
    """A tiny solve of each kind, which also leaves the compiled kernels in Numba's cache."""
    from brakelab import fem, meshing
    from brakelab.materials.material import built_in

    lines = range(8)
    mesh = meshing.extrude(meshing.grid(lines, lines), {"body": range(14)})
    fem.solve_elastic(fem.ElasticModel(mesh, built_in("31CrMoV9"), [fem.Support("left")], [fem.Pressure("top", 1.0)]))
    fem.solve_steady(
        fem.HeatModel(mesh, built_in("31CrMoV9"), [fem.FixedTemperature("left", 0.0), fem.Flux("top", 1.0)])
    )


def print_findings(findings: list[Finding], as_json: bool) -> None:
    if as_json:
        print_json({"findings": [asdict(finding) for finding in findings]})
        return
    print_table(("needed for", "state"), [(each.subject, each.fault or "ok") for each in findings])
    mends = dict.fromkeys(each.mend for each in findings if each.fault)
    print("\n  ".join(["To mend it:", *mends]) if mends else "Nothing is missing.")
