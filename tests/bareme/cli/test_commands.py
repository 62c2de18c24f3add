import json
import shutil
import subprocess
import sys
import tomllib

import pytest

from generator.exam import bank
from tests.support.folders import contents, pupils, run, write_exam, write_roster

# Names as awkward as a class list can hold. None is a real person's.
AWKWARD = ['A&B 5% _x #1 $2 \\end{z} "q" <b> @c', "ÉLÈVE Œ-ç", "../../dehors", "=SOMME(A1)"]
ARABIC = "تلميذ"


def pdf_text(path):
    return " ".join(subprocess.run(["pdftotext", path, "-"], capture_output=True, encoding="utf-8").stdout.split())


def test_the_demo_runs_the_whole_job_without_tex(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", "")
    outcome = run("demo", tmp_path)
    assert outcome.status == 0
    assert all(word in outcome.out for word in ("absent", "provisional", "Similar copies", "sujets.pdf"))
    assert len(list((tmp_path / "corriges").glob("*.pdf"))) == 12
    assert (tmp_path / "sujets.pdf").read_bytes().startswith(b"%PDF")

    marks = json.loads(run("grade", tmp_path, tmp_path / "reponses-attendues.csv", "--json", "--no-pdf").out)
    assert [student["mark"] for student in marks["students"]] == [20] * 12


def test_the_demo_leaves_a_teacher_s_folder_alone(tmp_path):
    write_exam(tmp_path)
    before = contents(tmp_path)
    assert run("demo", tmp_path).status == 2
    assert contents(tmp_path) == before


def test_init_writes_what_build_takes_and_overwrites_nothing(tmp_path):
    assert run("init", tmp_path).status == 0
    exam = (tmp_path / "exam.toml").read_bytes()
    built = run("build", tmp_path, "--roster", tmp_path / "classe.csv", "-o", tmp_path / "out", "--engine", "none")
    assert (built.status, built.err) == (0, "")
    assert run("init", tmp_path).status == 2
    assert (tmp_path / "exam.toml").read_bytes() == exam


@pytest.mark.parametrize("exam", bank.exam_files())
def test_init_starts_from_any_ready_made_exam(tmp_path, exam):
    assert run("init", tmp_path, "--from", exam).status == 0
    written, ready = (
        tomllib.loads(path.read_text("utf-8")) for path in (tmp_path / "exam.toml", bank.exam_files()[exam])
    )
    assert type(written.pop("seed")) is int and written == ready | {"marking": {"round": 0.25}}


def test_list_names_problems_and_exams():
    listed = json.loads(run("list", "--json").out)
    assert {"id": "clutch-torque", "title": "Embrayage à disques"}.items() <= next(
        card for card in listed["problems"] if card["id"] == "clutch-torque"
    ).items()
    ready_made = {"transmission", "perceuse", "reducteur", "arbres", "tailleuse", "embrayage-frein"}
    one_hour = {"lycee-statique", "lycee-cinematique", "bts-resistance", "bts-transmissions"}
    assert {card["id"] for card in listed["exams"]} == ready_made | one_hour | {"cpge-cinematique", "cpge-dynamique"}


def test_show_prints_json_in_ascii_units():
    pins = [word for pin in ("n=3", "N=0,4 kN", "f=0.4", "R=80", "r=60") for word in ("--set", pin)]
    shown = json.loads(run("show", "clutch-torque", *pins, "--json").out)
    assert shown["givens"]["N"] == {"value": 400, "unit": "N"}
    assert shown["results"]["Ct"] == {"value": pytest.approx(33.8286, rel=1e-5), "unit": "N.m"}


@pytest.mark.parametrize(
    "arguments",
    [
        ["show", "clutch"],
        ["show", "clutch-torque", "--set", "N"],
        ["build", "transmission"],
        ["build", "transmission", "--count", "0"],
        ["build", "transmission", "--roster", "absent.csv"],
        ["build", "absent.toml", "--count", "1"],
        ["grade", "absent"],
    ],
)
def test_bad_arguments_exit_with_2_and_write_nothing(tmp_path, monkeypatch, arguments):
    monkeypatch.chdir(tmp_path)
    outcome = run(*arguments)
    assert (outcome.status, outcome.err[:6], list(tmp_path.iterdir())) == (2, "Error:", [])


def test_a_missing_tex_is_named_with_its_remedy(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", "")
    outcome = run("build", write_exam(tmp_path), "--count", 1, "-o", tmp_path / "out", "--engine", "latex")
    assert outcome.status == 2 and "pdflatex is not installed" in outcome.err and "--engine builtin" in outcome.err


@pytest.mark.parametrize("engine", ["builtin", "latex"])
def test_names_print_as_typed_and_stay_in_the_folder(tmp_path, needs, engine):
    needs("pdftotext")
    if engine == "latex":
        needs("pdflatex")
    inner = tmp_path / "a" / "b"
    inner.mkdir(parents=True)
    roster = write_roster(inner, [*AWKWARD, ARABIC])
    outcome = run("build", write_exam(inner), "--roster", roster, "-o", inner / "out", "--engine", engine)
    assert outcome.status == 0
    text = pdf_text(inner / "out" / "sujets.pdf")
    assert [name for name in AWKWARD if name not in text] == []
    assert ARABIC in outcome.err
    assert set(ARABIC) <= set(text) if engine == "builtin" else set(ARABIC).isdisjoint(text)
    outside = {name for name in contents(tmp_path) if not name.startswith("a/b/out/")}
    assert outside == {"a/b/classe.csv", "a/b/exam.toml", "a/b/hoist.py"}
    assert ";=SOMME" not in (inner / "out" / "reponses.csv").read_text(encoding="utf-8")


def test_a_rebuild_prints_only_what_changed(tmp_path):
    def build(count):
        run("build", tmp_path, "--roster", write_roster(tmp_path, pupils(count)), "-o", tmp_path / "out")
        return {path.name: path.stat().st_mtime_ns for path in (tmp_path / "out" / "sujets").iterdir()}

    write_exam(tmp_path)
    first, second = build(2), build(3)
    assert first.items() < second.items()
    write_exam(tmp_path, top='seed = 7\ntitle = "Autre titre"')
    assert not second.items() & build(3).items()


def test_marking_needs_only_the_key(tmp_path):
    run("build", write_exam(tmp_path), "--count", 2, "-o", tmp_path / "out", "--engine", "none")
    (tmp_path / "moved").mkdir()
    shutil.copy(tmp_path / "out" / "key.json", tmp_path / "moved")
    (tmp_path / "hoist.py").unlink()
    marks = json.loads(run("grade", tmp_path / "moved", tmp_path / "out" / "reponses-attendues.csv", "--json").out)
    assert [student["mark"] for student in marks["students"]] == [20, 20]


def imported_by(*arguments):
    command = [sys.executable, "-X", "importtime", "-m", "bareme", *arguments]
    imports = subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stderr
    return {line.rpartition("|")[2].strip() for line in imports.splitlines()}


def test_help_imports_nothing_heavy():
    modules = imported_by("--help")
    assert "typer" in modules and modules.isdisjoint({"sympy", "typst", "numpy"})


def test_a_first_build_imports_no_reader_of_stored_files(tmp_path):
    modules = imported_by("build", "bts-resistance", "--count", "1", "-o", tmp_path / "out")
    assert "typst" in modules and modules.isdisjoint({"pydantic", "pypdf", "openpyxl"})


def test_list_builds_no_graph(monkeypatch):
    monkeypatch.delattr("generator.graph.model.Graph.__init__")
    monkeypatch.setattr("generator.authoring.builder.Problem.__init__", None)
    assert "gear-train" in run("list").out
