from contextlib import suppress

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pydantic import ValidationError

import brakelab
from brakelab import InputError
from brakelab.materials.material import MATERIALS
from brakelab.report.starter import starter_file
from brakelab.study.case import CASES
from brakelab.study.outline import outline

NAMES = CASES.names()


def test_a_nested_key_keeps_the_defaults_of_its_case():
    cam = brakelab.case("cam-contact", **{"cam.base_radius": "0.55 in"}).cam
    assert (cam.base_radius, cam.lift_angle) == (13.97, 280)
    assert brakelab.case("cam-contact", cam={"width": 9}).cam.lift_angle == 280


def test_parameters_are_immutable():
    with pytest.raises(ValidationError, match="frozen"):
        brakelab.component("cam").width = 3


def test_a_changed_material_keeps_the_rest_but_an_own_one_inherits_nothing():
    changed = brakelab.case("hertz-line", **{"material.youngs_modulus": "100 GPa"}).material
    assert (changed.youngs_modulus, changed.yield_strength) == (100e3, 900)
    own = brakelab.case("hertz-line", material={"youngs_modulus": 100e3, "poisson_ratio": 0.2}).material
    assert own.yield_strength is None


def test_names_have_no_letter_case():
    assert brakelab.case("Hertz-LINE", material="7075-t6").material == brakelab.material("7075-T6")


@pytest.mark.parametrize(
    ("name", "key", "value", "message"),
    [
        ("cam-contact", "cam.width", -1, "cam.width: -1 is out of range; give a value above 0 mm"),
        ("cam-contact", "force", "5 mm", "force: 'mm' is the wrong kind of unit; give it in N"),
        ("cam-contact", "cam.strok", 5, "cam.strok: there is no such key; did you mean 'stroke'"),
        ("cam-contact", "cam.lift_angle", 300, "cam.lift_angle: the lobe hits the follower .* reduce lift_angle"),
        ("cam-contact", "cam.base_radius", 7, "cam.base_radius: the bore breaks through .* raise base_radius"),
        ("cam-contact", "rotation", 281, "rotation: .* at most 280"),
        ("cam-contact", "model", "3d", "model: give 'plane-strain' or 'solid'"),
        ("cam-contact", "material.poisson_ratio", 0.5, "material.poisson_ratio: 0.5 is out of range"),
        ("cam-contact", "material", "7075", "material: there is no material named '7075'; did you mean '7075-T6'"),
        ("structural", "loads.0.pressure", "2*t", "loads.0.pressure: the name 't' is unknown"),
        ("structural", "checks.0.value", "D.displacment_z", "checks.0.value: .* did you mean 'D.displacement_z'"),
        ("structural", "part.thicknes", 3, "part.thicknes: there is no such key"),
        ("structural", "supports", [], "supports: the part is free to move"),
        ("thermal", "steps", 10**7, "steps: .* at most 200000"),
        ("gear-mesh", "pinion.teeth", 10, "pinion.shift: 10 teeth would be undercut"),
        ("gear-mesh", "centre_distance", 14.5, "centre_distance: the teeth interfere"),
        ("carbon-stop", "friction", {"temperature": [20, 200], "values": [0.2]}, "friction.values: give 2 rows"),
        ("ulm-stop", "ring.outer_radius", 75, "ring.outer_radius: the ring runs over the disc's holes"),
    ],
)
def test_a_refusal_names_the_key_and_the_mend(name, key, value, message):
    with pytest.raises(InputError, match=f"^{message}"):
        brakelab.case(name, **{key: value})


@pytest.mark.parametrize("name", NAMES)
def test_a_case_comes_back_from_its_starter_file_and_from_its_dump(name, tmp_path):
    (path := tmp_path / "case.toml").write_text(starter_file(name, CASES[name]), encoding="utf-8")
    case = brakelab.case(name)
    assert brakelab.case(str(path)).model_dump() == case.model_dump()
    assert type(case)(**case.model_dump(mode="json")).model_dump() == case.model_dump()
    assert all(row.description for row in outline(type(case)))


CLEAN = 'case = "structural"\ntitle = "25 °C, 3 µm"\nmaterial = "7075-T6"\npart.step = "{}"\n{}'
REST = 'supports = [{ on = "a" }]\nloads = [{ on = "b", torque = ["2 N·m", 0, 0] }]\n'


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("path", ["my parts/bräcket.STP", r"my parts\bräcket.STP", r"my parts\\bräcket.STP"])
def test_case_files_as_windows_saves_them(encoding, path, tmp_path):
    (tmp_path / "my parts").mkdir()
    (step := tmp_path / "my parts" / "bräcket.STP").touch()
    (file := tmp_path / "a case.toml").write_bytes(CLEAN.format(path, REST).replace("\n", "\r\n").encode(encoding))
    case = brakelab.case(str(file))
    assert (case.title, case.part.step, case.loads[0].torque) == ("25 °C, 3 µm", step.resolve(), (2, 0, 0))


def test_broken_toml_names_its_line(tmp_path):
    (file := tmp_path / "case.toml").write_text('case = "hertz-line"\nradius = 5 mm\n')
    with pytest.raises(InputError, match=r"line 2.*radius = 5 mm.*quotes"):
        brakelab.case(str(file))


scalars = st.one_of(st.floats(), st.floats(0, 400), st.integers(-5, 500), st.booleans(), st.text(max_size=8))
values = st.recursive(
    scalars,
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.text(max_size=3), inner, max_size=2),
    max_leaves=5,
)


@settings(max_examples=40)
@given(data=st.data())
@pytest.mark.parametrize("name", NAMES)
def test_any_value_of_any_key_gives_a_case_or_a_clear_error(name, data):
    keys = [row.key for row in outline(brakelab.case(name), properties=True)]
    with suppress(InputError):
        case = brakelab.case(name, **data.draw(st.dictionaries(st.sampled_from(keys), values, min_size=1, max_size=2)))
        assert isinstance(case, brakelab.Case)


@pytest.mark.parametrize("name", MATERIALS.names())
def test_a_built_in_material_is_plausible_at_every_temperature(name):
    material = brakelab.material(name)
    assert list(material.implausible()) == []
    assert type(material)(**material.model_dump()) == material
    if material.yield_strength and material.ultimate_strength:
        yielding, breaking = (
            material.at(key, np.arange(20, 1000, 20)) for key in ("yield_strength", "ultimate_strength")
        )
        assert (yielding <= breaking).all()


@pytest.mark.parametrize(
    ("rows", "words"),
    [([[200, 1e5], [20, 2e5]], "rising temperature"), ([[20, -1]], "above 0"), ([[20, "1 mm"]], "wrong kind of unit")],
)
def test_bad_rows_are_refused_by_their_key(rows, words):
    with pytest.raises(brakelab.InputError, match=f"youngs_modulus.*{words}"):
        brakelab.Material(youngs_modulus=rows)
