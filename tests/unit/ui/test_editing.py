"""The case file as the workbench holds it, and the forms that change it."""

import json
import re
import tomllib

import pytest

from brakelab import InputError
from brakelab.geometry.component import COMPONENTS
from brakelab.study.case import CASES
from brakelab.ui.document import Document
from brakelab.ui.edits import edited
from brakelab.ui.forms import form_of
from brakelab.ui.guard import Folder

TYPED = """# A bracket
case = "structural"   # the analysis
material = "7075-T6"  # from the drawing
part = { step = "parts\\bracket.step" }
mesh.accuracy = 0.02  # quick
supports = [{ on = "wall" }]  # bolted

[regions]  # by geometry
wall = { select = "<X" }  # the back
# a second one
rim = { select = ">X" }

# The limit load
[[loads]]
on = "pin"  # the hole
force = [0, 0, "-0.8 kN"]  # down

# What we expect
[[checks]]
value = "mass"
"""


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"path": ["material"], "value": "S355"}, 'material = "S355"  # from the drawing'),
        ({"path": ["title"], "value": "12"}, 'title = "12"'),
        ({"path": ["mesh", "size"], "typed": "2.5"}, "mesh.size = 2.5"),
        ({"path": ["mesh", "accuracy"], "typed": "1 %"}, 'mesh.accuracy = "1 %"  # quick'),
        ({"path": ["loads", 0, "force"], "typed": ["1e3", "0", "2 kN"]}, 'force = [1000.0, 0, "2 kN"]  # down'),
        ({"path": ["loads", 1], "value": {"on": "wall", "pressure": 1}}, '[[loads]]\non = "wall"\npressure = 1'),
        ({"path": ["supports", 1], "value": {"on": "pin"}}, '{ on = "pin" }]  # bolted'),
        ({"path": ["supports", 0, "fix"], "value": "x"}, 'fix = "x"'),
        ({"path": ["regions", "a b"], "value": {"ids": [3]}}, '"a b" = { ids = [3] }'),
        ({"path": ["regions", "wall"], "rename": "back"}, 'back = { select = "<X" }  # the back'),
        ({"path": ["spin", "speed"], "typed": "3000 rpm"}, '[spin]\nspeed = "3000 rpm"'),
        ({"path": ["material"], "value": {"base": "S355"}}, 'material = { base = "S355" }  # from the drawing'),
        ({"path": ["loads", 0, "name"]}, 'on = "pin"'),
    ],
)
def test_a_change_keeps_every_comment(change, expected):
    text = edited(TYPED, [change])
    assert expected in text
    assert re.findall("#.*", text) == re.findall("#.*", TYPED)
    assert "# What we expect\n[[checks]]" in text
    assert tomllib.loads(text)["part"]["step"] == "parts/bracket.step"


def test_removing_a_section_keeps_the_next_one_s_comment():
    text = edited(TYPED, [{"path": ["loads"]}])
    assert "# What we expect\n[[checks]]" in text
    assert not tomllib.loads(text).get("loads")


def test_saving_keeps_the_bytes_and_replaces_no_other_text(tmp_path):
    (path := tmp_path / "a.toml").write_bytes(original := TYPED.replace("\n", "\r\n").encode())
    (tmp_path / "b.toml").write_text("other")
    document = Document(Folder(tmp_path), "a.toml")
    document.save("a.toml")
    assert path.read_bytes() == original
    document.change(TYPED + "# more\n")
    document.save("a.toml")
    assert path.read_bytes() == original + b"# more\r\n"
    document.change(mine := TYPED + "# mine\n")
    path.write_text("theirs")
    for name, words in (("a.toml", "changed on the disk"), ("b.toml", "there already")):
        with pytest.raises(InputError, match=words):
            document.save(name)
    reopened = Document(Folder(tmp_path), "a.toml")
    assert reopened.draft.text == "theirs"
    reopened.step(back=True)
    assert reopened.draft.text == mine


def test_every_case_and_component_has_a_form_with_its_units():
    forms = {
        (registry.kind, name): form_of(registry[name]) for registry in (COMPONENTS, CASES) for name in registry.names()
    }
    assert json.loads(json.dumps(list(forms.values()), allow_nan=False))

    def field(form, *keys):
        own = next(each for each in form.get("item", form)["fields"] if each["key"] == keys[0])
        return field(own, *keys[1:]) if keys[1:] else own

    force = field(forms["case", "structural"], "loads", "force")
    assert (force["type"], force["size"], force["unit"]) == ("vector", 3, "N")
    assert field(forms["case", "structural"], "temperature_from")["type"] == "text"
    assert field(forms["case", "cam-contact"], "cam", "lift_angle")["default"] == 280
    assert field(forms["component", "brake-disc"], "mounting")["choices"] == ["holes", "lugs"]
