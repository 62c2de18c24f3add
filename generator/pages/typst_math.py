"""LaTeX math in Typst's syntax, written from our own tree."""

import re
from functools import cache, lru_cache
from itertools import groupby

from generator.pages import math_vocabulary as known
from generator.pages.math import DIGIT, Call, Fenced, Grid, Group, Literal, Node, Row, Scripted, parse, skeleton

_NOT_DIGITS = re.compile("[^0-9]+")
_COMMA = Group((",",))
_NUMBER_PARTS: dict[Node, str] = {DIGIT: DIGIT, _COMMA: ",", "\\,": "\u202f"}
# By name, so that two in a row make none of Typst's shorthands.
_OPERATORS = {"+": "plus", "-": "minus", "−": "minus", "=": "eq", "<": "lt", ">": "gt", "*": "ast"}
# An empty operand, after which + and - are spaced as between two terms.
_OPERAND = 'class("normal","")'
_NEEDS_SPACE = re.compile(r"(?<=[\w.])\0(?=[\w.])")


def typst_string(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n") + '"'


@lru_cache(maxsize=4096)
def typst_math(latex: str) -> str:
    """What goes between Typst's dollar signs."""
    parse(latex)
    return _pattern(skeleton(latex)) % tuple(_NOT_DIGITS.sub("", latex))


@lru_cache(maxsize=8192)
def _pattern(slotted: str) -> str:
    return _row(parse(slotted.replace(DIGIT, "0"))).replace("%", "%%").replace(DIGIT, "%s")


def _row(row: Row) -> str:
    for position, node in enumerate(row):
        if isinstance(node, str) and node in known.STYLES:
            styled = f"{known.STYLES[node]}({_row(row[position + 1 :])})"
            return f"{_row(row[:position])} {styled}" if position else styled
    # Typst prints a space that stands beside a string, so one is written only to part two names.
    pieces = "\0".join(map(_node, _with_numbers(row)))
    return _NEEDS_SPACE.sub(" ", pieces).replace("\0", "") or "zws"


def _with_numbers(row: Row) -> list[Node]:
    """Each number as one string, which keeps its comma tight and is quicker to lay out."""
    nodes: list[Node] = []
    for numeric, group in groupby(row, lambda node: node in (DIGIT, _COMMA, "\\,")):
        run = list(group)
        if numeric and DIGIT in run:
            number = "".join(_NUMBER_PARTS[part] for part in run)
            for position, digits in enumerate(number.split("\u202f")):
                nodes += ["\\,"] * (position > 0) + [Literal("", digits)] * bool(digits)
        else:
            nodes += run
    return nodes


def _node(node: Node) -> str:
    match node:
        case str():
            return _leaf(node)
        case Literal("", digits):
            return f'"{digits}"'
        case Literal(command, text):
            return known.TEXTS[command].replace("@", typst_string(re.sub(r"[ \t\r\n]+", " ", text)))
        case Group((str(sign),)) if not sign.isalnum() and sign != DIGIT and sign not in known.STYLES:
            return f'class("normal",{_leaf(sign)})'
        case Group(inside):
            return _row(inside) if inside else _OPERAND
        case Call():
            return _call(node)
        case Scripted():
            return _scripted(node)
        case Fenced(left, inside, right):
            return _fenced(left, _row(inside), right)
        case _:
            assert isinstance(node, Grid)
            return _grid(node)


@cache
def _leaf(token: str) -> str:
    if token in known.SPACES:
        return known.SPACES[token]
    if token in known.DELIMITERS:
        sign = known.DELIMITERS[token]
        side = {"\\l": "opening", "\\r": "closing"}.get(token[:2], "normal")
        return f'class("{side}",{sign})' if sign in ("\\|", "\\‖") else sign
    if token in known.ESCAPED:
        return f'class("normal",{token})'
    if token in known.FUNCTIONS:
        return f'op("{token[1:]}",limits:#{str(token in known.WITH_LIMITS).lower()})'
    if token in known.SYMBOLS:
        return known.TYPST_NAMES.get(token, token[1:])
    if token in _OPERATORS:
        return _OPERATORS[token]
    if not token.isascii():
        return f'"{token}"' if token == DIGIT else f"upright({typst_string(token)})"
    return token if token.isalpha() else f'class("normal",\\{token})' if token in "/.!?@" else "\\" + token


def _call(call: Call) -> str:
    first = call.arguments[0]
    if call.command in known.SIZES:
        sign = known.DELIMITERS.get(str(first[0]))
        return f"stretch({sign},size:#{known.SIZES[call.command]})" if sign else "zws"
    if call.command == "\\mathrm" and all(isinstance(node, str) and node.isalpha() for node in first):
        return f'upright("{"".join(map(str, first))}")'
    opening, *rest = ("root(@,@)" if call.command == "\\root" else known.CALLS[call.command]).split("@")
    return opening + "".join(_row(argument) + after for argument, after in zip(call.arguments, rest, strict=True))


def _scripted(node: Scripted) -> str:
    if node.scripts == (("^", ("\\circ",)),) and not node.primes:
        return _node(node.base) + '"°"'
    places = [f"{'t' if mark == '^' else 'b'}:{_row(row)}" for mark, row in node.scripts]
    base = _node(node.base)
    if node.primes:
        primes = f"primes(#{node.primes})"
        if any(place.startswith("t:") for place in places):
            base = f"attach({base},tr:{primes})zws"
        else:
            places.append(f"tr:{primes}")
    return f"attach({base},{','.join(places)})"


def _fenced(left: str, inside: str, right: str) -> str:
    if left == right == ".":
        return inside
    return f"lr({known.DELIMITERS.get(left, 'zws ')}{inside}{known.DELIMITERS.get(right, ' zws')})"


def _grid(grid: Grid) -> str:
    options = "delim:#none,column-gap:#1em,row-gap:#0.35em"
    if grid.environment in ("aligned", "gathered"):
        options = "delim:#none,row-gap:#0.6em"
        rows = ["&".join(f"display({_aligned_cell(cell, rank)})" for rank, cell in enumerate(row)) for row in grid.rows]
    else:
        letters = grid.columns.replace("|", "") or ("ll" if grid.environment == "cases" else "")
        # An alignment point at a cell's edge sets the side that its column keeps to.
        patterns = [{"l": "&@", "c": "@", "r": "@&"}[letter] for letter in letters.ljust(10, "c")]
        rows = [
            ",".join(
                pattern.replace("@", f"inline({_row(cell)})") for pattern, cell in zip(patterns, row, strict=False)
            )
            for row in grid.rows
        ]
        bars = [position for position, letter in enumerate(grid.columns) if letter == "|"]
        ruled = [bar - rank for rank, bar in enumerate(bars) if bar - rank < max(map(len, grid.rows))]
        if ruled:
            options += f",augment:#(vline:({','.join(map(str, ruled))},),stroke:0.4pt)"
    left, right = known.GRIDS[grid.environment]
    padding = "#h(0.4em);" if grid.columns else ""
    return _fenced(left, f"{padding}mat({options},{';'.join(rows)};){padding}", right)


def _aligned_cell(cell: Row, rank: int) -> str:
    # As in LaTeX, an operator that opens a right-hand cell is spaced as if something stood before it.
    return (_OPERAND if rank % 2 else "quad " if rank else "") + _row(cell)
