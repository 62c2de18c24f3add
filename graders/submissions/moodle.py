"""What Moodle's responses report packs into one cell."""

import re

from generator.codes import is_valid_code

_PART = re.compile(r"(?:\A|;\s*)(?:part|partie)\s+(\d{1,3})\s*:", re.IGNORECASE)
_CODE_SHAPED = re.compile(r"(?<![A-Z0-9])[A-Z]\d[A-Z]\d[A-Z]{2}(?![A-Z0-9])")


def split_cloze(cell: str) -> list[str] | None:
    """The fields of `part 1: 12.5; part 2: 340`, or None for any other cell."""
    if not _PART.match(cell):
        return None
    marks: list[re.Match[str]] = []
    for mark in _PART.finditer(cell):
        if int(mark[1]) == len(marks) + 1:  # anything else was typed inside a field
            marks.append(mark)
    if not marks or marks[0].start():
        return None
    ends = [mark.start() for mark in marks[1:]] + [len(cell)]
    return [cell[mark.end() : end].strip() for mark, end in zip(marks, ends, strict=True)]


def find_copy_codes(text: str) -> tuple[str, ...]:
    """The different copy codes printed in a text, such as that of a question."""
    return tuple(dict.fromkeys(filter(is_valid_code, _CODE_SHAPED.findall(text.upper()))))
