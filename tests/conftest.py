import os
from pathlib import Path

import pytest
from hypothesis import settings

os.environ["BRAKELAB_CACHE"] = "off"
settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=150)
settings.load_profile("seeded")


def pytest_collection_modifyitems(items):
    for item in items:
        if item.path.is_relative_to(Path(__file__).parent / "unit"):
            item.add_marker(pytest.mark.quick)
