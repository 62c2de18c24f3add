import sys

import jinja2
import pytest

from generator.pages.layout_bytecode import LayoutBytecode
from generator.pages.layouts import OURS


@pytest.fixture
def printed(monkeypatch, tmp_path):
    """What a new run prints of a layout, and whether it had to compile it."""
    monkeypatch.setattr(sys, "dont_write_bytecode", False)

    def run(source, home=OURS, folder=tmp_path / "compiled"):
        loader = jinja2.FunctionLoader(lambda name: (source, str(home / name), None))
        environment, compiled = jinja2.Environment(loader=loader, bytecode_cache=LayoutBytecode(OURS, folder)), []
        compile_source = environment.compile
        environment.compile = lambda *arguments: compiled.append(True) or compile_source(*arguments)
        return environment.get_template("page").render(n=2), bool(compiled)

    return run


def test_our_layouts_are_compiled_once_until_they_change(printed):
    assert [printed(source) for source in ("{{ n }}", "{{ n }}", "{{ n + 1 }}")] == [
        ("2", True),
        ("2", False),
        ("3", True),
    ]


def test_nothing_is_kept_of_a_teacher_s_layout(printed, tmp_path):
    assert printed("{{ n }}", home=tmp_path) == ("2", True)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("kept", [0, 5, 20, 70, -9])
def test_a_file_cut_short_is_compiled_again(printed, tmp_path, kept):
    printed("{{ n }}")
    (path,) = (tmp_path / "compiled").iterdir()
    path.write_bytes(path.read_bytes()[:kept])
    assert [printed("{{ n }}") for _run in range(2)] == [("2", True), ("2", False)]


def test_a_folder_that_cannot_be_written_stops_nothing(printed, tmp_path):
    (tmp_path / "file").touch()
    assert printed("{{ n }}", folder=tmp_path / "file" / "compiled") == ("2", True)
