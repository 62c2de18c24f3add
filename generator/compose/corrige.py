"""The corrigé of one copy, with its barème."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from generator.answers.expected import shown_answer, shown_value, typed_answer
from generator.answers.model import Answer, Kind
from generator.answers.tolerance import tolerance
from generator.answers.vectors import literal_latex
from generator.compose.copy import Copy, PartPage, content_blocks, part_heading, question_block, with_opening
from generator.compose.worked import worked_step
from generator.graph.evaluate import Calculator, Undefined
from generator.graph.model import names_in
from generator.graph.printing import Literal
from generator.graph.rounding import Drift
from generator.numbers import latex_quantity, points_text, typed_number
from generator.pages.document import Block, Bullets, Heading, Paper, Paragraph, Table, Worked, plain, prose
from generator.pages.pagination import fitted
from generator.parts.part import Box, Content, Part, Question, Step

Work = list[Step | Content | Box]


def corrige(copy: Copy, *, for_student: bool = False) -> Paper:
    """The teacher's also has the frequent mistakes and the barème."""
    drift, blocks = Drift(copy.exam.calculator, copy.values), list[Block]()
    pages = copy.pages(corrige=True)
    for page in pages:
        blocks += with_opening(part_heading(copy, page), solution(page, copy, None if for_student else drift))
    if not for_student:
        blocks += [Heading(plain("Barème"), 1, points_text(copy.exam.total)), _bareme(copy, pages, drift)]
    paper = Paper(replace(copy.exam.cartouche, kind="Corrigé"), copy.name, copy.code, tuple(blocks), copy.large_type)
    return fitted(paper) if copy.large_type else paper


def solution(page: PartPage, copy: Copy, drift: Drift | None) -> Iterator[Block]:
    """One part, worked out, without its heading. With the copy's `drift`, it lists the frequent mistakes."""
    work = work_by_question(page.part, page.calculator)
    for item in page.part.in_order("both"):
        if isinstance(item, Content):
            yield from content_blocks(page, item)
        else:
            yield question_block(page, item)
            yield from _answered(page, copy, drift, item, work[item.position])


@lru_cache(maxsize=64)
def work_by_question(part: Part, calculator: Calculator) -> dict[int, Work]:
    """A step goes under the first question that needs it; anything else under the question that follows it."""
    work: dict[int, Work] = {}
    left = {name: step for name, step in part.steps.items() if step.shown}
    needs = {question.position: _needed(question, calculator) for question in part.questions}
    needed_at_all = set().union(*needs.values())
    loose: list[Step | Content] = [step for name, step in left.items() if name not in needed_at_all]
    loose += [content for content in part.contents if content.on == "corrige"]
    start, waiting = 0, list[Step | Content]()
    for question in sorted([*part.questions, *part.dropped], key=lambda question: question.position):
        own = [item for item in loose if start <= item.position < question.position]
        start = question.position
        if question.position not in needs:
            # What explains a dropped question stays only if a later one builds on its result.
            if any(box.answer.name in needed_at_all for box in question.boxes):
                waiting += [item for item in own if isinstance(item, Content)]
            continue
        asked = {box.answer.name for box in question.boxes}
        later = {answer.name for answer in part.answers} - asked
        steps = [left.pop(name) for name in list(left) if name in needs[question.position] and name not in asked]
        steps += [part.steps[name] for name in asked if name in part.steps]
        left = {name: step for name, step in left.items() if name not in asked}
        items = sorted(
            [*waiting, *(item for item in own if getattr(item, "name", "") not in later), *steps], key=_position
        )
        work[question.position] = [*items, *(box for box in question.boxes if box.answer.name not in part.steps)]
        waiting = []
    work[part.questions[-1].position] += [item for item in loose if item.position >= start]
    return work


def _position(item: Step | Content) -> int:
    return item.position


def _needed(question: Question, calculator: Calculator) -> set[str]:
    """What the answers are worked from, by the main route. A literal expression needs no value."""
    answers = [box.answer for box in question.boxes]
    trees = [tree for answer in answers if not answer.formula or answer.formula.variable for tree in answer.expected]
    needed, queue = set[str](), list(names_in(*trees))
    while queue:
        if (name := queue.pop()) not in needed:
            needed.add(name)
            queue += calculator.inputs.get(name, ())
    return needed


def _answered(page: PartPage, copy: Copy, drift: Drift | None, question: Question, work: Work) -> Iterator[Block]:
    answers = {box.answer.name: box.answer for box in question.boxes}
    worked_here = {item.name for item in work if isinstance(item, Step)}
    literals = {box.step: box for box in question.boxes if box.step in worked_here}
    last_formula, quoted = "", dict[str, int]()
    for item in work:
        if isinstance(item, Content):
            for block in content_blocks(page, item):
                yield replace(block, indented=True) if isinstance(block, Paragraph | Bullets) else block
        elif isinstance(item, Box):
            if item.step not in literals:
                why = page.part.steps[item.step].why if item.step else item.why
                yield from _stated(page, copy, replace(item, why=why), named=len(answers) > 1)
        else:
            answer = answers.get(item.name)
            shown = (
                _shown(page, copy, answer, named=len(answers) > 1) if answer and answer.kind is not Kind.NUMBER else ""
            )
            node = page.calculator.graph.nodes[item.name]
            if item.name in literals:
                yield from _stated(page, copy, replace(literals[item.name], why=item.why), named=True)
            worked = _without_repeats(page, item, worked_step(page, node, _why(page, item), answer, shown, quoted))
            # Two cells of one row: its place in the table is said once.
            yield replace(worked, formula="") if worked.formula == last_formula else worked
            last_formula = worked.formula
    verdicts = [copy.values[answer.name] for answer in answers.values() if answer.kind is Kind.VERDICT]
    if ending := question.conclusion[0 if len(question.conclusion) == 1 or verdicts[-1] else 1]:
        yield Paragraph(page.text(ending), indented=True)
    if drift is None:
        return
    pitfalls: dict[str, list[str]] = {}
    for why, result in (pitfall for answer in answers.values() for pitfall in _pitfalls(page, copy, drift, answer)):
        pitfalls.setdefault(why, []).append(result)
    if pitfalls:
        title = "Erreurs fréquentes" if len(pitfalls) > 1 else "Erreur fréquente"
        listed = " ".join(f"{why} ({' ; '.join(dict.fromkeys(results))})." for why, results in pitfalls.items())
        yield Paragraph(prose(f"**{title}.** {listed}"), small=True, indented=True)


def _literal_of(page: PartPage, step: Step) -> Box | None:
    return next((box for question in page.part.questions for box in question.boxes if box.step == step.name), None)


def _why(page: PartPage, step: Step) -> str:
    """The reasoning goes with the literal answer, if there is one."""
    return "" if _literal_of(page, step) else step.why


def _without_repeats(page: PartPage, step: Step, worked: Worked) -> Worked:
    if (box := _literal_of(page, step)) is None:
        return replace(worked, formula=worked.formula.replace(" = ", f" = {step.lead} = ", 1)) if step.lead else worked
    stated = shown_answer(box.answer, "", page.calculator, page.values).strip("$")
    return replace(worked, formula="") if worked.formula.endswith(f" = {stated}") else worked


def _shown(page: PartPage, copy: Copy, answer: Answer, *, named: bool) -> str:
    shown = page.fill(shown_answer(answer, copy.code, page.calculator, copy.values))
    if (space := answer.space) is not None and not space.numeric:
        shown = f"${literal_latex(space.vectors, space.point, space.latex.__getitem__)}$"
    if answer.formula is not None or answer.space is not None:
        shown = shown.replace("$", r"$\displaystyle ", r"\frac" in shown)
        return f"{page.fill(answer.space.title if answer.space else answer.caption)} $=$ {shown}"
    caption = page.fill(answer.caption) if named else ""
    if answer.kind is Kind.VERDICT:
        # It answers the question just above, and the conclusion puts it in a sentence.
        alone = sum(box.answer.kind is Kind.VERDICT for box in _question_of(page, answer).boxes) == 1
        return shown.capitalize() if alone or not caption else f"{caption} ? {shown.capitalize()}"
    return f"{caption} : {shown}" if caption else shown


def _question_of(page: PartPage, answer: Answer) -> Question:
    return next(question for question in page.part.questions if any(box.answer is answer for box in question.boxes))


def _stated(page: PartPage, copy: Copy, box: Box, *, named: bool) -> Iterator[Block]:
    """An answer that is no step: a given to find, a list, an expression, or the criteria of a rubric."""
    answer, points = box.answer, points_text(box.answer.points)
    if (node := page.calculator.graph.nodes.get(answer.name)) is not None:
        shown = "" if answer.kind is Kind.NUMBER else _shown(page, copy, answer, named=named)
        yield worked_step(page, node, "", answer, shown)
    elif answer.kind is Kind.RUBRIC:
        yield Worked(page.text(f"**Critères de notation**{f' ({answer.label})' if named else ''}"), points=points)
        shares = [points_text(round(criterion.share * answer.points, 3)) for criterion in answer.criteria]
        items = (f"{criterion.text} ({share})" for criterion, share in zip(answer.criteria, shares, strict=True))
        yield Bullets(tuple(map(page.text, items)), indented=True)
    else:
        stages = [box.lead] if box.lead else []
        if answer.formula is not None and answer.formula.variable:
            stages.append(Literal(answer.formula.latex.__getitem__).latex(answer.expected[0]))
        start = [page.fill(answer.caption).strip("$")] if stages and answer.caption.count("$") == 2 else []
        formula = " = ".join((*start, *stages))
        yield Worked(
            page.text(box.why), formula, "", prose(_shown(page, copy, answer, named=named)), True, points, answer.label
        )


def _pitfalls(page: PartPage, copy: Copy, drift: Drift, answer: Answer) -> Iterator[tuple[str, str]]:
    """The named mistakes that this copy's data tell apart from the right answer, each with its result."""
    if answer.kind is not Kind.NUMBER:
        return
    node = page.calculator.graph.nodes[answer.name]
    for mistake in node.mistakes:
        try:
            value = page.calculator.value(mistake.formula, copy.values)
        except Undefined:
            continue
        width = tolerance(answer, copy.exam.rules, page.calculator, copy.values, drift)
        if abs(value - float(copy.values[answer.name])) > width:
            credit = f", {points_text(copy.exam.rules.points(mistake.credit, answer.points))}" if mistake.credit else ""
            # Three figures would not tell a wrong limit from the right one.
            shown = latex_quantity(value, node.unit, 6 if answer.within is not None and node.exact else 3)
            yield mistake.why.rstrip("."), f"${node.symbol} = {shown}${credit}"


def _bareme(copy: Copy, pages: list[PartPage], drift: Drift) -> Table:
    rows = [("Réponse", "Objet", "Attendu", "Tolérance", "Points")]
    for page in pages:
        for answer in page.part.answers:
            # A list has been spelt out above: to mark it, its letters are enough.
            brief = typed_answer if answer.kind in (Kind.ORDERING, Kind.MATCHING, Kind.CHOICES) else shown_answer
            shown = page.fill(brief(answer, copy.code, page.calculator, copy.values))
            width = _tolerance_text(copy, drift, answer) if answer.kind is Kind.NUMBER else ""
            rows.append((answer.label, page.fill(answer.caption), shown, width, typed_number(answer.points)))
    rows.append(("**Total**", "", "", "", f"**{typed_number(copy.exam.total)}**"))
    return Table(tuple(tuple(map(prose, row)) for row in rows), "lppcr")


def _tolerance_text(copy: Copy, drift: Drift, answer: Answer) -> str:
    value = abs(float(copy.values[answer.name]))
    width = tolerance(answer, copy.exam.rules, copy.exam.calculator, copy.values, drift)
    if width <= value * 1e-8 + 1e-9:
        return "exacte"
    if answer.within is not None or not value:
        return f"± {shown_value(float(f'{width:.2g}'), answer.unit, True)}"
    return f"± {typed_number(round(100 * width / value, 1))}\u00a0%"
