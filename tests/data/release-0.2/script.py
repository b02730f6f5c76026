"""Uses what release 0.2 added to the public API, as a user's script would. It must run unchanged in every later one."""

import json
import sys
from math import pi
from pathlib import Path

import brakelab
from brakelab import fem, meshing

NAMES = json.loads((Path(__file__).parent / "names.json").read_text())
for module, names in NAMES.items():
    found = __import__(module, fromlist=["_"])
    assert not [name for name in names if not hasattr(found, name)], module

steel = brakelab.material("42CrMo4")
tube = {"component": "friction-ring", "inner_radius": 4, "outer_radius": 8, "thickness": 80}
ends = {"foot": {"select": "<Z"}, "head": {"select": ">Z"}}
keys = {"part": tube, "material": steel, "regions": ends, "mesh": {"size": 16, "estimate_error": False}}

thermal = brakelab.case("thermal", **keys, boundaries=[{"on": "foot", "temperature": 120}])
loads = [{"on": "head", "force": [0, 0, -1000], "name": "push"}]
cases = {"hot": {"push": 1, "temperature": 1}, "cold": {"push": 2}}
case = brakelab.case(
    "structural", **keys, supports=[{"on": "foot"}], loads=loads, load_cases=cases, temperature_from=thermal
)
assert case.temperature_from.boundaries[0].on == "foot" and case.loads[0].name == "push"
assert case.replace(title="again").mesh.size == 16
result = brakelab.run(case, out=sys.argv[1], pictures=False)
assert abs(result["cold.foot.reaction_z"] - 2000) < 1 and abs(result["peak_temperature"] - 120) < 0.01
assert "yield in hot" in [margin.name for margin in result.margins]
assert brakelab.load(sys.argv[1]).margins == result.margins
assert len(case.analysis().models) == 2
assert "passed" in [check.status for check in case.checks(case.solve(1.0))]

mesh = meshing.mesh_part(brakelab.component("friction-ring", inner_radius=4, outer_radius=8, thickness=80).part(), 8)
column = fem.ElasticModel(mesh, steel, [fem.Support("back")], [fem.ForceLoad("front", (0, 0, -1000))])
euler = pi**3 * steel.value("youngs_modulus") * (8**4 - 4**4) / 4 / 160**2 / 1000
buckled, modes = fem.solve_buckling(column, 1), fem.solve_modes(column, 2)
assert abs(buckled.values[0] / euler - 1) < 0.05 and (buckled.unit, modes.unit) == ("", "Hz")
assert modes.effective_masses.shape[1] == 3 and modes.fields().shown == "mode_1"

bolt = fem.Bolt("b", "front", "back", 5000, (1e-5, 1e-3, 1e-5, 1e-5))
bolted = fem.AssemblySolver(fem.Connections([], [bolt]))(fem.ElasticModel(mesh, steel, free=True))
assert abs(bolted.bolt_forces[0, 0] - 5000) < 1
