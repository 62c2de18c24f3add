"""Numbers as French pages and spreadsheets write them."""

from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache

from generator.common import units

# A result has the three figures that students are asked for; a value on the way to it keeps one more.
RESULT_FIGURES = 3
FIGURES = 4
IN_FULL = 10


@lru_cache(maxsize=4096)
def rounded(value: float, figures: int = FIGURES) -> Decimal:
    """A half goes up, as on a calculator. Trailing zeros stay only where the value was cut."""
    exact = Decimal(f"{value + 0.0:.12g}")
    if not exact:
        return Decimal(0)
    cut = exact.quantize(Decimal(1).scaleb(exact.adjusted() - figures + 1), ROUND_HALF_UP)
    # 99,97 has become 100,0, which has one figure too many.
    cut = cut.quantize(Decimal(1).scaleb(cut.adjusted() - figures + 1))
    return cut.normalize() if cut == exact or figures >= IN_FULL else cut


@lru_cache(maxsize=4096)
def result_figures(value: float) -> int:
    """Three; but nobody rounds a value that is exactly 1 224 or 31,25."""
    short = rounded(value, FIGURES)
    exact = short == rounded(value, IN_FULL) and (short == int(short) or short.as_tuple().digits[-1] == 5)
    return FIGURES if exact else RESULT_FIGURES


@lru_cache(maxsize=4096)
def _pieces(value: float, figures: int, separator: str) -> tuple[str, str, int]:
    """Whole part, decimals and power of ten."""
    number = rounded(value, figures)
    power = number.adjusted() if not -4 < number.adjusted() < 7 else 0
    whole, _point, decimals = f"{number.scaleb(-power):,f}".partition(".")
    return whole.replace(",", separator), decimals, power


@lru_cache(maxsize=4096)
def latex_number(value: float, figures: int = FIGURES) -> str:
    whole, decimals, power = _pieces(value, figures, r"\,")
    return whole + (f"{{,}}{decimals}" if decimals else "") + (rf" \times 10^{{{power}}}" if power else "")


def latex_unit(unit: str) -> str:
    """The unit with the space that goes before it; none before a degree sign."""
    shown = units.printed(unit).replace("%", r"\%")
    return "" if not shown else rf"\text{{{shown}}}" if unit == "deg" else rf"\,\text{{{shown}}}"


def latex_quantity(value: float, unit: str, figures: int = FIGURES) -> str:
    return latex_number(value, figures) + latex_unit(unit)


def typed_number(value: float, figures: int = FIGURES) -> str:
    """As one types it in a French spreadsheet: `1200,5`, `4,6E-5`."""
    whole, decimals, power = _pieces(value, figures, "")
    return whole + (f",{decimals}" if decimals else "") + (f"E{power}" if power else "")


@lru_cache(maxsize=256)
def points_text(points: float) -> str:
    """`0,5 pt`, `2 pts`: French takes the plural from two."""
    return f"{typed_number(points, 6)}\u00a0pt{'s' if points >= 2 else ''}"
