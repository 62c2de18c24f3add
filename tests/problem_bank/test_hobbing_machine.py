"""The hobbing machine can be built as drawn, and its parts agree with each other."""

from functools import cache

import pytest

from generator import figures
from generator.compose.sample import sample
from generator.figures.machines.bevel_box import bevel_box
from generator.pages.document import Figure, Paragraph, Worked
from problem_bank.technology._fast_machines import MACHINES
from problem_bank.technology.assembly_order import PARTS
from tests.support.draws import draws


@cache
def hobbing_exam():
    return sample("tailleuse").copy.exam


def test_the_drawbar_moves_far_enough_to_release_the_arbor():
    copies = draws("belleville-stack", 80)
    for v in copies:
        solid = v["packs"] * v["per_pack"] * v["e"]
        assert 4 <= v["c"] < v["L"] - solid
    assert {v["holds"] for v in copies} == {True, False}


def test_a_stack_too_short_for_that_stroke_can_still_be_set():
    (v,) = draws("belleville-stack", 1, packs=6, per_pack=2, e=2, h=0.7, L=26)
    assert 0 < v["c"] < 26 - 6 * 2 * 2
    (v,) = draws("belleville-stack", 1, L=53)
    assert 0 < v["c"] < 53 - v["packs"] * v["per_pack"] * v["e"]


def test_the_wrong_options_of_the_first_release_can_still_be_set():
    pinned = {"foreign1": "Aspirer les copeaux", "foreign4": "Éclairer la zone de travail", "unused2": "Batterie"}
    printed = repr(sample("fast-diagram", 1, pinned).papers()[0].blocks)
    assert all(text in printed for text in pinned.values())


def test_the_corrige_gives_the_tooth_stress_that_it_compares():
    # δ1 = 36,87°, so Rm = 45 - 10 × 0,6 = 39 mm and Ft = 4 000 N: σ = 5,5 × 4 000/(3 × 20).
    drawn = sample("bevel-gear-forces", 1, {"checked": "teeth", "C": 156, "Z1": 30, "Z2": 40, "m": 3, "b": 20})
    assert any("366" in repr(block) for block in drawn.papers()[1].blocks if isinstance(block, Worked))


def test_the_wheel_is_studied_in_the_frame_of_the_schema():
    values = sample("tailleuse").copy.values
    xB, xC, yC, zC, Fx, Fy = (values[f"paliers.{name}"] for name in ("xB", "xC", "yC", "zC", "Fx", "Fy"))
    # The teeth are on the left and the pinion above: it pushes the wheel away from the apex, and towards its axis.
    assert xC < 0 < xB and yC > zC == 0 and Fy < 0 < Fx


def test_the_bevel_box_is_legible():
    assert figures.overlaps(bevel_box({name: str(rank) for rank, name in enumerate(PARTS, 1)})) == []


@pytest.mark.parametrize("cut", [False, True])
def test_a_lock_washers_tab_lies_in_a_groove_that_runs_to_the_end_of_the_thread(cut):
    canvas = figures.Canvas()
    figures.lock_nut(canvas, 0, 6, 10, 16, beyond=3, cut=cut)
    shapes = [shape for shape in canvas.drawing().shapes if shape.box.bottom > 0]
    (groove,) = (shape.box for shape in shapes if shape.pen == "medium" and shape.box.top == 10)
    (washer,) = (shape.box for shape in shapes if shape.fill == "black")
    assert groove.left < washer.left and groove.right == 9 and groove.bottom < washer.bottom < 9.5


@pytest.mark.parametrize("machine", MACHINES)
def test_the_wrong_functions_for_a_box_are_its_own_near_misses(machine):
    system = MACHINES[machine]
    for v in draws("fast-diagram", 12, machine=machine):
        wrong = {v[f"foreign{rank}"] for rank in (3, 4, 5)}
        assert wrong == set(system.rivals[v["G"]]) and not wrong & {*system.branches, *system.solutions}


def test_a_lone_list_of_options_is_not_labelled_b():
    headings = [block for block in sample("assembly-order").papers()[0].blocks if isinstance(block, Paragraph)]
    starts = [block.text[0].text for block in headings if block.indented]
    assert len(starts) == 3 and all(start.startswith("Épaisseur") for start in starts)


@pytest.mark.parametrize(
    ("name", "symbol"),
    [
        ("renvoi.Fr", "F_r"),
        ("tirant.L0", "L_0"),
        ("cone.alpha", r"\alpha"),
        ("frettage.Fa", "F_g"),
        ("guidage.p", "N_p"),
        ("guidage.Es", "E_s"),
        ("decalage.C_motor", "C_{m2}"),
    ],
)
def test_the_corrige_names_a_result_whose_question_is_dropped(name, symbol):
    (step,) = (part.steps[name] for part in hobbing_exam().parts if name in part.steps)
    assert f"${symbol}$" in step.why


def test_no_figure_draws_the_chain_of_power_that_the_first_part_asks_for():
    drawn = [block.drawing for block in sample("tailleuse").papers()[0].blocks if isinstance(block, Figure)]
    assert not any("Transmission" in label.text for drawing in drawn for label in drawing.labels)
