"""Imprimer: the class list, and the build."""

from flask import Blueprint, render_template

import bareme
from bareme.web.site import Reply, field_of, site, uploads, whole_number
from generator.building.outlook import outlook
from generator.errors import InputError
from generator.exam_editing import assembled
from generator.progress import Progress
from generator.roster import Roster, read_roster, roster_from_text
from generator.sheets.upload import uploaded_table
from generator.student import Student
from generator.workspace import roster_rows
from graders.inbox import shelve_former_answers

screen = Blueprint("printing", __name__)


@screen.get("/imprimer")
def papers() -> str:
    workspace, students, exam = site().workspace, tuple[Student, ...](), None
    key = workspace.key()
    try:
        students = workspace.students(key)
    except InputError as error:
        site().faults["roster"] = error
    try:
        exam = assembled(workspace.exam)
    except InputError as error:
        site().faults["build"] = error
    copies = [copy for copy in key.copies if copy.listed] if key else []
    sitting = students or [copy.student for copy in copies]
    return render_template(
        "printing.html",
        students=students,
        table=roster_rows(students),
        exam=exam,
        copies=copies,
        outlook=outlook(exam, sitting, key, workspace.out) if exam and key else None,
        has_pdfs=(workspace.out / "sujets.pdf").exists(),
    )


@screen.post("/imprimer/liste")
def upload_roster() -> Reply:
    with uploaded_table(*uploads()[0]) as path:
        return _keep(read_roster(path))


@screen.post("/imprimer/noms")
def paste_names() -> Reply:
    return _keep(roster_from_text(field_of("names")))


def _keep(roster: Roster) -> Reply:
    site().workspace.save_students(roster.students)
    site().notes["roster"] = roster.notices
    return {}


@screen.post("/imprimer/fabriquer")
def build() -> Reply:
    workspace = site().workspace
    key = workspace.key()
    students, redraw = workspace.students(key), bool(key and field_of("redraw"))
    if students and not workspace.roster.exists():
        workspace.save_students(students)
    roster, count = (workspace.roster, None) if students else (None, whole_number(field_of("count")))

    def work(progress: Progress) -> tuple[str, ...]:
        built = bareme.build(
            workspace.exam, workspace.out, roster=roster, count=count, redraw=redraw, progress=progress
        )
        if redraw:
            shelve_former_answers(workspace.out)
        return built.warnings

    site().start("build", "Fabrication des sujets et des corrigés", work)
    return {"go": ""}
