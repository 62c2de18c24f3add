"""A corrigé reads as a teacher writes. Expected values were worked on a calculator."""

import textwrap
from dataclasses import replace

import pytest

from generator.answers.answer_sheet import heading
from generator.compose.sample import sample
from generator.graph import evaluate
from generator.pages.document import Math, Worked
from graders.checking.results import an_line_faults

SOURCE = r"""
from generator.authoring import *
from generator.solver import keys

@problem("Essai")
def trial(p):
    F, D = p.given("F", "effort", 1000, "N"), p.given("D", "diamètre", 11, "mm")
    L, Lc = p.given("L", "longueur", 31.25, "mm"), p.given("Lc", "longueur", 40, "mm")
    b = p.step("b", keys.standard("b", D), "mm")
    Lu = p.step("Lu", Min(L, Lc), "mm")
    ratio = p.step("ratioA", L / D, symbol="L/D")
    stress = p.step("the_stress", F / D**2, "MPa", symbol=r"\sigma_{\mathrm{max}}")
    twice = p.step("twice", 2 * stress, "MPa")
    square = p.step("square", stress**2, "MPa^2")
    n, up = p.step("n", nearest_whole(Lc / D)), p.step("up", ceiling(L / D))
    p.ask("Calculer.", b, Lu, ratio, stress, twice, square, n, up)
    p.ask("Conclure : suffit-il ?", verdict(p.step("holds", Lu >= Lc), "Il suffit"))
"""


@pytest.fixture(scope="module")
def drawn(tmp_path_factory):
    file = tmp_path_factory.mktemp("worked") / "trial.py"
    file.write_text(SOURCE, encoding="utf-8")
    return sample(file)


@pytest.fixture(scope="module")
def worked(drawn):
    names = ["b", "Lu", "ratio", "stress", "twice", "square", "n", "up", "holds"]
    return dict(zip(names, (block for block in drawn.papers()[1].blocks if isinstance(block, Worked)), strict=True))


def written(text):
    return "".join(span.latex if isinstance(span, Math) else span.text for span in text)


def test_a_table_row_is_named(worked):
    assert r"10 < D \leq 12" in worked["b"].formula


def test_a_minimum_is_a_comparison_in_words(worked):
    assert worked["Lu"].formula == "L_{u} = L"
    assert all(words in written(worked["Lu"].reason) for words in ("L = 31{,}25", "L_{c} = 40", "la plus petite"))


def test_a_symbol_is_not_given_as_its_own_formula(worked):
    assert (worked["ratio"].formula, worked["ratio"].numbers) == ("", r"L/D = \frac{31{,}25}{11}")


@pytest.mark.parametrize(
    ("name", "quoted", "result"),
    [
        ("stress", "11^{2}", "8{,}26\\"),
        ("twice", "8{,}26", "16{,}5\\"),
        ("square", "8{,}264", "68{,}3\\"),
        ("Lu", "", "31{,}25\\"),
    ],
)
def test_a_result_has_three_figures_and_its_inputs_those_that_give_it(worked, name, quoted, result):
    assert quoted in worked[name].numbers and "8{,}264" not in worked["twice"].numbers
    assert f"= {result}" in written(worked[name].result)


def test_a_whole_number_shows_what_it_is_rounded_from(worked):
    assert worked["n"].numbers == r"n \approx \frac{40}{11} \approx 3{,}636"
    assert worked["up"].numbers.endswith(r"\geq \frac{31{,}25}{11} \approx 2{,}841")
    assert "le plus proche" in written(worked["n"].reason) and "supérieur" in written(worked["up"].reason)


def test_a_verdict_answers_its_question(worked):
    assert written(worked["holds"].result) == "Non"


def test_the_check_reads_every_line_and_sees_a_wrong_rounding(worked):
    assert list(an_line_faults(worked.values())) == []
    wrong = [
        replace(worked["n"], result=(Math("n = 3"),)),
        replace(worked["n"], numbers=worked["n"].numbers.replace("636", "936")),
        replace(worked["twice"], result=(Math(written(worked["twice"].result).replace("16{,}5", "16{,}6")),)),
    ]
    assert len(list(an_line_faults(wrong))) == 3


def test_a_sheet_heading_shows_the_papers_symbol(drawn):
    assert [heading(answer) for answer in drawn.copy.exam.answers[2:4]] == ["Q1c L/D", "Q1d σmax (MPa)"]


def last_step(folder, body):
    source = 'from generator.authoring import *\n@problem("Essai")\ndef trial(p):\n' + textwrap.indent(body, "    ")
    (folder / "trial.py").write_text(source, encoding="utf-8")
    return [block for block in sample(folder / "trial.py").papers()[1].blocks if isinstance(block, Worked)][-1]


def test_prefixes_that_cancel_by_luck_are_converted_all_the_same(tmp_path):
    step = last_step(
        tmp_path,
        's, E, L = p.given("s", "s", 84, "MPa"), p.given("E", "E", 210, "GPa"), p.given("L", "L", 2.5, "m")\n'
        'p.ask("Calculer.", p.step("e", s * L / E, "mm"))',
    )
    assert step.numbers == r"e = \frac{84 \times 2\,500}{210\,000}"


def test_only_the_input_that_needs_more_figures_gets_them(tmp_path):
    # The result is 37,0: (33,3 − 30) × 11,1 gives 36,6, and (33,33 − 30) × 11,1 gives 37,0.
    step = last_step(
        tmp_path,
        'F, G = p.given("F", "F", 100, "N"), p.given("G", "G", 30, "N")\n'
        'A, B = p.step("A", F / 3, "N"), p.step("B", F / 9, "N")\n'
        'p.ask("Calculer.", A, B, p.step("C", (A - G) * B, "N^2"))',
    )
    assert step.numbers == r"C = 11{,}1 \times \left(33{,}33 - 30\right)"


def test_another_copy_leaves_no_new_formula_in_memory(drawn, monkeypatch):
    first = drawn.papers()
    monkeypatch.setattr(evaluate, "compile_tree", lambda tree, _tables: pytest.fail(f"compiled again: {tree}"))
    assert drawn.papers() == first


BARS = """\
rows = [("P", 10, 5, 1), ("Q", 20, 8, 1), ("R", 20, 9, 2), ("S", 30, 12, 2), ("T", 40, 20, 2)]
bars = Table.of("barres", ["name", "d (mm)", "F (kN)", "series"], rows)
F, series = p.given("F", "F", {load}, "kN"), p.given("series", "série", 2)
p.extract(bars, {{"name": "Barre", "d": "$d$", "F": "$F$"}}, bars["series"] >= series)
suits = bars["F"] >= F, bars["series"] >= series
"""


@pytest.mark.parametrize(("load", "place"), [(3, r"F \leq 9"), (10, r"9 < F \leq 12"), (15, r"12 < F \leq 20")])
def test_a_row_is_placed_by_the_cells_that_the_sujet_prints(tmp_path, load, place):
    step = last_step(tmp_path, BARS.format(load=load) + 'p.ask("Choisir.", p.step("d", bars.first("d", *suits), "mm"))')
    assert step.formula == rf"\text{{Tableau, pour }}{place}\,\text{{kN}}\text{{ :}}"


def test_a_row_that_gives_two_cells_is_placed_once(tmp_path):
    cells = 'p.step("d", bars.first("d", *suits), "mm"), p.step("Fn", bars.first("F", *suits), "kN")'
    step = last_step(tmp_path, BARS.format(load=10) + f'p.ask("Choisir.", {cells})')
    assert (step.formula, written(step.result)) == ("", r"F_{n} = 12\,\text{kN}")


def test_a_value_keeps_its_figures_to_the_end_of_a_question(tmp_path):
    # 33,33 − 30 gives 3,33, which 33,3 would not. For 133, 33,3 + 100 would have been enough.
    step = last_step(
        tmp_path,
        'F, G = p.given("F", "F", 100, "N"), p.given("G", "G", 30, "N")\n'
        'A = p.step("A", F / 3, "N")\n'
        'p.ask("Calculer.", A, p.step("B", A - G, "N"), p.step("C", A + F, "N"))',
    )
    assert "33{,}33" in step.numbers and written(step.result) == r"C = 133\,\text{N}"
