"""Seeded assemblies at the defaults, and bolted joints and a pin beside CalculiX."""

from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter

from assembly_shapes import Model, seeded
from measure import heading, row

import brakelab
from brakelab.geometry.step.write import write_part
from brakelab.study.case import Case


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
