"""Break a formula far wider than the page into lines, alike for every engine. Layouts shrink what remains."""

import re
from functools import lru_cache

from generator.pages import math_vocabulary as known
from generator.pages.math import Call, Fenced, Grid, Group, Literal, Node, Row, Scripted, parse

# Widths are counted in digits; a line of the page holds about 90.
_FOLD_ABOVE = 108
_LINE = 82
_BREAKS = ("=", "+", "-", "\\approx", "\\Rightarrow", "\\Leftrightarrow", "\\leq", "\\geq", "\\times", "\\quad")
_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|.", re.DOTALL)
_DEPTH = {"{": 1, "\\left": 1, "\\begin": 1, "}": -1, "\\right": -1, "\\end": -1}


@lru_cache(maxsize=1024)
def fold(latex: str) -> tuple[str, ...]:
    if len(latex) < _LINE or _width(parse(latex)) <= _FOLD_ABOVE:
        return (latex,)
    lines, used = [""], 0.0
    for term in _terms(latex):
        width = _width(parse(term))
        if used and used + width > _LINE:
            lines.append("\\quad {}")
            used = 2
        lines[-1] += term
        used += width
    return tuple(lines)


def _terms(latex: str) -> list[str]:
    """The source cut before each outermost operator that follows an operand."""
    terms, depth, previous = [""], 0, "="
    for token in _TOKEN.findall(latex):
        if token in _BREAKS and depth == 0 and previous not in (*_BREAKS, "^", "_", "(", "[", *known.CALLS):
            terms.append("")
        terms[-1] += token
        depth += _DEPTH.get(token, 0)
        previous = token.strip() or previous
    return terms


def _width(row: Row) -> float:
    return sum(map(_node_width, row))


def _node_width(node: Node) -> float:
    match node:
        case str():
            return 2.5 if node in _BREAKS else len(node) - 1 if node in known.FUNCTIONS else 0.4 if node == "\\," else 1
        case Literal():
            return len(node.text)
        case Group():
            return _width(node.inside)
        case Call():
            return max(map(_width, node.arguments))
        case Fenced():
            return _width(node.inside) + 2
        case Scripted():
            return _node_width(node.base) + 0.7 * max((_width(row) for _mark, row in node.scripts), default=1)
        case Grid():
            return max(sum(_width(cell) + 2 for cell in cells) for cells in node.rows)
