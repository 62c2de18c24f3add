"""Print a stream of papers, in order, while the caller is still composing the next ones."""

import re
from collections import deque
from collections.abc import Iterable, Iterator, Mapping, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass, field, replace
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Self

from generator.common.cores import give_way, usable_cores
from generator.common.errors import InputError
from generator.common.i18n import _
from generator.pages.document import Paper
from generator.pages.flow import MOST_AHEAD
from generator.pages.latex_engine import LatexError, compile_batch, missing_package, require_tex
from generator.pages.latex_source import LatexWriter
from generator.pages.layouts import Trace, picture_files
from generator.pages.sheet_geometry import Sheet

if TYPE_CHECKING:
    from generator.pages.typst_source import TypstWriter

# Even, so that a sujet and the corrigé that follows it share a run, and so their figures.
_LATEX_BATCH = 16
# One thread composes the papers, and it cannot feed more than this many.
_MOST_WORKERS = 8


@dataclass(frozen=True)
class Printed:
    """`files` are the pictures that must lie beside the LaTeX source, by name. `sheet` is where its boxes are."""

    tex: str
    pdf: bytes | None
    warnings: tuple[str, ...]
    files: Mapping[str, bytes] = field(default_factory=dict)
    sheet: Sheet = ()


@dataclass(frozen=True)
class _Job:
    """Typst needs no `drafts`, which can then wait until it has papers in hand."""

    papers: list[Paper]
    pdfs: Future[list[bytes]]
    drafts: Sequence[Printed] = ()
    warnings: tuple[str, ...] = ()


class Printer:
    """Files in `templates`/latex and `templates`/typst replace the layouts of the same name."""

    def __init__(self, engine: str, templates: Path | None = None) -> None:
        self._engine, self._templates = engine, templates
        self._latex_writers: dict[float, LatexWriter] = {}
        self._typst_writers: dict[float, TypstWriter] = {}
        self._started: dict[Paper, _Job] = {}
        # Typst gets one more, since a thread waits for the interpreter between two papers.
        self._workers = min(usable_cores() + (engine == "builtin"), _MOST_WORKERS)
        # Threads are enough: Typst releases the interpreter's lock, and pdfLaTeX is another process.
        # They leave a core to the thread that composes, without which they would run out of papers.
        self._pool = ThreadPoolExecutor(self._workers, thread_name_prefix="printer", initializer=give_way)

    def __enter__(self) -> Self:
        if self._engine == "latex":
            require_tex()
        return self

    def __exit__(self, *_error: object) -> None:
        self._pool.shutdown(cancel_futures=True)

    def start(self, paper: Paper) -> Paper:
        """Gives Typst a head start on a paper that will be asked for later."""
        if self._engine == "builtin":
            self._started[paper] = self._start_typst(paper)
        return paper

    def print(self, papers: Iterable[Paper], *, sources: bool = True) -> Iterator[Printed]:
        """One result a paper. Only a few are taken ahead of the one being yielded, but enough to keep cores busy."""
        if self._engine == "none":
            yield from (self._draft(paper, sources) for paper in papers)
            return
        size, ahead = (_LATEX_BATCH, self._workers) if self._engine == "latex" else (1, MOST_AHEAD)
        waiting = iter(papers)
        jobs: deque[_Job] = deque()
        while batch := list(islice(waiting, size)):
            jobs.append(self._start_latex(batch) if self._engine == "latex" else self._start_typst(batch[0]))
            while len(jobs) > ahead or (jobs[0].pdfs.done() and _unprinted(jobs) >= self._workers):
                yield from self._finish(jobs.popleft(), sources)
        while jobs:
            yield from self._finish(jobs.popleft(), sources)

    def _latex(self, paper: Paper) -> LatexWriter:
        if paper.zoom not in self._latex_writers:
            self._latex_writers[paper.zoom] = LatexWriter(self._templates, zoom=paper.zoom)
        return self._latex_writers[paper.zoom]

    def _typst(self, paper: Paper) -> "TypstWriter":
        from generator.pages.typst_source import TypstWriter

        if paper.zoom not in self._typst_writers:
            self._typst_writers[paper.zoom] = TypstWriter(self._templates, zoom=paper.zoom)
        return self._typst_writers[paper.zoom]

    def _draft(self, paper: Paper, sources: bool) -> Printed:
        if not sources:
            return Printed("", None, ())
        tex, warnings = self._latex(paper).write(paper)
        return Printed(tex, None, warnings, picture_files(paper), self._latex(paper).layouts.sheet_of(paper))

    def _start_latex(self, papers: list[Paper]) -> _Job:
        drafts = [self._draft(paper, sources=True) for paper in papers]
        files = {name: data for draft in drafts for name, data in draft.files.items()}
        return _Job(papers, self._pool.submit(compile_batch, [draft.tex for draft in drafts], files), drafts)

    def _start_typst(self, paper: Paper) -> _Job:
        from generator.pages.typst_engine import compile_pdf

        if paper in self._started:
            return self._started.pop(paper)
        files, warnings = self._typst(paper).write(paper)
        return _Job([paper], self._pool.submit(lambda: [compile_pdf(files)]), warnings=warnings)

    def _finish(self, job: _Job, sources: bool) -> Iterator[Printed]:
        drafts = job.drafts or [self._draft(paper, sources) for paper in job.papers]
        try:
            pdfs = job.pdfs.result()
        except LatexError as error:
            raise self._latex_failure(error, job.papers[error.paper]) from error
        except RuntimeError as error:
            from generator.pages.typst_source import typst_failure

            raise typst_failure(error, job.papers[0], self._templates) from error
        for draft, pdf in zip(drafts, pdfs, strict=True):
            warnings = job.warnings + draft.warnings
            yield replace(draft, pdf=pdf, warnings=warnings) if sources else Printed("", pdf, warnings)

    def _latex_failure(self, error: LatexError, paper: Paper) -> InputError:
        writer = LatexWriter(self._templates, zoom=paper.zoom, traced=True)
        theirs = list(writer.layouts.theirs.values())
        missing = re.search(r"File `(.+?\.(?:sty|cls))' not found", error.cause)
        unknown = re.match(r"Undefined control sequence.*(\\[A-Za-z@]+) ?\)$", error.cause)
        # TeX reports where a macro is used, and a package only once it has read the next line.
        culprit = f"{{{Path(missing[1]).stem}}}" if missing else unknown[1] if unknown else ""
        where = _line_holding(culprit, theirs) or Trace(writer.write(paper)[0]).origin(error.line, theirs)
        if missing:
            return missing_package(missing[1], where)
        return InputError(
            _("pdfLaTeX cannot print this paper: {cause}").format(cause=error.cause),
            where=where or _("copy {code}").format(code=paper.code),
        )


def _unprinted(jobs: Iterable[_Job]) -> int:
    return sum(not job.pdfs.done() for job in jobs)


def _line_holding(text: str, layouts: list[Path]) -> str:
    for path in layouts if text else ():
        for number, line in enumerate(path.read_text(encoding="utf-8-sig").split("\n"), start=1):
            if re.search(re.escape(text) + "(?![A-Za-z])", line):
                return f"{path}:{number}"
    return ""
