"""Torseurs of mechanical actions, on numbers or on formulas."""

from dataclasses import dataclass

from generator.solver.expressions import Expr

Vector = tuple[Expr, Expr, Expr]
ZERO: Vector = (0, 0, 0)


def cross(a: Vector, b: Vector) -> Vector:
    """a ∧ b.

    >>> cross((1, 0, 0), (0, 1, 0))
    (0, 0, 1)
    """
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


def scaled(factor: Expr, a: Vector) -> Vector:
    return factor * a[0], factor * a[1], factor * a[2]


def _added(a: Vector, b: Vector) -> Vector:
    return a[0] + b[0], a[1] + b[1], a[2] + b[2]


@dataclass(frozen=True)
class Torseur:
    """A resultant, and its moment at `point`. A force has no moment at its point; a couple has no resultant."""

    point: Vector = ZERO
    resultant: Vector = ZERO
    moment: Vector = ZERO

    def at(self, point: Vector) -> "Torseur":
        """The same action reduced at another point: M_A = M_B + AB ∧ R.

        >>> Torseur((2, 0, 0), resultant=(0, 10, 0)).at(ZERO).moment
        (0, 0, 20)
        """
        lever = _added(self.point, scaled(-1, point))
        return Torseur(point, self.resultant, _added(self.moment, cross(lever, self.resultant)))

    def times(self, factor: Expr) -> "Torseur":
        return Torseur(self.point, scaled(factor, self.resultant), scaled(factor, self.moment))

    def __add__(self, other: "Torseur") -> "Torseur":
        """The sum, at the point of the first."""
        moved = other.at(self.point)
        return Torseur(self.point, _added(self.resultant, moved.resultant), _added(self.moment, moved.moment))

    @property
    def components(self) -> tuple[Expr, ...]:
        """X, Y, Z, L, M, N."""
        return (*self.resultant, *self.moment)
