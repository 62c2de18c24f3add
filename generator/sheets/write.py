"""Rows as a CSV or XLSX file in which text stays text."""

import csv
import io
import math
import re
from collections.abc import Iterable, Sequence
from typing import Any

from generator.sheets.cells import neutralise, number_text, printable

Cell = str | float | None

_EXCEL_CELL_LENGTH = 32_767
_EXCEL_TITLE_LENGTH = 31
_TEXT_FORMAT = "@"
_NARROWEST, _WIDEST = 8, 60


def csv_bytes(rows: Iterable[Sequence[Cell]]) -> bytes:
    """For French Excel: UTF-8 with a byte-order mark, semicolons, decimal commas."""
    out = io.StringIO()
    csv.writer(out, delimiter=";").writerows(
        [neutralise(printable(cell)) if isinstance(cell, str) else _shown(cell) for cell in row] for row in rows
    )
    return out.getvalue().encode("utf-8-sig")


def xlsx_bytes(rows: Iterable[Sequence[Cell]], *, title: str, text_columns: bool = False) -> bytes:
    """One sheet under a bold, frozen heading. With `text_columns`, what is typed into it later stays text too."""
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    table = [[_storable(cell) for cell in row] for row in rows]
    width = max(map(len, table), default=0)
    table = [row + [None] * (width - len(row)) for row in table]

    book = Workbook(write_only=True)
    sheet = book.create_sheet(_sheet_title(title))
    sheet.freeze_panes = "A2"
    for number, column in enumerate(zip(*table, strict=True), start=1):
        dimension = sheet.column_dimensions[get_column_letter(number)]
        dimension.width = min(_WIDEST, max(_NARROWEST, 3 + max(len(_shown(cell)) for cell in column)))
        if text_columns:
            dimension.number_format = _TEXT_FORMAT  # for rows added below

    def text_cell(text: str | None, *, bold: bool) -> Any:
        cell = WriteOnlyCell(sheet)
        if text is not None:
            cell.value = text
            cell.data_type = "s"  # openpyxl takes "=…" for a formula and "#N/A" for an error
        cell.number_format = _TEXT_FORMAT
        if bold:
            cell.font = Font(name="Calibri", size=11, bold=True)
        return cell

    for index, row in enumerate(table):
        sheet.append(
            [
                text_cell(cell, bold=index == 0) if isinstance(cell, str) or (cell is None and text_columns) else cell
                for cell in row
            ]
        )
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()


def _shown(cell: Cell) -> str:
    return cell if isinstance(cell, str) else "" if cell is None else number_text(cell)


def _storable(cell: Cell) -> Cell:
    if isinstance(cell, str):
        return printable(cell)[:_EXCEL_CELL_LENGTH] or None
    return cell if cell is None or math.isfinite(cell) else number_text(cell)


def _sheet_title(title: str) -> str:
    allowed = " ".join(re.sub(r"[\\/*?:\[\]]", " ", printable(title)).split())
    return allowed[:_EXCEL_TITLE_LENGTH].strip("' ") or "Feuille"
