"""Every problem prints in both engines, with the same content."""

import re
import subprocess
import unicodedata
from functools import cache

import pytest

from generator.catalogue import problem_cards
from generator.pages.printer import Printer
from generator.sample import sample

# One pdfLaTeX run takes several problems, since starting it costs as much as a paper.
GROUPS = 4


def shapes(card):
    """The default shape, and the one with the last value of every option."""
    return [{}, {name: values[-1] for name, values in card.options.items()}] if card.options else [{}]


@cache
def cases():
    return [(card.id, shape) for card in problem_cards() for shape in shapes(card)]


def ink(pdf):
    """Long words and decimal numbers. A few differ, where an engine hyphenates or sets a formula its own way."""
    text = subprocess.run(["pdftotext", "-raw", "-", "-"], input=pdf, capture_output=True, check=True).stdout.decode()
    joined = re.sub(r"[-\xad]\n", "", unicodedata.normalize("NFKC", text))
    return set(re.findall(r"[a-zéèêàç]{6,}|\d,\d+", joined))


@pytest.mark.parametrize("group", range(GROUPS))
def test_both_engines_print_the_same_words_and_numbers(needs, group):
    needs("pdflatex")
    needs("pdftotext")
    chosen = cases()[group::GROUPS]
    papers = [paper for problem, shape in chosen for paper in sample(problem, 3, shape).papers()]
    with Printer("builtin") as builtin, Printer("latex") as latex:
        pairs = list(zip(builtin.print(papers), latex.print(papers), strict=True))
    for rank, (ours, theirs) in enumerate(pairs):
        assert ours.warnings == theirs.warnings == (), chosen[rank // 2]
        one, other = ink(ours.pdf), ink(theirs.pdf)
        assert len(one & other) > 0.9 * len(one | other), (chosen[rank // 2], one ^ other)
