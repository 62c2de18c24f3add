import csv
from itertools import product

import pytest

from generator.solver import chains
from generator.solver.chains import Link
from tests.support.calculate import DATA, calculate, published
from tests.support.draws import draws
from tests.support.marking import marked

LIMITS = list(csv.DictReader((DATA / "iso286_check.csv").read_text(encoding="utf-8").splitlines()))
# Each part's sign in the chain, read from the drawings, and the dimension to find.
CHAINS = {
    "shaft": ({29: 1, 26: 1, 23: 1, 12: -1}, 26),
    "idler": ({2: 1, 3: -1, 4: -1, 1: -1, 5: -1}, 3),
    "housing": ({1: 1, 5: 1, 3: -1, 2: -1, 4: -1, 6: -1}, 6),
}


@pytest.mark.parametrize("row", LIMITS, ids=lambda row: row["nominal_mm"] + row["class"])
def test_published_iso_286_limits(row):
    (v,) = draws("iso-fit", 1, D=float(row["nominal_mm"]), **{row["feature"]: row["class"]})
    limits = (v["ES"], v["EI"]) if row["feature"] == "hole" else (v["es"], v["ei"])
    assert limits == (float(row["upper_um"]), float(row["lower_um"]))


def test_a_fit_is_named_from_its_extreme_parts():
    class_ = draws("iso-fit")
    for v in class_:
        gaps = [hole - shaft for hole in (v["ES"], v["EI"]) for shaft in (v["es"], v["ei"])]
        assert (v["J_min"], v["J_max"]) == (min(gaps), max(gaps))
        assert v["kind"] == ("avec jeu" if min(gaps) >= 0 else "avec serrage" if max(gaps) <= 0 else "incertain")
        assert (v["shaft_seat"] == "k6") == (v["housing_seat"] == "H7") == (v["duty"] in ("shaft", "hub-unbalance"))
    assert len({v["kind"] for v in class_}) == 3


def test_published_chain_of_a_shaft_on_two_bearings():
    example = published("chain-bearings")
    rows, printed = example["inputs"]["sign_nominal_upper_lower"], example["published"]
    chain = [Link(sign, nominal + lower, nominal + upper) for sign, nominal, upper, lower in rows]
    found = (chains.smallest(chain), chains.largest(chain), chains.interval(chain) / 2)
    assert found == pytest.approx((printed["wc_min"], printed["wc_max"], printed["wc_half"]))
    assert calculate(lambda: chains.statistical_interval(chain) / 2) == pytest.approx(printed["rss_half"], abs=1e-5)


@pytest.mark.parametrize("assembly", CHAINS)
def test_a_chain_agrees_with_every_assembly_of_extreme_parts(assembly):
    signs, unknown = CHAINS[assembly]

    def extremes(limits):
        gaps = [sum(map(float.__mul__, sizes, signs.values())) for sizes in product(*limits.values())]
        return min(gaps), max(gaps)

    for v in draws("cotation-chain", assembly=assembly):
        limits = {part: (v[f"A{part}"] + v[f"ei{part}"], v[f"A{part}"] + v[f"es{part}"]) for part in signs}
        least, most = extremes(limits)
        assert (v["J_min"], v["J_max"], v["IT"]) == pytest.approx((least, most, most - least))
        assert v["met"] == (v["J_low"] - 1e-9 <= least and most <= v["J_high"] + 1e-9)
        assert v["X_min"] < v["X_max"]
        assert extremes(limits | {unknown: (v["X_min"], v["X_max"])}) == pytest.approx((v["J_low"], v["J_high"]))


def test_a_misread_row_is_told_by_what_was_read():
    marks = marked("iso-fit", {"D": 70, "hole": "H6", "shaft": "g5"}, {"ES": 22, "es": -10, "ei": -25})
    assert r"$22\,\text{µm}$ au lieu de $19\,\text{µm}$" in marks["ES"].finding.why
    assert marks["ei"].status == "carried"


def test_the_bore_holds_its_bearing_and_a_seal_and_the_pinion_clears_it():
    for v in draws("cotation-chain", 100):
        # A lip seal is 7 mm wide.
        assert v["A23"] + 7 < v["A1"] <= v["A23"] + v["A26"] - 2
