"""A label's prose read as runs of plain characters: enough to estimate its extent and to set it without TeX."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

POINT = 25.4 / 72
SCRIPT_SCALE = 0.7

_GREEK = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau"
_LETTERS = {name: chr(0x3B1 + k) for k, name in enumerate(f"{_GREEK} upsilon phi chi psi omega".split())}
_SIGNS = {
    **_LETTERS,
    **{name.capitalize(): letter.upper() for name, letter in _LETTERS.items()},
    **{"varphi": "φ", "varepsilon": "ε", "ell": "ℓ", "varnothing": "Ø", "emptyset": "Ø", "infty": "∞", "circ": "°"},
    **{"cdot": "·", "times": " × ", "pm": "±", "wedge": " ∧ ", "approx": " ≈ ", "to": " → ", "rightarrow": " → "},
    **{"le": " ≤ ", "leq": " ≤ ", "ge": " ≥ ", "geq": " ≥ ", "ldots": "…", "dots": "…", "prime": "′"},
    **{",": "\u202f", ";": " ", ":": " ", " ": " ", "quad": "\u2003", "!": "", "left": "", "right": ""},
}
_MATH_CHARACTERS = {"-": "−", "=": " = ", "<": " < ", ">": " > ", "'": "′", "~": " ", " ": ""}
_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|.", re.DOTALL)
# Advance widths of Computer Modern in ems, rounded up by class.
_WIDTHS = {
    **dict.fromkeys("\u202f", 0.17),
    **dict.fromkeys(" il.,:;'’′!|·j[]", 0.31),
    **dict.fromkeys("ftrsI()-", 0.41),
    **dict.fromkeys("acezgo0123456789°/", 0.52),
    **dict.fromkeys("mw=+−±×<>≤≥≈%", 0.84),
    **dict.fromkeys("MW→…—∞\u2003", 1.05),
}


@dataclass(frozen=True, slots=True)
class Run:
    """Characters set alike. `level` is -1 in a subscript and 1 in a superscript."""

    text: str
    italic: bool = False
    level: int = 0
    vector: bool = False

    @property
    def width(self) -> float:
        """In ems of the label."""
        letters = (c for c in unicodedata.normalize("NFD", self.text) if not unicodedata.combining(c))
        ems = sum(_WIDTHS.get(c, 0.78 if c.isupper() else 0.57) + 0.03 * self.italic for c in letters)
        return ems * (0.8 if self.level else 1)


@lru_cache(maxsize=4096)
def runs(prose: str) -> tuple[Run, ...]:
    """Text with `$…$` math. A command that is not known is shown by its name."""
    found: list[Run] = []
    for index, piece in enumerate(re.split(r"(?<!\\)\$", prose)):
        if index % 2:
            found += _group(iter(_TOKEN.findall(piece)), Run("", italic=True), math=True)
        else:
            found.append(Run(piece.replace("\\$", "$")))
    merged: list[Run] = []
    for run in found:
        if merged and replace(merged[-1], text=run.text) == run:
            merged[-1] = replace(run, text=merged[-1].text + run.text)
        elif run.text:
            merged.append(run)
    return tuple(merged)


@lru_cache(maxsize=4096)
def extent(prose: str, size: float) -> tuple[float, float, float]:
    """Estimated width, height above the baseline and depth below it, in millimetres, at a size in points."""
    pieces = runs(prose)
    height = max((1.0 if run.vector else 0.9 if run.level > 0 else 0.7 for run in pieces), default=0.7)
    depth = max((0.2 * (run.level < 0) + 0.2 * _descends(run) for run in pieces), default=0.0)
    em = size * POINT
    return em * advances(pieces)[-1], em * height, em * min(depth, 0.32)


def advances(pieces: Sequence[Run]) -> list[float]:
    """Where each run starts, then where the last one ends, in ems. A subscript and a superscript are stacked."""
    starts, end, level = [0.0], 0.0, 0
    for run in pieces:
        starts.append(starts[-1] if run.level * level < 0 else end)
        end, level = max(end, starts[-1] + run.width), run.level
    return [*starts[1:], end]


def _descends(run: Run) -> bool:
    return any(c in "gjpqyçQ,;()[]/βγζημξρφχψ" or (c == "f" and run.italic) for c in run.text)


def _group(tokens: Iterator[str], style: Run, math: bool) -> list[Run]:
    found: list[Run] = []
    for token in tokens:
        if token == "}":
            break
        found += _atom(token, tokens, style, math)
    return found


def _atom(token: str, tokens: Iterator[str], style: Run, math: bool) -> list[Run]:
    def argument(inner: Run, math: bool = math) -> list[Run]:
        return _atom(next((t for t in tokens if t != " "), ""), tokens, inner, math)

    if token == "{":
        return _group(tokens, style, math)
    if token in ("_", "^"):
        script = argument(replace(style, level=style.level or (1 if token == "^" else -1)))
        return [replace(run, level=style.level) if run.text == "°" else run for run in script]
    if token in (r"\vec", r"\overrightarrow"):
        return argument(replace(style, vector=True))
    if token in (r"\text", r"\textrm", r"\mathrm", r"\operatorname", r"\mathbf"):
        return argument(replace(style, italic=False), math=not token.startswith(r"\text"))
    if token in (r"\mathcal", r"\mathit", r"\overline", r"\bar"):
        return argument(style)
    if token in (r"\frac", r"\dfrac", r"\tfrac"):
        return [*argument(style), replace(style, text="/", italic=False), *argument(style)]
    if token.startswith("\\"):
        text = _SIGNS.get(token[1:], token[1:])
    else:
        text = _MATH_CHARACTERS.get(token, token) if math else token
    return [replace(style, text=text, italic=style.italic and len(text) == 1 and text.isalpha() and text != "Ø")]
