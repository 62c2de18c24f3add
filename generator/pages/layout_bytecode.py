"""Compiled layouts, since compiling them takes longer than several papers."""

import sys
from contextlib import suppress
from functools import cache
from pathlib import Path
from zlib import crc32

import jinja2
import jinja2.compiler
from jinja2.bccache import Bucket

from generator.common.errors import InputError
from generator.common.files import write_whole


class LayoutBytecode(jinja2.BytecodeCache):
    """Those of `ours` are also kept in `folder`, if it can be written. Jinja2 drops one whose source has changed."""

    def __init__(self, ours: Path, folder: Path) -> None:
        self._ours, self._folder, self._code = ours, folder, dict[str, bytes]()

    def get_source_checksum(self, source: str) -> str:
        return super().get_source_checksum(f"{_compiler_version()}{source}")

    def load_bytecode(self, bucket: Bucket) -> None:
        # A file that is missing or damaged, in whatever way, is compiled again.
        with suppress(Exception):
            bucket.bytecode_from_string(self._code.get(bucket.key) or self._path(bucket).read_bytes())

    def dump_bytecode(self, bucket: Bucket) -> None:
        self._code[bucket.key] = bucket.bytecode_to_string()
        if bucket.code and Path(bucket.code.co_filename).is_relative_to(self._ours) and not sys.dont_write_bytecode:
            with suppress(InputError):
                write_whole(self._path(bucket), self._code[bucket.key])

    def _path(self, bucket: Bucket) -> Path:
        return self._folder / f"{bucket.key}.jinja"


@cache
def _compiler_version() -> int:
    """Of Jinja2, and of the settings that we give it."""
    return crc32(Path(jinja2.compiler.__file__).read_bytes() + Path(__file__).with_name("layouts.py").read_bytes())
