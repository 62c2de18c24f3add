"""Large type and extra time for one student."""

from statistics import mode

import pytest
from pypdf import PdfReader

from generator.building.arrangements import extended
from generator.store.key import read_key
from tests.support.folders import pupils, run, write_exam, write_roster


def sujet(out, code):
    """Its words, and the size of most of them."""
    (path,), sizes = (out / "sujets").glob(f"*{code}.pdf"), []

    def note(text, _page_matrix, _text_matrix, _font, size):
        sizes.extend([size] * len(text.strip()))

    return " ".join(PdfReader(path).pages[0].extract_text(visitor_text=note).split()), mode(sizes)


def test_one_student_gets_large_type_and_more_time_on_the_same_data(tmp_path):
    exam, out = write_exam(tmp_path, top='seed = 7\nduration = "1 h"'), tmp_path / "out"
    build = ("build", exam, "--roster", write_roster(tmp_path, pupils(2)), "-o", out)
    run(*build)
    before = read_key(out).copies
    assert run(*build, "--large-type", "eleve 01", "--extra-time", "eleve 01").status == 0
    assert [(copy.code, copy.data) for copy in read_key(out).copies] == [(copy.code, copy.data) for copy in before]
    (words, size), (usual_words, usual_size) = (sujet(out, copy.code) for copy in before)
    assert size >= 1.5 * usual_size and "1 h 20 (tiers-temps compris)" in words and "tiers" not in usual_words

    def arranged(*options):
        assert run(*build, "--engine", "none", *options).status == 0
        return [(copy.large_type, round(copy.extra_time, 2)) for copy in read_key(out).copies]

    assert arranged("--redraw", "--extra-time", "ÉLÈVE 02=25 %") == [(True, 0.33), (False, 0.25)]
    assert arranged("--ordinary", "ÉLÈVE 01") == [(False, 0), (False, 0.25)]
    for option, value in (
        ("--large-type", "nobody"),
        ("--extra-time", "ÉLÈVE 01=20"),
        ("--extra-time", "ÉLÈVE 01=1/0"),
    ):
        refused = run(*build, option, value)
        assert refused.status == 2 and option in refused.err


def test_arrangements_apply_to_a_copy_that_has_just_been_drawn(tmp_path):
    exam, out = write_exam(tmp_path, top='seed = 7\nduration = "1 h"'), tmp_path / "out"
    options = ("--large-type", "eleve 01", "--extra-time", "eleve 02")
    assert run("build", exam, "--roster", write_roster(tmp_path, pupils(2)), "-o", out, *options).status == 0
    (large_words, large), (longer_words, usual) = (sujet(out, copy.code) for copy in read_key(out).copies)
    assert large >= 1.5 * usual and "1 h 20" in longer_words and "1 h 20" not in large_words


@pytest.mark.parametrize(
    ("duration", "share", "shown"),
    [
        ("3 h", 1 / 3, "4 h (tiers-temps compris)"),
        ("2h15", 1 / 3, "3 h (tiers-temps compris)"),
        ("55 min", 1 / 3, "1 h 14 (tiers-temps compris)"),
        ("1,5 heure", 0.25, "1 h 53 (quart-temps compris)"),
        ("20 minutes", 0.5, "30 min (temps majoré de 50 % compris)"),
        ("2", 1 / 3, "2 + tiers-temps"),
        ("une séance", 1 / 3, "une séance + tiers-temps"),
        ("", 1 / 3, "tiers-temps"),
        ("2 h", 0, ""),
    ],
)
def test_the_duration_is_extended_when_it_can_be_read(duration, share, shown):
    assert extended(duration, share) == shown
