"""The built-in engine: the `typst` wheel with its own fonts, no package and no network."""

import atexit
import re
import tempfile
import threading
from collections.abc import Mapping
from functools import cache
from pathlib import Path

import typst

_per_thread = threading.local()
# The only folder that a layout can read. Pictures go there, since the wheel takes only text from memory.
_root = tempfile.TemporaryDirectory(prefix="bareme-", ignore_cleanup_errors=True)
atexit.register(_root.cleanup)
_storing = threading.Lock()
_PLACE = re.compile(r"┌─ .*?(\w+\.typ):(\d+):\d+")


def store_pictures(pictures: Mapping[str, bytes]) -> None:
    """Their names are hashes of their content, so each is written once."""
    with _storing:
        for name, data in pictures.items():
            path = Path(_root.name, name)
            if not path.exists() or path.stat().st_size != len(data):
                path.parent.mkdir(exist_ok=True)
                path.write_bytes(data)


def compile_pdf(files: Mapping[str, bytes]) -> bytes:
    # The fixed date makes the same paper the same file.
    return _compiler().compile(input=dict(files), pdf_tags=False, timestamp=0)  # type: ignore[type-var,return-value]


def compile_pngs(files: Mapping[str, bytes], dpi: float) -> list[bytes]:
    pages = _compiler().compile(input=dict(files), format="png", ppi=dpi)  # type: ignore[type-var]
    return pages if isinstance(pages, list) else [pages or b""]


@cache
def has_glyph(character: str) -> bool:
    # Typst prints a blank box for a missing glyph, and only the archival standards make it say so.
    probe = f'#"a\\u{{{ord(character):x}}}"'.encode()
    try:
        _compiler().compile(input=probe, pdf_standards=["a-2b"], pdf_tags=False, timestamp=0)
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


def _compiler() -> typst.Compiler:
    if not hasattr(_per_thread, "compiler"):
        _per_thread.compiler = typst.Compiler(root=Path(_root.name), font_paths=_fonts())
    compiler: typst.Compiler = _per_thread.compiler
    return compiler


@cache
def _fonts() -> typst.Fonts:
    return typst.Fonts(include_system_fonts=False)
