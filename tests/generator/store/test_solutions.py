from fractions import Fraction

import numpy
import pytest
import sympy

from generator.figures import Canvas
from generator.pages.document import Figure, Question, plain
from generator.store.solutions import read_solutions, solutions_bytes, solutions_file


@pytest.mark.parametrize("half", [0.5, Fraction(1, 2), sympy.Rational(1, 2), numpy.float32(0.5)])
def test_a_figure_is_stored_whatever_its_kind_of_numbers(tmp_path, half):
    canvas = Canvas()
    canvas.line((0, 0), (half, 3))
    canvas.circle((half, 0), half)
    canvas.label((half, 0), "é", size=17 * half)
    blocks = [Question("Q1", plain("Tracer."), answers=("Q1",)), Figure(canvas.drawing())]
    (path := tmp_path / solutions_file("A")).parent.mkdir()
    path.write_bytes(solutions_bytes(blocks))
    drawing = read_solutions(tmp_path, "A", ["Q1"])[1].drawing
    line, circle = (shape.outlines[0] for shape in drawing.shapes)
    assert (line.points, circle.centre, circle.radius) == (((0, 0), (0.5, 3)), (0.5, 0), 0.5)
    assert (drawing.labels[0].text, drawing.labels[0].size) == ("é", 8.5)
