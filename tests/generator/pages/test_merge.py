import io

import pypdf
import pytest
from pypdf.generic import DictionaryObject, NameObject, StreamObject, TextStringObject

from generator.common.errors import InputError
from generator.pages.document import NewSheet, Paragraph, plain, prose
from generator.pages.merge import join_pdfs, merge_pdfs, split_pdf
from generator.pages.printer import Printer
from tests.support.papers import page_count, page_texts, short_paper


def test_each_copy_starts_a_sheet_and_keeps_its_pages(print_all, tmp_path):
    papers = [short_paper(name="Un"), short_paper(*[Paragraph(plain("ligne"))] * 60), short_paper(NewSheet("Réponses"))]
    pdfs = [printed.pdf for printed in print_all(*papers)]
    paths = [tmp_path / f"{rank}.pdf" for rank in range(3)]
    for path, pdf in zip(paths, pdfs, strict=True):
        path.write_bytes(pdf)
    merge_pdfs(paths, tmp_path / "all.pdf")
    one, two, three = map(page_texts, pdfs)
    assert (len(one), len(two), len(three)) == (1, 2, 3)
    blank = "Page laissée blanche"
    assert page_texts((tmp_path / "all.pdf").read_bytes()) == [*one, blank, *two, *three, blank]
    merged = pypdf.PdfReader(tmp_path / "all.pdf", strict=True)
    assert merged.pages[1].mediabox == merged.pages[0].mediabox
    pieces = split_pdf((tmp_path / "all.pdf").read_bytes(), [1, 2, 4])
    assert [page_texts(piece) for piece in pieces] == [one, [blank], two]


def test_copies_with_other_names_and_numbers_share_their_fonts():
    people = [("ÉLÈVE Un", "K7P4XA", "1{,}25 + 3^{2}"), ("Zoé Exemple-Test", "B9W8ML", "(-907) \\times 68^{4}")]
    papers = [
        short_paper(Paragraph(prose(f"Effort {code} : ${sum_}$")), name=name, code=code) for name, code, sum_ in people
    ]
    with Printer("builtin") as printer:
        pdfs = [printed.pdf for printed in printer.print(papers, sources=False)]
    one, other = pypdf.PdfReader(io.BytesIO(join_pdfs(pdfs)), strict=True).pages
    fonts = [{font.idnum for font in page["/Resources"]["/Font"].values()} for page in (one, other)]
    assert fonts[0] == fonts[1] != set()
    assert "Zoé Exemple-Test" in other.extract_text()
    assert "ABC" not in other.extract_text()


def test_shared_objects_are_written_once_and_loops_and_strings_survive(tmp_path):
    pdf, heavy, loop = pypdf.PdfWriter(), StreamObject(), DictionaryObject()
    page, data = pdf.add_blank_page(100, 100), b"endobj 1 0 R endstream" + bytes(50_000)
    heavy.set_data(data)
    page[NameObject("/Loop")], page[NameObject("/Heavy")] = pdf._add_object(loop), pdf._add_object(heavy)
    loop[NameObject("/Note")] = TextStringObject("see (the) 1 0 R >> stream endobj")
    loop[NameObject("/Page")], loop[NameObject("/Self")] = page.indirect_reference, loop.indirect_reference
    pdf.write(tmp_path / "one.pdf")
    merge_pdfs([tmp_path / "one.pdf"] * 200, tmp_path / "all.pdf")
    written = (tmp_path / "all.pdf").read_bytes()
    assert len(written) < 10 * 50_000
    assert page_count(written) == 400
    last = pypdf.PdfReader(io.BytesIO(written), strict=True).pages[398]
    assert last["/Heavy"].get_data() == data
    assert last["/Loop"]["/Self"]["/Note"] == "see (the) 1 0 R >> stream endobj"
    assert last["/Loop"].raw_get("/Page").idnum == last.indirect_reference.idnum


@pytest.mark.parametrize("content", [None, b"", b"not a PDF"])
def test_a_missing_or_damaged_copy_is_named(tmp_path, content):
    if content is not None:
        (tmp_path / "copy.pdf").write_bytes(content)
    with pytest.raises(InputError, match=r"copy\.pdf"):
        merge_pdfs([tmp_path / "copy.pdf"], tmp_path / "all.pdf")
