import pytest

from tests.support.classes import Room, hoist_class


@pytest.fixture
def room(tmp_path):
    return Room(hoist_class(tmp_path))
