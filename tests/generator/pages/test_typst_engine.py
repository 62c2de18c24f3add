import pytest
import typst

from generator.pages import typst_engine
from generator.pages.typst_engine import compile_pdf
from tests.support.papers import page_texts

MAIN = {"main.typ": b'#import "word.typ": word\n#word #read("more.txt")'}


def project(word, more):
    return MAIN | {"word.typ": f'#let word = "{word}"'.encode(), "more.txt": more.encode()}


def test_each_project_prints_its_own_files():
    cases = [("un", "a"), ("un", "b"), ("deux", "b"), ("un", "a")]
    assert [page_texts(compile_pdf(project(*case))) for case in cases] == [["un a"], ["un b"], ["deux b"], ["un a"]]


def test_a_project_cannot_read_the_files_of_the_one_before():
    compile_pdf(project("un", "secret"))
    with pytest.raises(typst.TypstError, match="not found"):
        compile_pdf({"main.typ": b'#read("more.txt")'})


def test_printing_goes_on_after_the_system_clears_its_temporary_files():
    first = compile_pdf(project("un", "a"))
    folder = typst_engine._idle[-1]._root
    for path in folder.iterdir():
        path.unlink()
    folder.rmdir()
    assert compile_pdf(project("un", "a")) == first
