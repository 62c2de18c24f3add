import io
import itertools
import os
import re
import subprocess
import sys
from collections import Counter

import pypdf
import pytest

from generator.common.errors import InputError
from generator.pages import typst_engine
from generator.pages.document import Figure
from generator.pages.printer import Printer
from tests.support.papers import disc, full_paper, page_texts, short_paper


def layouts(folder, files):
    for name, source in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(source, encoding="utf-8")
    return folder


def test_papers_come_in_order_and_few_are_taken_ahead(engine):
    taken = itertools.count()
    endless = (short_paper(name=f"Élève {rank:03}") for rank in taken)
    with Printer(engine) as printer:
        first = list(itertools.islice(printer.print(endless), 17))
    assert all(f"Élève {rank:03}" in page_texts(first[rank].pdf)[0] for rank in (0, 1, 9, 10, 16))
    assert next(taken) <= 17 + 10 * 9


def test_a_paper_started_early_keeps_its_turn_and_is_printed_once(monkeypatch):
    papers, projects = [short_paper(name=name) for name in ("Un", "Deux", "Trois")], []
    compile_pdf = typst_engine.compile_pdf
    monkeypatch.setattr(typst_engine, "compile_pdf", lambda files: projects.append(files) or compile_pdf(files))
    with Printer("builtin") as printer:
        printer.start(papers[2])
        printed = list(printer.print(papers))
    assert len(projects) == 3
    for paper, one in zip(papers, printed, strict=True):
        assert paper.name in one.tex and paper.name in pypdf.PdfReader(io.BytesIO(one.pdf)).pages[0].extract_text()


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux gives a thread its own priority")
def test_printing_leaves_the_callers_priority_alone():
    before = os.nice(0)
    with Printer("builtin") as printer:
        list(printer.print([short_paper()]))
    assert os.nice(0) == before


def test_sources_and_pdfs_are_each_optional(engine):
    with Printer(engine) as printer, Printer("none") as writer:
        (pdf_only,), (source_only,) = printer.print([short_paper()], sources=False), writer.print([short_paper()])
    assert (pdf_only.tex, pdf_only.pdf[:4]) == ("", b"%PDF")
    assert source_only.pdf is None
    assert "ÉLÈVE Un" in source_only.tex


def test_the_same_paper_is_the_same_file(print_all):
    assert print_all(short_paper()) == print_all(short_paper())


def test_the_source_compiles_alone_in_one_run_to_what_typst_prints(needs, tmp_path):
    needs("pdflatex")
    needs("pdftotext")
    with Printer("builtin") as printer:
        (printed,) = printer.print([full_paper(1, parts=1)])
    (tmp_path / "a.tex").write_text(printed.tex, encoding="utf-8")
    command = ["pdflatex", "-no-shell-escape", "-interaction=nonstopmode", "a.tex"]
    log = subprocess.run(command, cwd=tmp_path, capture_output=True, check=True).stdout
    assert b"Overfull" not in log
    by_latex, by_typst = (page_texts(pdf, "-raw") for pdf in ((tmp_path / "a.pdf").read_bytes(), printed.pdf))
    assert len(by_latex) == len(by_typst) == 3
    assert "Page3/3" in by_latex[2].replace(" ", "")
    content = [
        Counter(re.findall(r"[a-zàéè]{4,}|\d", " ".join(pages).replace("- ", ""))) for pages in (by_latex, by_typst)
    ]
    assert content[0] == content[1]


def test_a_figure_shared_in_a_batch_stays_with_its_own_copies(print_all):
    radii = (80, 80, 120, 80, 120)
    for radius, printed in zip(radii, print_all(*(short_paper(Figure(disc(r))) for r in radii)), strict=True):
        assert re.findall(r"= ?(\d+) mm", page_texts(printed.pdf)[0]) == [str(radius)]


def test_a_teachers_layouts_replace_ours(print_all, tmp_path):
    macro = "<% macro heading(block, stays) %>Chapitre << block.text >><% endmacro %>"
    files = {"cartouche": "Maison << paper.name >>\n\n", "blocks": macro}
    folder = layouts(
        tmp_path,
        {f"{path.format(name)}": source for path in ("latex/{}.tex", "typst/{}.typ") for name, source in files.items()},
    )
    paper = full_paper(1, parts=1)
    (printed,) = print_all(short_paper(*paper.blocks[:2], name="A & #B"), templates=folder)
    assert page_texts(printed.pdf, "-raw")[0].startswith("Maison A & #B Chapitre Partie 1")
    assert "embrayage à disques" in page_texts(printed.pdf)[0]


@pytest.mark.parametrize(
    ("engine_name", "file", "source", "line", "cause"),
    [
        ("none", "latex/cartouche.tex", "a\n<% if %>", 2, "Expected an expression"),
        ("none", "latex/cartouche.tex", "a\n\n<< paper.nmae >>", 3, "nmae"),
        ("none", "latex/cartouche.tex", "<% include 'absent.tex' %>", 1, "absent.tex"),
        ("builtin", "typst/cartouche.typ", "a\n<< 1 / 0 >>", 2, "division by zero"),
        ("builtin", "typst/cartouche.typ", "<% if true %>\na\n<% endif %>\n#inconnu\n", 4, "unknown variable: inconnu"),
        (
            "builtin",
            "typst/blocks.typ",
            "<% macro heading(block, stays) %>\na\n#rect(x: 1)<% endmacro %>",
            3,
            "argument: x",
        ),
        ("builtin", "typst/style.typ", "<% include 'default/style.typ' %>\n#let part(..all) = 1 + []", 2, "cannot add"),
        ("latex", "latex/cartouche.tex", "a\n\nb \\inconnue c", 3, "Undefined control sequence. (b \\inconnue)"),
        ("latex", "latex/cartouche.tex", "<% if true %>\na\n<% endif %>\nb & c\n", 4, "Misplaced alignment tab"),
        (
            "latex",
            "latex/preamble.tex",
            "<% include 'default/preamble.tex' %>\n\\usepackage{absent}\n",
            2,
            "tlmgr install absent",
        ),
    ],
)
def test_an_error_in_a_layout_is_placed(needs, tmp_path, engine_name, file, source, line, cause):
    if engine_name == "latex":
        needs("pdflatex")
    paper = short_paper(full_paper(1, parts=1).blocks[0])
    with pytest.raises(InputError) as refusal, Printer(engine_name, layouts(tmp_path, {file: source})) as printer:
        list(printer.print([paper]))
    assert refusal.value.where == f"{tmp_path / file}:{line}"
    assert cause in str(refusal.value)


def test_an_edited_layout_is_read_again(tmp_path):
    for word in ("Premier", "Second"):
        with Printer("none", layouts(tmp_path, {"latex/cartouche.tex": word})) as printer:
            assert word in next(printer.print([short_paper()])).tex


def test_the_faulty_paper_of_a_batch_is_found(needs, tmp_path):
    needs("pdflatex")
    folder = layouts(tmp_path, {"latex/cartouche.tex": "a\n<% if paper.name == 'B' %>\nb & c\n<% endif %>"})
    with pytest.raises(InputError, match=r"cartouche\.tex:3"), Printer("latex", folder) as printer:
        list(printer.print([short_paper(name="A"), short_paper(name="B")]))


def test_a_misnamed_or_unreadable_layout_is_not_ignored(tmp_path):
    def refusal(folder):
        with pytest.raises(InputError) as raised, Printer("none", folder) as printer:
            list(printer.print([short_paper()]))
        return str(raised.value)

    assert "does not exist" in refusal(tmp_path / "absent")
    assert "Did you mean “cartouche.tex”?" in refusal(layouts(tmp_path, {"latex/cartouch.tex": ""}))
    (tmp_path / "latex" / "cartouche.tex").write_bytes("Lycée".encode("latin-1"))
    assert "UTF-8" in refusal(tmp_path)


def test_a_missing_pdflatex_is_named(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(InputError, match=r"pdflatex is not installed.*--engine builtin"), Printer("latex"):
        pass


@pytest.mark.skipif(sys.platform == "win32", reason="the stand-in programs are shell scripts")
def test_a_missing_package_is_named(monkeypatch, tmp_path):
    for program in ("pdflatex", "kpsewhich"):
        (tmp_path / program).write_text('#!/bin/sh\nfor f; do [ "$f" = french.ldf ] || echo "/tex/$f"; done\n')
        (tmp_path / program).chmod(0o755)
    monkeypatch.setenv("PATH", os.fspath(tmp_path))
    with pytest.raises(InputError, match=r"french\.ldf.*babel-french.*texlive-lang-french"), Printer("latex"):
        pass
