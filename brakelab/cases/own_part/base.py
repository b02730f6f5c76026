"""What the cases for any part share: the part, its regions, materials, mesh, probes and the user's own checks."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, TypeVar

from pydantic import model_validator

from brakelab import meshing
from brakelab.cases.own_part.regions import Applied, Purpose, Use, apply_regions
from brakelab.cases.own_part.selection import Selection
from brakelab.core.errors import InputError, keyed, suggest
from brakelab.core.files import InputFile
from brakelab.core.findings import Check, Margin
from brakelab.core.mesh import Mesh
from brakelab.core.parameters import Parameters, parameter
from brakelab.core.progress import stage
from brakelab.core.quantities import Count, Length, Number, Position
from brakelab.core.units import read_quantity
from brakelab.geometry import select
from brakelab.geometry.component import COMPONENTS, Component
from brakelab.geometry.part import Part
from brakelab.geometry.step.read import read_step
from brakelab.materials.material import Material
from brakelab.study.adaptive import AdaptiveCase, Goal, solve_to_accuracy
from brakelab.study.balances import IDLE
from brakelab.study.case import Solution
from brakelab.study.case_file import with_overrides
from brakelab.study.mesh_checks import accuracy_check, margin_check
from brakelab.study.setup import Condition, Setup

DEFAULT_ACCURACY = 0.01
_ON_THE_PART = 1e-3
"""Of the part's size: a probe's coordinates may be rounded by this much."""
C = TypeVar("C", bound="OwnPartCase")
T = TypeVar("T")
_MATERIAL = Purpose("a material", "solids")
_REFINEMENT = Purpose("a refinement", in_joints=True)


class PartSource(Parameters):
    step: InputFile | None = parameter(None, "A STEP file, relative to the case file")
    component: str | None = parameter(None, "Or a component's name; its parameters go beside it")
    parameters: dict[str, Any] = parameter({}, "The component's parameters, if they are not given beside it")

    @model_validator(mode="before")
    @classmethod
    def _complete_groups(cls, data: Any) -> Any:
        if isinstance(data, Mapping) and "component" in data and isinstance(data.get("parameters", {}), Mapping):
            own = {key: value for key, value in data.items() if key in cls.model_fields}
            data = {
                **own,
                "parameters": {**data.get("parameters", {}), **{key: data[key] for key in data if key not in own}},
            }
        return super()._complete_groups(data)  # type: ignore[operator]  # pydantic wraps validators

    def check_inputs(self) -> None:
        if (self.step is None) == (self.component is None):
            raise InputError("give either step or component")
        if self.component:
            self._component()

    def _component(self) -> Component:
        kind = COMPONENTS[self.component or ""]
        return kind(**with_overrides(kind, {}, self.parameters))

    def load(self) -> Part:
        return read_step(self.step) if self.step else self._component().part()


class LocalSize(Parameters):
    on: str = parameter(..., "A region")
    size: Length = parameter(..., "Element size there", gt=0)


class MeshSettings(Parameters):
    size: Length | None = parameter(None, "Largest element size; without an accuracy, the mesh stays as it is", gt=0)
    accuracy: Number | None = parameter(
        None, "Refine until the peak and the probes are this close; 0.01 if there is no size", ge=1e-4, le=0.5
    )
    max_unknowns: Count = parameter(2_000_000, "Stop refining there", ge=1000)
    refine: tuple[LocalSize, ...] = parameter((), "Smaller elements on some regions")
    estimate_error: bool = parameter(True, "Solve a second mesh too")
    tolerance: Number = parameter(0.05, "Largest change of the overall result from the second mesh", gt=0)


class HandCheck(Parameters):
    value: str = parameter(..., "The name of a value of the result")
    reference: float | str = parameter(..., "What it should be: a number, a quantity or arithmetic")
    tolerance: Number = parameter(..., "Largest relative error", ge=0)
    name: str = parameter("", "Name in the report; by default the value's")


def remembered(method: Callable[[C], T]) -> Callable[[C], T]:
    """Each mesh, each check and the report ask for the same. It is kept for a case and the one that heats it."""
    last: dict[tuple[type, str, Part], T] = {}

    def recall(case: C) -> T:
        if (key := (type(case), case.model_dump_json(), case.part.load())) not in last:
            found = method(case)
            for stale in list(last)[:-1]:
                del last[stale]
            last[key] = found
        return last[key]

    return recall


def scale_for(coarseness: float) -> float:
    """Of what is cut into an adapted mesh."""
    return float(min(1.5, (coarseness / 3) ** 0.75))


class OwnPartCase(AdaptiveCase):
    part: PartSource = parameter(..., "The part")
    material: Material | None = parameter(None, "A name, or a table of properties")
    materials: dict[str, Material] = parameter({}, "Other materials, for regions of solids")
    mesh: MeshSettings = MeshSettings()
    regions: dict[str, Selection] = parameter({}, "Named faces, edges or solids; a component brings its own")
    probes: dict[str, Position] = parameter({}, "Named points at which to report the field")
    hand_checks: tuple[HandCheck, ...] = parameter((), "Your own hand calculations", key="checks")

    @abstractmethod
    def value_units(self) -> Mapping[str, str]:
        """The values that a solve will give, so that a misspelt check is refused beforehand."""

    @abstractmethod
    def uses(self) -> Iterator[Use]:
        """Of regions, by the supports, loads or boundaries."""

    @classmethod
    def _replaces_example(cls, keys: Collection[str]) -> bool:
        return bool({"part", "part.step", "part.component"} & set(keys))

    def require_properties(self, *names: str) -> None:
        if self.material is None and not self.materials:
            raise InputError(
                'this value is missing; add a name such as "7075-T6", or a table of properties', "material"
            )
        for key, material in {
            "material": self.material,
            **{f"materials.{k}": v for k, v in self.materials.items()},
        }.items():
            if material:
                material.require(*names, key=key)

    def check_inputs(self) -> None:
        for number, check in enumerate(self.hand_checks):
            if check.value not in (units := self.value_units()):
                raise InputError(
                    f"there is no value named '{check.value}'; {suggest(check.value, units)}", f"checks.{number}.value"
                )
            with keyed(f"checks.{number}.reference"):
                read_quantity(check.reference, units[check.value])

    def parts(self) -> Mapping[str, Part]:
        return {"part": self.part.load()}

    def estimates_error(self) -> bool:
        return self.mesh.estimate_error

    def goal(self) -> Goal | None:
        settings = self.mesh
        accuracy = settings.accuracy or (
            DEFAULT_ACCURACY if settings.size is None and settings.estimate_error else None
        )
        return Goal(accuracy, settings.max_unknowns) if accuracy else None

    def prepared(self) -> tuple[Part, Mapping[str, Selection]]:
        """The part as it is to be bonded, and the selections that are still to be found on it."""
        return self.part.load(), self.regions

    @remembered
    def applied(self) -> Applied:
        """The part with the regions that are in use, once its probes are known to lie on it."""
        part, selections = self.prepared()
        uses = [*self.uses(), *(Use(f"materials.{name}", name, _MATERIAL) for name in self.materials)]
        uses += [Use(f"mesh.refine.{n}.on", local.on, _REFINEMENT) for n, local in enumerate(self.mesh.refine)]
        with stage("geometry"):
            applied = apply_regions(part, selections, uses)
        for name, point in self.probes.items():
            distance = min(select.distance(solid, point) for solid in part.shape.Solids())
            if distance > _ON_THE_PART * part.extent:
                raise InputError(
                    f"the probe is {distance:.3g} mm outside the part; move it onto the part", f"probes.{name}"
                )
        return applied

    def body_materials(self) -> dict[str, Material]:
        """For each body that has a volume of its own."""
        applied, owners = self.applied(), self.applied().assembly.pieces.owners
        found = dict.fromkeys(owners.values(), self.material)
        for name, material in self.materials.items():
            found |= {owners[piece]: material for piece in applied.part.regions[name]}
        if bare := [body for body, material in found.items() if material is None]:
            raise InputError(f"'{bare[0]}' has no material; give it one", "material")
        return {body: material for body, material in found.items() if material}

    def _setup(self, conditions: Sequence[Condition], totals: Mapping[str, Any], warnings: Iterable[str]) -> Setup:
        applied = self.applied()
        doubts = [f"{doubt[0].upper()}{doubt[1:]}." for doubt in applied.assembly.doubts]
        doubts += [
            f"'{first.on}' and '{second.on}' share solids, which get the material of '{second.on}'."
            for first, second, _ in applied.overlaps()
            if first.purpose == second.purpose == _MATERIAL
            and not self.materials[first.on].is_same(self.materials[second.on])
        ]
        doubts += [doubt for material in self.body_materials().values() for doubt in material.implausible()]
        return Setup(applied.part, applied.assembly, conditions, totals, [*doubts, *applied.warnings, *warnings])

    def zones(self) -> list[meshing.Refinement]:
        return [meshing.Refinement(local.on, local.size) for local in self.mesh.refine]

    def meshed_part(self) -> Part:
        return self.applied().part

    def _untold(self, mesh: Mesh) -> Mesh:
        told = self.applied().assembly.doubts  # the setup tells of them
        return replace(mesh, repairs=tuple(repair for repair in mesh.repairs if repair not in told))

    def fixed_mesh(self, scale: float) -> Mesh:
        zones = [*self.zones(), *(meshing.Refinement(point) for point in self.probes.values())]
        with keyed("mesh.size"):
            return self._untold(meshing.mesh_part(self.meshed_part(), self.mesh.size, zones, scale=scale))

    def first_mesh(self) -> Mesh:
        from brakelab.meshing.generate import coarse_mesh

        with keyed("mesh.size"):
            return self._untold(coarse_mesh(self.meshed_part(), self.mesh.size, self.zones()))

    @abstractmethod
    def model_on(self, mesh: Mesh, scale: float) -> Any:
        """`scale` sizes what is cut into the mesh to follow the conditions."""

    @abstractmethod
    def solve_model(self, model: Any) -> Solution: ...

    def solve(self, scale: float) -> Solution:
        from brakelab.fem.linalg.threads import single_threaded_blas

        mesh = self.fixed_mesh(scale)
        with single_threaded_blas():
            return self.solve_model(self.model_on(mesh, scale))

    def solve_on(self, mesh: Mesh, coarseness: float) -> Solution:
        return self.solve_model(self.model_on(mesh, scale_for(coarseness)))

    def fem_model(self, scale: float) -> Any:
        """At scale 1, on the mesh that a run ends with."""
        if scale == 1 and (goal := self.goal()):
            return solve_to_accuracy(self, goal).details.model
        return self.model_on(self.fixed_mesh(scale), scale)

    def materials_of(self, mesh: Mesh) -> dict[str, Material]:
        everywhere = {body: self.material for body in mesh.bodies if self.material and body not in self.materials}
        return everywhere | self.materials

    def mesh_checks(self, solution: Solution, name: str, scale: float) -> Iterator[Check]:
        """An overall value against the second mesh's; and any margin that the mesh error might use up."""
        if solution.passes and (goal := self.goal()):
            yield accuracy_check(solution, goal)
        if (other := solution.coarser) is None:
            return
        change = abs(solution[name] - other[name]) / (scale or 1)
        yield Check(
            "mesh_convergence",
            solution[name],
            other[name],
            tolerance=self.mesh.tolerance,
            unit=solution.values[name].unit,
            scale=scale,
            source=f"The {name.replace('_', ' ')}, against that of the {solution.second_mesh} mesh",
            reason=_never_fails(self.mesh.tolerance) or (None if solution[name] or other[name] else IDLE),
            mesh_error=change,
        )
        earlier = {margin.name.partition(" in ")[0]: margin for margin in self.margins(other)}
        for margin in self.margins(solution):
            before = earlier.get(margin.name.partition(" in ")[0], margin)
            yield from margin_check(solution, margin, before, self.demand_error(solution, margin))

    @abstractmethod
    def demand_error(self, solution: Solution, margin: Margin) -> float:
        """The mesh error of a margin's demand, in its unit."""

    def unsettled(self, solution: Solution, scales: Mapping[str, float]) -> Iterator[str]:
        """Of the values that change with the mesh by more than its tolerance, as shares of these scales."""
        for name, scale in scales.items() if solution.coarser and not solution.passes else ():
            change = abs(solution[name] - (solution.coarser or solution)[name])
            if change > self.mesh.tolerance * scale > 0:
                yield (
                    f"{name} changes by {change:.3g} {solution.values[name].unit} with the mesh, and has not "
                    "converged; reduce mesh.size, or refine the mesh there."
                )

    def own_checks(self, solution: Solution) -> Iterator[Check]:
        names = [check.name or check.value for check in self.hand_checks]
        for number, (name, check) in enumerate(zip(names, self.hand_checks, strict=True)):
            if check.value not in solution.values:
                raise InputError(f"this run gives no '{check.value}'; remove the check", f"checks.{number}.value")
            unit = solution.values[check.value].unit
            # Against zero, a relative error is taken of the largest value of the same kind.
            reference = read_quantity(check.reference, unit)
            scale = (
                None if reference else max(abs(each.value) for each in solution.values.values() if each.unit == unit)
            )
            yield Check(
                f"{name} ({number + 1})" if name in names[:number] else name,
                solution[check.value],
                reference,
                tolerance=check.tolerance,
                unit=unit,
                scale=scale,
                source=f"Your hand calculation: {check.reference}",
                reason=_never_fails(check.tolerance) or (IDLE if scale == 0 else None),
                mesh_error=solution.error_of(check.value) / (scale or abs(reference) or 1) if solution.passes else None,
            )

    def warnings(self, solution: Solution) -> Iterator[str]:
        tolerances: dict[str, Any] = {f"checks.{n}": check for n, check in enumerate(self.hand_checks)} | {
            "mesh": self.mesh
        }
        for key, entry in tolerances.items():
            if _never_fails(share := entry.tolerance):
                yield f'{key}.tolerance is {share:.0%}, which checks nothing; you may mean "{share:g} %".'


def _never_fails(tolerance: float) -> str | None:
    return f"a tolerance of {tolerance:.0%} would let any value pass" if tolerance >= 1 else None
