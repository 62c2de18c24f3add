"""Puts one copy's values into an author's prose and figures, and remembers what it has printed."""

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache

from generator.answers.expected import shown_value
from generator.answers.model import Answer
from generator.graph.evaluate import Calculator
from generator.graph.model import Op, Tree, Values, names_in, part_name
from generator.numbers import FIGURES, IN_FULL, latex_number, latex_quantity, result_figures
from generator.pages.document import Text, prose
from generator.parts.given import Given

# [[R]] is the value with its unit, [[R=]] puts the symbol first, [[R#]] is the bare number, [[R+]] shows its sign.
PLACEHOLDER = re.compile(r"\[\[(\w+)([=#+]?)\]\]")


@lru_cache(maxsize=4096)
def _pieces(source: str) -> tuple[tuple[str, str, str, bool], ...]:
    """Each stretch of prose, the name and style of the placeholder after it, and whether that lies in math."""
    split = [*PLACEHOLDER.split(source), "", ""]
    pieces, dollars = [], 0
    for before, name, style in zip(split[::3], split[1::3], split[2::3], strict=True):
        dollars += before.count("$")
        pieces.append((before, name, style, dollars % 2 == 1))
    return tuple(pieces)


class Filler:
    """On a sujet, a given that is an earlier result prints as its symbol. `labels` maps answers to their labels."""

    def __init__(
        self,
        part: str,
        givens: Mapping[str, Given],
        calculator: Calculator,
        values: Values,
        labels: Mapping[str, str],
        *,
        corrige: bool,
    ) -> None:
        self._part_name, self.givens, self.labels, self.corrige = part, givens, labels, corrige
        self.calculator, self.values = calculator, values
        self.known_tables: set[str] = set()
        self.extracts: list[tuple[Op, tuple[str, ...]]] = []
        self.printed: set[str] = set()
        self.drawn: set[str] = set()
        self.cells: set[tuple[str, tuple[float | str, ...], str]] = set()

    @staticmethod
    def of_answer(answer: Answer, calculator: Calculator, values: Values) -> "Filler":
        """For an answer's caption and options, where only the key is at hand."""
        return Filler(part_name(answer.name), {}, calculator, values, {}, corrige=True)

    def text(self, source: str) -> Text:
        return prose(self.fill(source))

    def latex(self, source: str) -> str:
        return self.fill(f"${source}$")[1:-1]

    def fill(self, source: str) -> str:
        return "".join(self._filled(source)) if "[[" in source else source

    def is_withheld(self, name: str) -> bool:
        given = self.givens.get(name)
        return not self.corrige and given is not None and bool(given.source)

    def figures(self, name: str) -> int:
        """How many a value is printed with: a result that is asked has those that are asked."""
        value = self.values[name]
        if self.calculator.graph.nodes[name].exact or not isinstance(value, float):
            return IN_FULL
        given = self.givens.get(name)
        return result_figures(value) if name in self.labels or (given and given.source in self.labels) else FIGURES

    def argument(self, tree: Tree) -> object:
        """A value for a figure or a function of the author's. Whole numbers come as int, to count with."""
        self.drawn.update(names_in(tree))
        value = self.calculator.value(tree, self.values)
        return int(value) if isinstance(value, float) and value.is_integer() else value

    def _filled(self, source: str) -> Iterator[str]:
        for before, name, style, in_math in _pieces(source):
            yield before
            if name:
                yield self._placeholder(f"{self._part_name}.{name}", style, in_math)

    def _placeholder(self, name: str, style: str, in_math: bool) -> str:
        node, value = self.calculator.graph.nodes[name], self.values[name]
        self.printed.add(name)
        if isinstance(value, bool | str):
            words = shown_value(value, node.unit, True)
            return rf"\text{{{words}}}" if in_math else words
        figures = self.figures(name)
        if self.is_withheld(name):
            math = node.symbol
        elif style in ("#", "+"):
            math = ("+" if style == "+" and value > 0 else "") + latex_number(value, figures)
        else:
            math = (f"{node.symbol} = " if style else "") + latex_quantity(value, node.unit, figures)
        return math if in_math else f"${math}$"
