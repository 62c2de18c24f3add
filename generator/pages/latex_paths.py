"""The paths of our own TikZ figures as the PDF operators that TikZ would give: reading them is half of TeX's work."""

import re

from generator.figures.drawing import GREY_PERCENT

_NUMBER = r"-?\d+(?:\.\d+)?"
_PIECE = re.compile(rf"\s+(?:-- cycle|(-- )?\(({_NUMBER}),({_NUMBER})\)(?: circle \(({_NUMBER})mm\))?)")
_PATH = re.compile(
    rf"\\(?:draw|path)\[(?:line width=(?P<width>{_NUMBER})mm)?(?:, dash pattern=(?P<dashes>[onf \d.m]+))?"
    rf"(?:(?:, )?fill=(?P<fill>white|black|figuregrey))?\](?P<pieces>(?:{_PIECE.pattern})+);"
)
_GREYS = {"white": 1, "black": 0, "figuregrey": 1 - GREY_PERCENT / 100}
_IN_MILLIMETRES = f"{72 / 25.4:.6f} 0 0 {72 / 25.4:.6f} 0 0 cm"
# How far along its tangent a Bézier curve that stands for a quarter circle has its handle.
_HANDLE = 0.5522848


def with_literal_paths(figure: str) -> str:
    """A path of any other form is left to TikZ."""
    return _PATH.sub(_literal, figure)


def _literal(path: re.Match[str]) -> str:
    width, dashes, fill = path["width"], path["dashes"], path["fill"]
    settings = [
        width and f"{width} w",
        dashes and f"[{' '.join(re.findall(_NUMBER, dashes))}] 0 d",
        fill and f"{_GREYS[fill]:g} g",
    ]
    paint = "B" if width and fill else "S" if width else "f" if fill else "n"
    outline = "\n".join(map(_operators, _PIECE.finditer(path["pieces"])))
    return f"\\pdfliteral{{q {_IN_MILLIMETRES} {' '.join(filter(None, settings))}\n{outline} {paint} Q}}"


def _operators(piece: re.Match[str]) -> str:
    joined, x, y, radius = piece.groups()
    if x is None:
        return "h"
    if radius is None:
        return f"{x} {y} {'l' if joined else 'm'}"
    centre, arm = complex(float(x), float(y)), complex(float(radius))

    def at(offset: complex) -> str:
        return f"{(centre + offset).real:.3f} {(centre + offset).imag:.3f}"

    quarters = (arm * 1j**turn for turn in range(4))
    arcs = (f"{at(one * (1 + _HANDLE * 1j))} {at(one * (_HANDLE + 1j))} {at(one * 1j)} c" for one in quarters)
    return f"{at(arm)} m {' '.join(arcs)} h"
