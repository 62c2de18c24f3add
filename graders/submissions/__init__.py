"""Answer files, whatever made them, as each student's typed answers."""

from graders.submissions.model import Column, Submissions, UnmatchedRow
from graders.submissions.read import read_submissions

__all__ = ["Column", "Submissions", "UnmatchedRow", "read_submissions"]
