"""The built-in engine: the `typst` wheel with its own fonts, no package and no network."""

import atexit
import re
import tempfile
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

import typst

from generator.common.files import disk_faults

_MAIN = "main.typ"
_PLACE = re.compile(r"┌─ .*?(\w+\.typ):(\d+):\d+")
# The fixed date makes the same paper the same file.
_PDF = {"pdf_tags": False, "timestamp": 0}


class _Workspace:
    """A compiler, and the only folder that its layouts can read.

    The wheel parses every file that it gets from memory, and takes only text. From a folder it parses what has changed.
    """

    def __init__(self) -> None:
        folder = tempfile.TemporaryDirectory(prefix="bareme-", ignore_cleanup_errors=True)
        atexit.register(folder.cleanup)
        self._root, self._held = Path(folder.name), dict[str, bytes]()
        self._compiler = typst.Compiler(root=self._root, font_paths=_fonts())

    def compile(self, files: Mapping[str, bytes], **options: Any) -> Any:
        with disk_faults(self._root):
            self._hold({name: data for name, data in files.items() if name != _MAIN})
        return self._compiler.compile(input={_MAIN: files[_MAIN]}, **options)  # type: ignore[type-var]

    def _hold(self, files: dict[str, bytes]) -> None:
        # The system may have cleared its temporary files since the last paper.
        self._root.mkdir(mode=0o700, exist_ok=True)
        held, self._held = self._held, {}
        present = {path.name for path in self._root.iterdir()}
        for name in present - files.keys():
            (self._root / name).unlink()
        for name, data in files.items():
            if name not in present or held.get(name) != data:
                (self._root / name).write_bytes(data)
        self._held = files


_idle: list[_Workspace] = []


def compile_pdf(files: Mapping[str, bytes]) -> bytes:
    """`files` are a whole project by name, from its `main.typ` to its pictures."""
    return bytes(_compiled(files, **_PDF))


def compile_pngs(files: Mapping[str, bytes], dpi: float) -> list[bytes]:
    pages = _compiled(files, format="png", ppi=dpi)
    return pages if isinstance(pages, list) else [pages or b""]


@cache
def has_glyph(character: str) -> bool:
    # Typst prints a blank box for a missing glyph, and only the archival standards make it say so.
    try:
        _compiled({_MAIN: f'#"a\\u{{{ord(character):x}}}"'.encode()}, pdf_standards=["a-2b"], **_PDF)
    except typst.TypstError:
        return False
    return True


def error_places(files: Mapping[str, bytes]) -> list[tuple[str, int]]:
    """The file and line of a project's error, then those of the calls that led to it."""
    try:
        compile_pdf(files)
    except typst.TypstError as error:
        return [(name, int(line)) for name, line in _PLACE.findall(error.diagnostic)]
    return []


def _compiled(files: Mapping[str, bytes], **options: Any) -> Any:
    try:
        workspace = _idle.pop()
    except IndexError:
        workspace = _Workspace()
    try:
        return workspace.compile(files, **options)
    finally:
        _idle.append(workspace)


@cache
def _fonts() -> typst.Fonts:
    return typst.Fonts(include_system_fonts=False)
