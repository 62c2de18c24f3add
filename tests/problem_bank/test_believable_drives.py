"""What a designer checks on the drives of the ready-made exams, whatever the draw."""

import math
from functools import cache
from itertools import pairwise

import pytest

from generator.compose.sample import sample, sample_of
from generator.exam.assembly import assemble
from generator.exam.draw import Drawer
from generator.exam.exam_file import find_exam, read_exam
from generator.figures.drawing import Path
from generator.figures.machines.clutch_brake import clutch_brake
from generator.figures.machines.disc_clutch import disc_clutch
from generator.figures.machines.shaft_statics import loaded_shaft
from generator.pages.document import Figure
from problem_bank.mechanisms.kinematic_diagram import POOL
from problem_bank.technology.power_path import PARTS
from tests.support.draws import draws
from tests.support.marking import marked


@cache
def copies(name):
    exam = assemble(read_exam(find_exam(name)))
    drawer = Drawer(exam)
    return [sample_of(exam, seed, drawer).copy.values for seed in range(40)]


def test_the_countershaft_is_checked_at_its_wheel_seat():
    for v in copies("embrayage-frein"):
        seat = v["guidage.d_hub"]
        assert v["arbre.holds"] == (32 * v["arbre.Mf_max"] / (math.pi * seat**3) <= v["arbre.Rpe"])
        assert seat + 5 <= v["guidage.d"] <= seat + 10
    assert all(len({v[f"guidage.{name}"] for v in copies("embrayage-frein")}) > 1 for name in ("b", "j", "d2", "holds"))


def test_a_pulley_has_room_beside_its_wheel_and_bearings_stand_apart():
    in_exam = [{name: v[f"arbre.{name}"] for name in ("xB", "xC", "xD", "xE")} for v in copies("embrayage-frein")]
    for v in draws("beam-bending") + in_exam:
        assert v["xC"] - v["xB"] >= 25 and v["xD"] - v["xC"] >= 40 and v["xE"] - v["xD"] >= 80


def test_a_missing_symbol_is_nowhere_else_on_its_schema():
    for v in draws("kinematic-diagram", 100):
        assert [site.kind for site in POOL[v["mechanism"]][0].sites].count(v["joint4"]) == 1


@pytest.mark.parametrize("mechanism", ["clutch-brake", "hobbing-head"])
def test_a_whole_exam_hides_the_joint_that_its_other_figures_leave_out(mechanism):
    assert {(v["joint4"], v["place4"]) for v in draws("kinematic-diagram", 12, mechanism=mechanism)} == {
        ("glissière", 4 if mechanism == "clutch-brake" else 2)
    }


def test_a_teacher_can_still_hide_another_joint():
    drawn = sample("kinematic-diagram", 1, {"mechanism": "clutch-brake", "place4": 1})
    assert "deux roulements à billes" in repr(drawn.papers()[0].blocks)


def test_no_lining_says_that_it_is_for_friction():
    assert not any("friction" in v["suitable"] for v in draws("power-path"))


@pytest.mark.parametrize(("problem", "speed"), [("clutch-torque", "N_m"), ("gear-train", "N1")])
def test_a_motor_slips_a_little_under_a_synchronous_speed(problem, speed):
    for v in draws(problem):
        assert any(0.01 < 1 - v[speed] / (3000 / pairs) <= 0.081 for pairs in (1, 2, 3, 4))


def test_each_stage_of_the_drilling_unit_reduces_by_half_as_much_again():
    for v in copies("arbres"):
        assert v["reducteur.Z2"] >= 1.5 * v["reducteur.Z1"] and v["reducteur.Z4"] >= 1.5 * v["reducteur.Z3"]


def test_a_milder_stage_can_still_be_set():
    (warning,) = sample("gear-train", 1, {"Z1": [20, 21], "Z2": [25, 26]}).warnings
    assert "1.5" in warning.replace(",", ".")


def test_the_mixers_drive_gains_torque_and_loses_speed():
    for v in copies("transmission"):
        assert abs(v["pfs-reactions.Cr"]) > v["clutch-torque.Cm"]
        assert v["bearing-selection.N"] < v["clutch-torque.N_m"] / 1.5


def test_the_fixed_bearing_of_the_reducer_is_often_not_the_smallest():
    assert 10 <= sum(not v["roulements.bearingA"].startswith("60") for v in copies("reducteur")) <= 30


def test_the_first_estimate_is_marked_and_carried_into_the_choice():
    given = {"d": 30, "N": 500, "Lh": 10_000, "FrA": 2000, "FrB": 3000, "Fa": 1000, "estimate": True}
    # (0,56 × 2 000 + 1,6 × 1 000) × 300^(1/3) = 18 210 N, which the 6206 is the first to reach.
    right = marked("bearing-selection", given, {"first_estimate": 18_200, "bearingA": "6206"})
    slipped = marked("bearing-selection", given, {"first_estimate": 25_000, "bearingA": "6306"})
    assert [right["first_estimate"].status, right["bearingA"].status] == ["right", "right"]
    assert [slipped["first_estimate"].status, slipped["bearingA"].status] == ["wrong", "carried"]


def test_radial_loads_of_unknown_direction_have_no_arrow():
    (figure,) = (block for block in sample("bearing-selection").papers()[0].blocks if isinstance(block, Figure))
    assert [label.text for label in figure.drawing.labels if "F_" in label.text] == ["$F_a$"]


@pytest.mark.parametrize("n", range(1, 7))
def test_an_engaged_clutch_has_no_gap(n):
    boxes = {shape.box for shape in disc_clutch(n, 100, 65).shapes if shape.fill and shape.outlines}
    # At that height are only the linings and the plates, from the bell's web on.
    stack = sorted({(box.left, box.right) for box in boxes if box.bottom < 23 < box.top and -0.1 < box.left < 6.1 * n})
    stack = [(left, right) for left, right in stack if right - left < 6]
    assert len(stack) == 2 * n
    assert all(after[0] == pytest.approx(before[1]) for before, after in pairwise([(0, 0), *stack]))


def test_the_clutch_shafts_bearings_are_three_diameters_apart():
    drawing = clutch_brake({name: str(rank) for rank, name in enumerate(PARTS)}, 2, "oil")
    round_ones = [
        shape.box for shape in drawing.shapes if shape.fill == "white" and not isinstance(shape.outlines[0], Path)
    ]
    first, second, *_others = sorted(box.left for box in round_ones if 5 < box.bottom < 12 and box.width > 2)
    assert second - first > 3 * 13


@pytest.mark.parametrize(("Fx", "wider_behind"), [(-900, True), (900, False)])
def test_a_bevel_wheel_is_pushed_away_from_its_apex(Fx, wider_behind):
    shapes = loaded_shaft(-52, 28, 0, 70, Fx, 4000, -400).shapes
    cone = next(shape.box for shape in shapes if shape.fill == "grey")
    face = max((shape.box for shape in shapes if shape.fill == "white"), key=lambda box: box.height)
    assert cone.left < face.left and (cone.height > face.height + 5) == wider_behind


def test_the_clutch_brakes_guides_share_one_axis():
    guides = [site for site in POOL["clutch-brake"][0].sites if site.kind != "appui plan"]
    assert len(guides) == 4 and {(site.axis_name, site.at[1]) for site in guides} == {("x", 0)}


def test_the_countershafts_bearings_are_named_in_the_order_of_its_beam():
    blocks = sample("embrayage-frein").papers()[1].blocks
    model = [block for block in blocks if isinstance(block, Figure)][-1].drawing
    x = {label.text: label.at[0] for label in model.labels}
    assert abs(x["Roulement D"] - x["Roue"]) < abs(x["Roulement E"] - x["Roue"])
