"""A FAST diagram: one function, its technical functions on two levels, and their solutions."""

from collections.abc import Mapping, Sequence

from generator.figures.lettering import extent
from generator.figures.model import Canvas, Drawing

Branch = tuple[str, Sequence[tuple[str, str]]]
"""A technical function, with each of its own functions and the solution that performs it."""

_COLUMNS = ((0.0, 26.0), (33.0, 65.0), (72.0, 122.0), (128.0, 166.0))
_HEIGHT, _PITCH, _LEADING, _SIZE, _PADDING = 8.6, 10.6, 3.4, 8, 1.2


def fast(head: str, branches: Sequence[Branch], blanks: Mapping[str, str]) -> Drawing:
    """`blanks` maps the texts of the boxes to fill in to what these boxes show."""
    canvas = Canvas()
    levels, row = [], 0
    for rank, (function, leaves) in enumerate(branches, 1):
        rows = [-_PITCH * (row + k) for k in range(len(leaves))]
        row += len(leaves)
        levels.append((rows[0] + rows[-1]) / 2)
        _box(canvas, 1, levels[-1], f"FT{rank} : ", function, blanks)
        _fork(canvas, 1, levels[-1], rows)
        for index, (y, (leaf, solution)) in enumerate(zip(rows, leaves, strict=True), 1):
            _box(canvas, 2, y, f"FT{rank}{index} : ", leaf, blanks)
            _fork(canvas, 2, y, [y])
            _box(canvas, 3, y, "", solution, blanks)
    middle = (levels[0] + levels[-1]) / 2
    _box(canvas, 0, middle, "FP : ", head, blanks)
    _fork(canvas, 0, middle, levels)
    return canvas.drawing()


def _fork(canvas: Canvas, column: int, y: float, children: Sequence[float]) -> None:
    start, end = _COLUMNS[column][1], _COLUMNS[column + 1][0]
    x = (start + end) / 2
    trunk = [((x, children[0]), (x, children[-1]))] if len(children) > 1 else []
    canvas.lines([((start, y), (x, y)), *trunk, *(((x, child), (end, child)) for child in children)], "medium")


def _box(canvas: Canvas, column: int, y: float, code: str, text: str, blanks: Mapping[str, str]) -> None:
    left, right = _COLUMNS[column]
    lines = _wrapped(code + blanks.get(text, text), right - left - 2 * _PADDING)
    half = max(_HEIGHT, _LEADING * len(lines) + 1.8) / 2
    blank = text in blanks
    canvas.rect((left, y - half), (right, y + half), "heavy" if blank else "medium", "grey" if blank else None)
    for rank, line in enumerate(lines):
        canvas.label(((left + right) / 2, y + _LEADING * ((len(lines) - 1) / 2 - rank)), line, size=_SIZE)


def _wrapped(text: str, width: float) -> list[str]:
    first, *words = text.split()
    lines = [first]
    for word in words:
        if extent(f"{lines[-1]} {word}", _SIZE)[0] <= width:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return lines
