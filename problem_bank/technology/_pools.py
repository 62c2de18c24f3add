"""Draws without replacement, so that neighbours' papers differ."""

from collections.abc import Mapping, Sequence
from itertools import combinations

from generator.authoring import And, Expr, Not, Problem, Table, among, equal


def dealt(p: Problem, givens: Mapping[str, str], pool: Sequence[str]) -> dict[str, Expr]:
    """Hidden givens, from their names and descriptions, each with a different text of the pool."""
    drawn: dict[str, Expr] = {}
    for name, description in givens.items():
        drawn[name] = p.given(name, description, among(*pool, unlike=list(drawn.values())), shown=False)
    # A pinned given does not look at the earlier ones.
    p.require(And(*(Not(equal(one, other), evaluate=False) for one, other in combinations(drawn.values(), 2))))
    return drawn


def part_numbers(p: Problem, designations: Mapping[str, str]) -> dict[str, Expr]:
    """The number of each part on this copy's drawing, as a text, from 1 up."""
    givens = {name: f"repère de la pièce « {designation} »" for name, designation in designations.items()}
    return dealt(p, givens, [str(rank + 1) for rank in range(len(givens))])


def looked_up(name: str, texts: Mapping[str, str], key: Expr) -> Expr:
    """The text that a drawn key stands for."""
    return Table.of(name, ["key", "text"], texts.items()).first("text", key=key)


def nomenclature(designations: Mapping[str, str], numbers: Mapping[str, str]) -> list[list[str]]:
    """The parts list in order of number, in three columns."""
    entries = sorted(([numbers[name], text] for name, text in designations.items()), key=lambda entry: int(entry[0]))
    height = -(-len(entries) // 3)
    entries += [["", ""]] * (3 * height - len(entries))
    rows = [[cell for entry in entries[row::height] for cell in entry] for row in range(height)]
    return [["Rep.", "Désignation"] * 3, *rows]
