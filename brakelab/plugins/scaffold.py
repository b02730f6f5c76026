"""A new plugin project, from the files in `templates`."""

import keyword
import re
import sys
from importlib.resources import files
from importlib.util import find_spec
from pathlib import Path
from string import Template

from brakelab.core.errors import InputError
from brakelab.plugins.catalogue import REGISTRIES


def new_plugin(name: str, parent: Path) -> Path:
    """Writes the project in `parent / name`, with a component, a case and a material that are all called `name`."""
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9]*([-_][A-Za-z0-9]+)*", name) or len(name) > 60:
        raise InputError(f"'{name}' cannot name a plugin; start with a letter, and use letters, digits and hyphens")
    module, folder = name.lower().replace("-", "_"), parent / name
    if folder.exists():
        raise InputError(f"{folder} exists already; choose another name, or move it")
    if any(name in registry for registry in REGISTRIES):
        raise InputError(f"the name '{name}' is in use, as `brakelab list` shows; choose another")
    if keyword.iskeyword(module) or module in sys.stdlib_module_names or find_spec(module):
        raise InputError(f"Python already uses the name '{module}'; choose another")
    words = {"name": name, "module": module, "Name": module.title().replace("_", "")}
    targets = {
        "pyproject.toml": "pyproject.toml",
        "README.md": "README.md",
        "plugin.py": f"src/{module}/__init__.py",
        "test_plugin.py": f"tests/test_{module}.py",
    }
    try:
        for source, target in targets.items():
            template = (files(__package__) / "templates" / f"{source}.txt").read_text(encoding="utf-8")
            (folder / target).parent.mkdir(parents=True, exist_ok=True)
            (folder / target).write_text(Template(template).substitute(words), encoding="utf-8")
    except OSError as error:
        raise InputError(f"cannot write in {folder}: {error.strerror}; go to another folder") from None
    return folder
