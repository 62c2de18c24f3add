"""The parts of a dessin d'ensemble, numbered anew on each copy."""

from collections.abc import Mapping

from generator.authoring import Expr, Problem, choice
from generator.authoring.kinds import Asked
from problem_bank.technology._pools import dealt, looked_up


class PartsList:
    """`numbers` holds each part's number, as a text. A part is cited as "ressort 7", and students may write just 7."""

    def __init__(self, p: Problem, designations: Mapping[str, str]) -> None:
        self._designations = designations
        self._all_numbers = [str(rank + 1) for rank in range(len(designations))]
        givens = {name: f"repère de la pièce « {designation} »" for name, designation in designations.items()}
        self.numbers = dealt(p, givens, self._all_numbers)

    def cited(self, name: str, wording: str = "") -> Expr:
        """The part's designation and number, or `wording` with that number in place of its braces."""
        wording = wording or f"{self._designations[name].lower()} {{}}"
        return looked_up(
            "repères", {number: wording.format(number) for number in self._all_numbers}, self.numbers[name]
        )

    @property
    def synonyms(self) -> dict[str, list[str]]:
        return {
            f"{designation} {number}": [number, designation, f"{number} {designation}"]
            for designation in map(str.lower, self._designations.values())
            for number in self._all_numbers
        }

    def one_of(self, step: Expr, caption: str) -> Asked:
        """Asks for any one part of the drawing, for a step that cites it."""
        options = [self.cited(name) for name in self._designations]
        return choice(step, options, caption, lettered=False, synonyms=self.synonyms)

    def rows(self, numbers: Mapping[str, str]) -> list[list[str]]:
        """The nomenclature in order of number, in three columns."""
        entries = sorted(
            ([numbers[name], text] for name, text in self._designations.items()), key=lambda row: int(row[0])
        )
        height = -(-len(entries) // 3)
        entries += [["", ""]] * (3 * height - len(entries))
        rows = [[cell for entry in entries[row::height] for cell in entry] for row in range(height)]
        return [["Rep.", "Désignation"] * 3, *rows]
