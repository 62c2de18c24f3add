import os
import shutil

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=100)
settings.load_profile("seeded")

os.environ["LANGUAGE"] = "en"


@pytest.fixture
def needs():
    """Skip without a program, except under .ci/run, which lets nothing skip."""

    def check(program):
        if shutil.which(program) is None:
            give_up = pytest.fail if os.environ.get("BAREME_NO_SKIP") else pytest.skip
            give_up(f"{program} is not installed")

    return check
