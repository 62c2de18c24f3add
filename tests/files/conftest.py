import zipfile
from itertools import count

import pytest


@pytest.fixture(scope="session")
def saved(tmp_path_factory):
    """Save text or bytes under a new name that says nothing of the format."""
    folder, numbers = tmp_path_factory.mktemp("tables"), count()

    def save(content):
        path = folder / f"table{next(numbers)}"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return save


@pytest.fixture(scope="session")
def zipped(saved):
    def save(members):
        path = saved(b"")
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
            for name, content in members.items():
                archive.writestr(name, content)
        return path

    return save
