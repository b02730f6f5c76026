"""Seeded assemblies at the defaults, and bolted joints and a pin beside CalculiX."""

import pickle
import sys
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter

import numpy as np
from assembly_shapes import Model, angle, flange, lug, seeded
from measure import heading, measure, row

import brakelab
from brakelab import fem
from brakelab.analysis import StaticState
from brakelab.core.arrays import Array
from brakelab.fem.calculix.job import calculix_job
from brakelab.geometry.step.write import write_part
from brakelab.study.case import Case
from brakelab.study.part_case import final_solution

_FLANGE_SIZE, _PATIENCE = 11, 6
_RUN = "import pickle, brakelab; assert brakelab.run(pickle.load(open('case', 'rb'))).checks_passed"


def _case(model: Model, folder: Path, **keys: object) -> Case:
    solids, own = model
    write_part(brakelab.Part({f"s{n}": solid for n, solid in enumerate(solids, 1)}), folder / "part.step")
    return type(brakelab.case("structural"))(part={"step": folder / "part.step"}, material="31CrMoV9", **own, **keys)


def convergence(seeds: range = range(40)) -> None:
    heading("seed", "friction", "passes", "unknowns", "iterations", "seconds", "failed checks")
    for seed in seeds:
        model, start = seeded(seed), perf_counter()
        with TemporaryDirectory() as folder:
            try:
                result = brakelab.run(_case(model, Path(folder)))
            except (brakelab.InputError, brakelab.ComputeError) as error:
                row(seed, model[1]["contacts"][0]["friction"], "", "", "", perf_counter() - start, error)
                continue
        failed, mesh = [check.name for check in result.checks if check.status == "failed"], result.mesh
        counts = len(mesh["passes"]), f"{mesh['dofs']:,}", mesh["iterations"]
        row(seed, model[1]["contacts"][0]["friction"], *counts, perf_counter() - start, ", ".join(failed) or "none")


def _calculix(
    case: Case, model: fem.ElasticModel, folder: Path, patience: float = 1e5, solver: str = "SPOOLES"
) -> tuple[float, Array | None]:
    """Its seconds and its displacements; None if it ran out of patience."""
    job = calculix_job(fem.Analysis([model], connections=case.study().model.part.connections.for_solver()))
    job = job.replace("*STATIC", f"*STATIC, SOLVER={solver}")
    (folder / "job.inp").write_text(job.replace("*NODE FILE\nU\n*EL FILE\nS\n*CONTACT FILE\nCDIS, CSTR\n", ""))
    run = measure("timeout", patience, "ccx", "job", folder=folder, status=(0, 124))
    if "Job finished" not in run.output:
        return run.seconds, None
    return run.seconds, np.loadtxt((folder / "job.dat").read_text().rpartition("and time")[2].splitlines()[1:])[:, 1:]


def agreement() -> None:
    """Ours at the defaults, and CalculiX's on a finer mesh. Its stresses are worked out from its displacements."""
    heading("assembly", "value", "brakelab", "unknowns", "CalculiX", "unknowns", "difference")
    for name, (model, probe, wanted) in {"pin in a lug": lug(), "prying bracket": angle()}.items():
        with TemporaryDirectory() as folder:
            ours = brakelab.run(_case(model, Path(folder), probes={"P": probe}))
            finer = _case(model, Path(folder), probes={"P": probe}, mesh={"accuracy": 0.005, "max_unknowns": 90_000})
            state = final_solution(finer).details.worst.reported(StaticState).elastic
            displacement = _calculix(finer, state.model, Path(folder))[1]
            theirs = {
                f"P.{key}": each[0] for key, each in replace(state, displacement=displacement).probe([probe]).items()
            }
            if state.layout.shanks:
                stretch = float(Path(folder, "job.dat").read_text().rpartition("BOLTS")[2].splitlines()[2].split()[1])
                theirs["b1.force"] = -stretch / state.layout.shanks[0].bolt.compliances[0]
        for key in wanted:
            sizes, miss = (f"{each:,}" for each in (ours.mesh["dofs"], displacement.size)), ours[key] / theirs[key] - 1
            row(name, key, f"{ours[key]:.5g}", next(sizes), f"{theirs[key]:.5g}", next(sizes), f"{miss:+.2%}")


def speed() -> None:
    """A four-bolt flange. Ours is the whole command, with meshing. CalculiX is stopped at six times that."""
    heading("friction", "unknowns", "brakelab, s", "CalculiX, s", "time over brakelab's")
    for friction, solver in ((0.0, "ITERATIVE CHOLESKY"), (0.2, "SPOOLES")):  # only this takes an unsymmetric matrix
        model = flange(4, 12, 20e3, friction, {"force": [0, 0, 40e3], "torque": [0, 150, 0]})
        with TemporaryDirectory() as name:
            case = _case(model, folder := Path(name), mesh={"size": _FLANGE_SIZE, "estimate_error": False})
            (folder / "case").write_bytes(pickle.dumps(case))
            ours = measure(sys.executable, "-c", _RUN, folder=folder).seconds
            seconds, displacement = _calculix(case, meshed := case.fem_model(1.0), folder, _PATIENCE * ours, solver)
        over = "over " * (displacement is None)
        row(friction, f"{meshed.mesh.points.size:,}", ours, f"{over}{seconds:.3g}", f"{over}{seconds / ours:.3g}")
