import csv
import random
from functools import cache
from pathlib import Path

import numpy
import pytest

import generator.solver
from generator.common.errors import InputError
from generator.compose.sample import sample_of
from generator.exam.assembly import single_problem
from generator.exam.draw import Drawer
from generator.figures import overlaps
from generator.figures.machines.bearing_mounting import key_and_groove, mounting_model, mounting_to_complete
from generator.figures.machines.duty_cycle import duty_cycle
from generator.figures.machines.tapered_pair import tapered_pair
from generator.graph.model import local_name
from generator.solver import bearings
from generator.solver.table import standard_table
from tests.support.calculate import calculate, published
from tests.support.marking import marked, marked_copy

COURSE_EXAMPLE = {"catalogue": "course", "d": 30, "FrA": 924, "Fa": 1020.7, "FrB": 7091.3, "N": 300, "Lh": 5000}


def copies(problem, count, **settings):
    exam = single_problem(problem, settings)
    drawer = Drawer(exam)
    return [sample_of(exam, seed, drawer).copy for seed in range(count)]


def named(copy):
    return {local_name(name): value for name, value in copy.values.items()}


def draws(problem, count=80, **settings):
    return [named(copy) for copy in copies(problem, count, **settings)]


def statuses(judgements, *names):
    return [judgements[name].status for name in names]


@cache
def rows(table):
    with (Path(generator.solver.__file__).parent / "tables" / f"{table}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def check_selection(v, catalogue):
    stock, factors, unit, newtons = {
        "maker": ("deep_groove_bearings", "iso281_radial_ball", "kN", 1000),
        "course": ("course_bearings", "course_radial_ball", "daN", 10),
    }[catalogue]
    ratios, es, Ys = ([float(row[f"{column} (1)"]) for row in rows(factors)] for column in ("ratio", "e", "Y"))
    for_A, for_B = [], []
    for row in (row for row in rows(stock) if float(row["d (mm)"]) == v["d"]):
        C, C0 = (newtons * float(row[f"{rating} ({unit})"]) for rating in ("C", "C0"))
        e, Y = (numpy.interp(v["Fa"] / C0, ratios, column) for column in (es, Ys))
        X, Y = (0.56, Y) if v["Fa"] > e * v["FrA"] else (1, 0)
        P = X * v["FrA"] + Y * v["Fa"]
        if (life := (C / P) ** 3 * 1e6 / 60 / v["N"]) >= v["Lh"]:
            for_A.append((C, row["designation"], e, Y, P, life))
        if (C / v["FrB"]) ** 3 * 1e6 / 60 / v["N"] >= v["Lh"]:
            for_B.append((C, row["designation"]))
    _C, name, *figures = min(for_A)
    assert (v["bearingA"], v["bearingB"]) == (name, min(for_B)[1])
    assert [v["eA"], v["YA"], v["PA"], v["LhA"]] == pytest.approx(figures)
    assert v["CB"] == pytest.approx(v["FrB"] * (60e-6 * v["N"] * v["Lh"]) ** (1 / 3))
    assert v["lasts_longer"] == (figures[-1] >= v["Lh_long"])
    assert v["Lh_long"] > v["Lh"]


@pytest.mark.parametrize("catalogue", ["maker", "course"])
def test_the_smallest_bearings_that_last_are_chosen(catalogue):
    class_ = draws("bearing-selection", catalogue=catalogue)
    for v in class_:
        check_selection(v, catalogue)
    assert {v["lasts_longer"] for v in class_} == {v["thrust_counts"] for v in class_} == {True, False}


@pytest.mark.parametrize(
    "pins",
    [
        {"d": 35, "FrA": 3000, "Fa": 200, "FrB": 2000},
        {"d": 30, "FrA": 0, "Fa": 1500},
        {"d": 30, "FrA": 2500, "Fa": 0},
        {"d": 12, "FrA": 1500, "Fa": 500, "FrB": 900, "catalogue": "maker"},
    ],
    ids=["light thrust", "thrust alone", "no thrust", "bore with three series"],
)
def test_selection_with_other_data(pins):
    settings = COURSE_EXAMPLE | pins
    check_selection(draws("bearing-selection", 1, **settings)[0], settings["catalogue"])


def test_a_first_estimate_that_misleads_does_not_decide_the_choice():
    # Y = 1,6 asks for 16,6 kN, hence série 03; série 02 has Y = 1,27 and needs only 13,5 kN.
    (v,) = draws("bearing-selection", 1, **COURSE_EXAMPLE | {"Fa": 2000})
    assert v["first_estimate"] > 15000
    assert v["bearingA"] == "série 02"


def test_a_load_that_no_bearing_carries_is_refused():
    with pytest.raises(InputError, match="no row of its table fits"):
        draws("bearing-selection", 1, **COURSE_EXAMPLE | {"FrA": 20000})


def test_the_nearest_column_earns_full_marks():
    P = 0.56 * 924 + 1.4 * 1020.7
    typed = {"bearingA": "série 01", "eA": 0.31, "YA": 1.4, "PA": P, "LhA": (10200 / P) ** 3 * 1e6 / 18000}
    assert statuses(marked("bearing-selection", COURSE_EXAMPLE, typed), *typed) == ["right"] * 5


def test_work_on_a_wrong_bearing_is_carried():
    Y = 1.6 - 0.2 * (1020.7 / 9800 - 0.07) / 0.06
    P = 0.56 * 924 + Y * 1020.7
    typed = {"bearingA": "série 02", "ratioA": 0.104, "YA": Y, "PA": P, "LhA": (15000 / P) ** 3 * 1e6 / 18000}
    marks = marked("bearing-selection", COURSE_EXAMPLE, typed)
    assert statuses(marks, *typed) == ["mistake", *["carried"] * 4] and marks["bearingA"].points == 0


def test_nsk_ball_bearing():
    example, table = published("ball-nsk"), standard_table("iso281_radial_ball")
    data, printed = example["inputs"], example["published"]
    index = data["f0"] * data["Fa_N"] / data["C0_N"]
    e, Y = (calculate(lambda x, name=name: table.interpolate(name, f0_ratio=x), x=index) for name in "eY")
    loads = {"Fr": (data["Fr_N"], "N"), "Fa": (data["Fa_N"], "N")}
    P = calculate(lambda Fr, Fa: bearings.equivalent_load(Fr, Fa, e, bearings.BALL_X, Y), "N", **loads)
    lives = [
        calculate(
            lambda C, P, N: bearings.hours(bearings.rating_life(C, P, bearings.BALL), N),
            "h",
            C=(data["C_N"], "N"),
            P=(load, "N"),
            N=(data["n_rpm"], "tr/min"),
        )
        for load in (P, data["Fr_N"])
    ]
    assert [Y, P, *lives] == pytest.approx(
        [printed[key] for key in ("Y", "P_N", "L10h", "L10h_radial_only")], rel=0.008
    )


@pytest.mark.parametrize("pins", [{}, {"Fr": 3000, "Fa": 4000, "P1": 9000, "N1": 100, "N2": 1500, "q1": 0.1}])
def test_life_over_a_duty_cycle_agrees_with_summed_damage(pins):
    class_ = draws("bearing-life", **pins)
    for v in class_:
        P2 = v["Fr"] if v["Fa"] / v["Fr"] <= v["e"] else 0.4 * v["Fr"] + v["Y"] * v["Fa"]
        phases = ((v["q1"], v["N1"], v["P1"]), (1 - v["q1"], v["N2"], P2))
        damage_per_hour = sum(60 * q * N / (1e6 * (v["C"] / P) ** (10 / 3)) for q, N, P in phases)
        assert (v["P2"], v["L10h"]) == pytest.approx((P2, 1 / damage_per_hour))
        assert v["lasts"] == (v["Lh"] * damage_per_hour <= 1)
    assert {v["lasts"] for v in class_} == {True, False}


def test_a_tapered_pair_is_in_axial_equilibrium():
    class_ = draws("tapered-pair")
    for v in class_:
        # In X, A pushes the shaft to the right and B to the left; in O, the reverse.
        from_bearings = (v["FaA"] - v["FaB"]) * (1 if v["mounting"] == "X" else -1)
        assert from_bearings == pytest.approx(-v["Ka"] if v["towards"] == "droite" else v["Ka"])
        assert min(v[f"Fa{b}"] - 0.5 * v[f"Fr{b}"] / v[f"Y{b}"] for b in "AB") == pytest.approx(0, abs=1e-6)
        lives = []
        for b in "AB":
            Fr, Fa = v[f"Fr{b}"], v[f"Fa{b}"]
            P = Fr if Fa / Fr <= v[f"e{b}"] else 0.4 * Fr + v[f"Y{b}"] * Fa
            lives.append((v[f"C{b}"] / P) ** (10 / 3) * 1e6 / 60 / v["N"])
        assert v["Lh"] == pytest.approx(min(lives))
    assert {v["lasts"] for v in class_} == {True, False}
    # The bearing that stops the thrust is sometimes the one left with its induced load.
    assert {v[f"Fa{v['stopper']}"] == v[f"Fi{v['stopper']}"] for v in class_} == {True, False}


@pytest.mark.parametrize(("mounting", "towards"), [("O", "droite"), ("X", "gauche")])
def test_nsk_tapered_pair(mounting, towards):
    example = published("tapered-nsk")
    data, printed = example["inputs"], example["published"]
    pins = {"FrA": printed["Fr1_N"], "FrB": printed["Fr2_N"], "Ka": data["Ka_on_bearing1_N"], "N": data["n_rpm"]}
    for name, bearing in (("A", data["bearing1"]), ("B", data["bearing2"])):
        pins |= {f"C{name}": bearing["C_N"], f"e{name}": bearing["e"], f"Y{name}": bearing["Y"]}
    (v,) = draws("tapered-pair", 1, mounting=mounting, towards=towards, k=0.6, **pins)
    assert [v["FaA"], v["PA"], v["PB"]] == pytest.approx([printed[key] for key in ("Fa1_N", "P1_N", "P2_N")], rel=3e-4)
    assert [v["LhA"], v["LhB"]] == pytest.approx([printed["L10h_1"], printed["L10h_2"]], rel=0.005)


def test_letters_that_name_a_bearing_or_a_mounting_are_read_as_names():
    for copy in copies("tapered-pair", 6, mounting="O", towards="droite"):
        assert statuses(marked_copy(copy, {"mounting": "en O", "stopper": "a"}), "mounting", "stopper") == ["right"] * 2
        assert statuses(marked_copy(copy, {"mounting": "x", "stopper": "B"}), "mounting", "stopper") == [
            "wrong",
            "carried",
        ]


def test_mounting_rules():
    class_ = draws("bearing-mounting", 150)
    for v in class_:
        inner = v["mechanism"] not in ("galet", "poulie", "roue", "crible")
        level = (v["P"] / v["C"] > 0.06) + (v["P"] / v["C"] > 0.13)
        seats = (("j6", "k6", "m6")[level], "H7") if inner else ("g6", ("M7", "N7", "P7")[level])
        assert v["tight"] == ("les bagues intérieures" if inner else "les bagues extérieures")
        assert (v["shaft_seat"], v["housing_seat"], v["layout"]) == (*seats, "X" if inner else "O")
        floating = "B" if v["fixed"] == "A" else "A"
        assert v["free_ring"] == f"la bague {'extérieure' if inner else 'intérieure'} de {floating}"
    assert len({v["mechanism"] for v in class_}) == 9
    assert {v["holds"] for v in class_} == {True, False}


@pytest.mark.parametrize(
    ("d", "d_hub", "F_max", "expected"),
    [(35, 30, 8000, (8, 26, 33, True)), (35, 31, 9500, (10, 26, 33, False)), (20, 17, 2000, (5, 14, 19, True))],
)
def test_key_and_ring_come_from_their_tables(d, d_hub, F_max, expected):
    (v,) = draws("bearing-mounting", 1, d=d, d_hub=d_hub, F_max=F_max, s=2)
    assert (v["b"], v["j"], v["d2"], v["holds"]) == expected


def test_labels_of_the_figures_are_clear():
    rng = random.Random(1)
    drawings = [key_and_groove(), duty_cycle(0.5, 500, 500, True)]
    drawings += [figure(fixed) for figure in (mounting_model, mounting_to_complete) for fixed in "AB"]
    drawings += [
        tapered_pair(kind, right, lines) for kind in "XO" for right in (True, False) for lines in (True, False)
    ]
    for _ in range(60):
        drawings.append(duty_cycle(rng.random(), rng.randint(10, 3000), rng.randint(10, 3000), rng.random() < 0.5))
    assert [found for drawing in drawings for found in overlaps(drawing)] == []


def test_the_bearings_of_a_tapered_pair_suit_their_loads():
    for v in draws("tapered-pair"):
        assert (v["CA"] - v["CB"]) * (v["FrA"] - v["FrB"]) >= 0
        assert all((v[f"C{b}"] / v[f"P{b}"]) ** (10 / 3) * 1e6 / 60 / v["N"] < 150_000 for b in "AB")
