"""One machine a paper, values that an engineer believes, and classic errors that are named."""

import math
from functools import cache
from types import SimpleNamespace

import pytest

from generator.compose.sample import sample_of
from generator.exam.assembly import assemble
from generator.exam.draw import Drawer
from generator.exam.exam_file import find_exam, read_exam
from generator.figures.machines.drilling_unit import drilling_unit
from generator.graph.model import local_name, part_name
from generator.pages.document import Worked
from tests.support.draws import draws
from tests.support.marking import marked


@cache
def samples(name):
    exam = assemble(read_exam(find_exam(name)))
    drawer = Drawer(exam)
    return [sample_of(exam, seed, drawer) for seed in range(20)]


def parts(name):
    """For each copy, the values of each part."""
    for drawn in samples(name):
        values = drawn.copy.values.items()
        yield [
            SimpleNamespace(**{local_name(full): value for full, value in values if part_name(full) == part.name})
            for part in drawn.copy.exam.parts
        ]


@pytest.mark.parametrize("name", ["arbres", "reducteur", "perceuse"])
def test_a_symbol_has_one_value_among_an_exams_data_and_answers(name):
    for drawn in samples(name)[:3]:
        exam, seen = drawn.copy.exam, {}
        printed = {answer.name for answer in exam.answers} | {given for part in exam.parts for given in part.givens}
        for node in (node for node in exam.calculator.graph.nodes.values() if node.name in printed):
            symbol = node.symbol.replace("{", "").replace("}", "")
            first = seen.setdefault(symbol, (drawn.copy.values[node.name], node.unit))
            assert node.type != "number" or first == (pytest.approx(drawn.copy.values[node.name]), node.unit), symbol


def test_the_drilling_unit_only_slows_down_and_its_verdict_takes_in_the_torsion():
    verdicts = set()
    for reducer, drive, _steel, shaft in parts("arbres"):
        assert reducer.N1 > reducer.N3 > drive.N_int > drive.N_tool > 120 and shaft.f_adm <= 0.15
        moment = math.hypot(shaft.P_s * shaft.L / 4, math.sqrt(0.75) * 1000 * drive.Mt_int)
        stress = moment / (math.pi * shaft.d**3 / 32)
        sag = shaft.P_s * shaft.L**3 / (48 * shaft.E * math.pi * shaft.d**4 / 64)
        assert shaft.sigma_eq == pytest.approx(stress)
        assert shaft.holds == (stress <= shaft.sigma_adm and sag <= shaft.f_adm)
        verdicts.add(shaft.holds)
    assert verdicts == {True, False}


def test_the_reducer_keeps_its_seats_and_concludes_on_both_bearings():
    weaker, verdicts = set(), set()
    for gear, shaft, bearings in parts("reducteur"):
        assert (bearings.d, shaft.Ft2, bearings.Fa) == (shaft.d, gear.Ft, gear.Fa)
        life_B = (bearings.CB_read / shaft.RB) ** 3 * 1e6 / (60 * gear.N1)
        assert bearings.lasts_longer == (min(bearings.LhA, life_B) >= bearings.Lh_long)
        weaker.add(life_B < bearings.LhA)
        verdicts.add(bearings.lasts_longer)
    assert weaker == verdicts == {True, False}


def test_the_drill_has_a_real_motor_and_room_for_its_sliding_key():
    for head, gearbox, spindle, key in parts("perceuse"):
        assert 2700 < gearbox.N1 < 3000 and 15 <= key.p_adm <= 50
        assert key.L < key.Lc < spindle.a + spindle.b and gearbox.d3p - 2.5 * gearbox.m > spindle.d + 12
        assert "clavette parallèle" not in vars(head).values()


def test_a_steel_shaft_has_a_steels_strength():
    copies = draws("beam-bending", 60)
    assert all(50 <= v["Rpe"] <= 220 for v in copies) and {v["holds"] for v in copies} == {True, False}


def test_a_forgotten_efficiency_shows():
    assert all(1 / v["eta"] > 1.04 for v in draws("epicyclic-train", 20))


@pytest.mark.parametrize("name", ["arbres", "reducteur", "perceuse"])
def test_a_corrige_prints_nothing_like_a_program(name):
    lines = [
        block.formula + block.numbers for block in samples(name)[0].papers()[1].blocks if isinstance(block, Worked)
    ]
    assert lines and not any(word in line for line in lines for word in (r"\max\left", r"\min\left", "arrondi"))


@pytest.mark.parametrize(
    ("problem", "settings", "name", "typed", "words"),
    [
        ("gear-train", {"last_mesh": "extérieur"}, "direction", "même sens que le moteur", "Contacts"),
        ("bearing-selection", {"d": 30, "N": 500, "Lh": 8000, "FrB": 4000}, "bearingB", "6206", "trop petit"),
        ("iso-fit", {"duty": "shaft"}, "tight_ring", "la bague extérieure", "par rapport à la charge"),
        ("iso-fit", {"D": 25, "hole": "H7", "shaft": "k6"}, "kind", "avec jeu", "Un seul"),
        ("tapered-pair", {"mounting": "O", "towards": "droite"}, "stopper", "B", "en O"),
    ],
)
def test_a_classic_error_is_named_and_earns_nothing(problem, settings, name, typed, words):
    mark = marked(problem, settings, {name: typed})[name]
    assert words in mark.finding.why and mark.points == 0


@pytest.mark.parametrize(
    ("part", "typed", "share"),
    [
        ("screw", "vis H", 1),
        ("key", "clavette parallèle", 1),
        ("circlip", "circlips", 1),
        *(("screw", typed, 0.5) for typed in ("vis", "vis CHC", "vis de pression")),
        *(("key", typed, 0.5) for typed in ("clavette", "clavette disque")),
        *(("spring", typed, 0.5) for typed in ("ressort", "ressort de traction", "rondelles Belleville")),
        *(("bearing", typed, 0.5) for typed in ("roulement", "roulement à aiguilles")),
        ("pin", "goupille fendue", 0.5),
        ("screw", "vis sans fin", 0),
        ("key", "goupille", 0),
    ],
)
def test_the_right_family_earns_half_for_every_component(part, typed, share):
    settings = {"typed": "all", "screw": "hexagon", "spring": "coil", "bearing": "ball", "place1": part}
    mark = marked("component-naming", settings, {"part1": typed})["part1"]
    assert mark.status != "review" and mark.points == share * mark.answer.points


@pytest.mark.parametrize("name", ["arbres", "reducteur", "perceuse"])
def test_an_exam_asks_its_moments_in_one_unit(name):
    assert {answer.unit for answer in samples(name)[0].copy.exam.answers} & {"N.m", "N.mm"} == {"N.m"}


def test_the_drills_sliding_hub_holds_its_wheels_and_stays_on_its_key():
    verdicts = set()
    for _head, gearbox, spindle, key in parts("perceuse"):
        # Two wheels and 8 mm for the fork; one leaves its pinion before the other meets its own.
        assert 2 * gearbox.b + 8 <= key.L <= key.Lc - 2 * gearbox.b
        # From the back of the wheel 3, the key stops short of a front bearing 12 mm wide.
        assert key.Lc - gearbox.b / 2 < spindle.b - 6
        verdicts.add(key.holds)
    assert verdicts == {True, False}


def test_a_sliding_key_has_a_catalogues_length_and_leaves_room_to_slide():
    for v in draws("key-pressure"):
        assert 2 * v["b"] + 8 <= v["L"] <= v["Lc"] - 2 * v["b"]
        assert v["Lc"] in (32, 36, 40, 45, 50, 56, 63, 70, 80, 90, 100, 110, 125, 140, 160)


@pytest.mark.parametrize(("C", "holds"), [(230, True), (250, False)])
def test_a_key_that_shears_does_not_hold(C, holds):
    # A key 6 mm wide, over 40 mm on a radius of 10 mm, reaches 100 MPa under 240 N·m.
    (v,) = draws("key-pressure", 1, C=C, D=20, L=40, Lc=56, p_adm=300)
    assert v["holds"] == holds


@pytest.mark.parametrize(
    ("problem", "name"),
    [("steel-selection", "d"), ("shaft-deflection", "d"), ("shaft-strength", "d"), ("key-pressure", "D")],
)
def test_a_shaft_has_a_usual_diameter(problem, name):
    assert all(v[name] % 5 == 0 or v[name] in (12, 14, 16, 17, 18, 22, 28, 32, 38) for v in draws(problem))


def test_the_drilling_units_shafts_take_the_next_bearing_bore():
    for _reducer, drive, _steel, _shaft in parts("arbres"):
        assert [drive.d_int_std, drive.d_cmd_std] == [5 * math.ceil(d / 5) for d in (drive.d_int, drive.d_cmd)]


def test_the_bevel_pinions_of_the_central_span_are_at_its_bearings():
    x = {label.text: label.at[0] for label in drilling_unit(20, 32, 22, 29).labels}
    span = x["$O_4$"] - x["$O_3$"]
    assert x["$C$"] - x["$O_3$"] == pytest.approx(span / 2, abs=2)
    assert abs(x["$B$"] - x["$O_3$"]) < span / 7 > abs(x["$D$"] - x["$O_4$"])


def mid_span_sag(F, L, d):
    return F * L**3 / (48 * 210_000 * math.pi * d**4 / 64)


def test_a_shaft_sized_for_strength_is_stiff_enough_for_its_teeth():
    for _reducer, _drive, steel, mate in parts("arbres"):
        assert mid_span_sag(steel.F, steel.L, steel.d) <= mate.f_adm
    assert all(mid_span_sag(v["F"], v["L"], v["d"]) < 0.1 for v in draws("steel-selection", 100))
