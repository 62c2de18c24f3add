"""Straight beams along x, loaded in two planes.

The cohesion torsor is the action of the right part on the left one, so EI y″ = Mfz and EI z″ = −Mfy.
Values are numbers or symbols. Symbols cannot be sorted, so a beam lists its stations from left to right; zone k runs
from station k to station k + 1.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal, NamedTuple

import sympy

from generator.solver.expressions import Expr, sqrt

Side = Literal["left", "right"]
Axis = Literal["y", "z"]
Component = Literal["N", "Ty", "Tz", "Mt", "Mfy", "Mfz"]

_X = sympy.Dummy("x", real=True)
_COMPONENTS = ("Fx", "Fy", "Fz", "Mx", "My", "Mz")
_BLOCKED = {"roller": ("Fy", "Fz"), "pinned": ("Fx", "Fy", "Fz"), "fixed": _COMPONENTS}


@dataclass(frozen=True)
class Load:
    """A force and a couple, at the point of the axis whose abscissa is `at`."""

    at: Expr
    Fx: Expr = 0
    Fy: Expr = 0
    Fz: Expr = 0
    Mx: Expr = 0
    My: Expr = 0
    Mz: Expr = 0


def off_axis(at: Expr, *, y: Expr = 0, z: Expr = 0, Fx: Expr = 0, Fy: Expr = 0, Fz: Expr = 0) -> Load:
    """A force at (at, y, z), such as on a gear tooth, moved to the axis.

    >>> off_axis(100, y=50, Fx=2, Fz=3)
    Load(at=100, Fx=2, Fy=0, Fz=3, Mx=150, My=0, Mz=-100)
    """
    return Load(at, Fx, Fy, Fz, y * Fz - z * Fy, z * Fx, -y * Fx)


@dataclass(frozen=True)
class Spread:
    """A force `q` per unit length, which varies linearly to `q_end` if that is given.

    `resultant` is the symbol that stands for a whole uniform load in formulas.
    """

    start: Expr
    end: Expr
    q: Expr
    along: Axis = "y"
    q_end: Expr = None
    resultant: Expr = None

    def between(self, start: Expr, end: Expr) -> list[Load]:
        """Point loads that are equivalent to a stretch of it: a rectangle, or two triangles."""
        start, length = sympy.sympify(start, strict=True), _distance(start, end)
        if self.q_end is None:
            named = self.resultant is not None and length == _distance(self.start, self.end)
            forces = [(start + length / 2, self.resultant if named else self.q * length)]
        else:
            slope = (self.q_end - self.q) / _distance(self.start, self.end)
            ends = ((1, start), (2, end))
            forces = [(start + k * length / 3, (self.q + slope * (x - self.start)) * length / 2) for k, x in ends]
        return [Load(at, **{f"F{self.along}": force}) for at, force in forces]


@dataclass(frozen=True)
class Support:
    """A roller holds the beam along y and z; a pinned support along x too; a fixed one also stops it turning."""

    at: Expr
    kind: Literal["roller", "pinned", "fixed"] = "roller"


class Cohesion(NamedTuple):
    N: Expr
    Ty: Expr
    Tz: Expr
    Mt: Expr
    Mfy: Expr
    Mfz: Expr

    @property
    def Mf(self) -> Expr:
        """Mf = √(Mfy² + Mfz²)."""
        return sqrt(self.Mfy**2 + self.Mfz**2)


@dataclass(frozen=True)
class Beam:
    """A beam of uniform section. Its reactions are among its `loads`: as unknowns, or put there by `held_by`.

    >>> beam = Beam((0, 1, 4), (Load(1, Fy=-8),)).held_by(Support(0, "pinned"), Support(4))
    >>> [reaction.Fy for reaction in beam.reactions], beam.cohesion(1, sympy.Symbol("x"), "right").Mfz
    ([6, 2], 8 - 2*x)
    """

    stations: Sequence[Expr]
    loads: Sequence[Load | Spread]
    reactions: Sequence[Load] = ()
    # For each of y and z, EI times the deflection and the slope at the first station.
    _start: Sequence[tuple[Expr, Expr]] = ()

    def __post_init__(self) -> None:
        lengths = [_distance(left, right) for left, right in pairwise(self.stations)]
        if not lengths or any(length.is_positive is False for length in lengths):
            raise ValueError("A beam needs two stations or more, from left to right.")
        for load in self.loads:
            if isinstance(load, Load):
                self._rank(load.at)
            elif self._rank(load.start) >= self._rank(load.end):
                raise ValueError("A spread load runs from left to right.")

    @property
    def zones(self) -> range:
        return range(len(self.stations) - 1)

    def equilibrium(self, about: Expr) -> Load:
        """The sum of the loads at a station: six formulas that are zero at rest."""
        zone = self._rank(about)
        left, right = (self._sum(zone, about, side) for side in ("left", "right"))
        return Load(about, *(one + other for one, other in zip(left, right, strict=True)))

    def cohesion(self, zone: int, x: Expr, side: Side = "left") -> Cohesion:
        """At the abscissa `x` of a zone: minus the loads on its left, or the loads on its right."""
        if zone not in self.zones:
            raise ValueError(f"The beam has no zone {zone}.")
        return Cohesion(*self._sum(zone, x, side, -1 if side == "left" else 1))

    def diagram(self, component: Component, x: Expr) -> list[Expr]:
        """One component of the cohesion, zone by zone."""
        return [getattr(self.cohesion(zone, x), component) for zone in self.zones]

    def peak(self, component: Component | Literal["T", "Mf"]) -> Expr:
        """The greatest absolute value along the beam. T and Mf combine the two planes."""
        if component == "T":
            return self._greatest(self.diagram("Ty", _X), self.diagram("Tz", _X))
        if component == "Mf":
            return self._greatest(self.diagram("Mfy", _X), self.diagram("Mfz", _X))
        return self._greatest(self.diagram(component, _X))

    def held_by(self, *supports: Support) -> "Beam":
        """The beam with the reactions of its supports. Those that statics leaves open follow from its deformation."""
        unknowns = [{name: sympy.Dummy(name) for name in _BLOCKED[support.kind]} for support in supports]
        reactions = [Load(support.at, **own) for support, own in zip(supports, unknowns, strict=True)]
        loaded = replace(self, loads=(*self.loads, *reactions))
        offsets = {name: sympy.Dummy(name) for name in _COMPONENTS}
        total = loaded.equilibrium(self.stations[0])
        equations = [getattr(total, name) for name in _COMPONENTS]
        for name, motion in loaded._motions(offsets).items():
            held = [support.at for support, own in zip(supports, unknowns, strict=True) if name in own]
            equations += [motion[max(self._rank(at) - 1, 0)].subs(_X, at) for at in held]
            # A shaft may slide or turn about its axis, as long as nothing drives it.
            if not held and name in ("Fx", "Mx"):
                equations.append(offsets[name])
        found = _solution(equations, [*(unknown for own in unknowns for unknown in own.values()), *offsets.values()])
        reactions = [
            Load(support.at, **{name: found[unknown] for name, unknown in own.items()})
            for support, own in zip(supports, unknowns, strict=True)
        ]
        start = [(found[offsets[shift]], found[offsets[turn]]) for shift, turn in (("Fy", "Mz"), ("Fz", "My"))]
        return Beam(self.stations, (*self.loads, *reactions), tuple(reactions), tuple(start))

    def deflection(self, zone: int, x: Expr, EI: Expr, along: Axis = "y") -> Expr:
        """The displacement at the abscissa `x` of a zone, for a beam from `held_by`."""
        return sympy.factor(self._bent(along)[zone].subs(_X, x)) / EI

    def peak_deflection(self, EI: Expr) -> Expr:
        """The greatest displacement, both planes combined, of a beam whose loads and stations are numbers."""
        return self._greatest(self._bent("y"), self._bent("z")) / EI

    def _rank(self, at: Expr) -> int:
        for rank, station in enumerate(self.stations):
            if station == at or _distance(station, at).is_zero:
                return rank
        raise ValueError(f"{at} is not a station of the beam.")

    def _on_side(self, zone: int, x: Expr, side: Side) -> Iterator[Load]:
        for load in self.loads:
            if isinstance(load, Load):
                if (self._rank(load.at) <= zone) == (side == "left"):
                    yield load
            elif self._rank(load.start) <= zone < self._rank(load.end):
                yield from load.between(load.start, x) if side == "left" else load.between(x, load.end)
            elif (self._rank(load.end) <= zone) == (side == "left"):
                yield from load.between(load.start, load.end)

    def _sum(self, zone: int, x: Expr, side: Side, sign: int = 1) -> list[Expr]:
        """Signs go on each term and lever arms stay positive, as on a blackboard."""
        sums = [sympy.S.Zero] * 6
        for load in self._on_side(zone, x, side):
            arm, turn = (_distance(load.at, x), -sign) if side == "left" else (_distance(x, load.at), sign)
            sums = [total + sign * getattr(load, name) for total, name in zip(sums, _COMPONENTS, strict=True)]
            sums[4] += -turn * load.Fz * arm
            sums[5] += turn * load.Fy * arm
        return sums

    def _integral(self, pieces: Sequence[Expr], start: Expr) -> list[Expr]:
        """The continuous antiderivative that is `start` at the first station."""
        integrals = []
        for piece, (left, right) in zip(pieces, pairwise(self.stations), strict=True):
            primitive = sympy.Poly(piece, _X).integrate().as_expr()
            integrals.append(start + primitive - primitive.subs(_X, left))
            start = integrals[-1].subs(_X, right)
        return integrals

    def _motions(self, start: dict[str, Expr]) -> dict[str, list[Expr]]:
        """The motion that each component of a reaction stops, zone by zone, times its stiffness."""
        torsors = [self.cohesion(zone, _X) for zone in self.zones]
        strains = {"Fx": "N", "Mx": "Mt", "My": "Mfy", "Mz": "Mfz"}
        motions = {
            name: self._integral([getattr(torsor, strain) for torsor in torsors], start[name])
            for name, strain in strains.items()
        }
        motions["Fy"] = self._integral(motions["Mz"], start["Fy"])
        motions["Fz"] = self._integral([-turn for turn in motions["My"]], start["Fz"])
        return motions

    def _bent(self, along: Axis) -> list[Expr]:
        if not self._start:
            raise ValueError("A deflection needs supports: call held_by first.")
        shift, turn = self._start["yz".index(along)]
        turns = self._integral(self.diagram("Mfz" if along == "y" else "Mfy", _X), turn)
        return self._integral(turns if along == "y" else [-angle for angle in turns], shift)

    def _greatest(self, *diagrams: Sequence[Expr]) -> Expr:
        sizes = []
        for (left, right), *pieces in zip(pairwise(self.stations), *diagrams, strict=True):
            curves = [curve for piece in pieces if not (curve := sympy.Poly(piece, _X)).is_zero]
            for x in (left, right, *_turning_points(curves, left, right)):
                values = [curve.as_expr().subs(_X, x) for curve in curves]
                sizes.append(abs(values[0]) if len(values) == 1 else sympy.sqrt(sum(value**2 for value in values)))
        # Left to itself, Max spends seconds trying to compare formulas.
        return sympy.Max(*sizes, evaluate=all(size.is_number for size in sizes))


def solved_for(unknown: Expr, equation: Expr) -> Expr:
    """The unknown of a linear equation, `equation` = 0, with its lever arms kept in brackets.

    >>> R, F, a = sympy.symbols("R F a")
    >>> solved_for(R, 4 * R - F * a)
    F*a/4
    """
    factor = sympy.diff(equation, unknown)
    if factor == 0 or factor.has(unknown):
        raise ValueError(f"The equation is not linear in {unknown}.")
    known = sympy.Add.make_args(equation.xreplace({unknown: sympy.S.Zero}))
    sign = 1 if factor.as_coeff_Mul()[0] < 0 else -1
    return sympy.Add(*(sign * term for term in known)) / (factor if sign < 0 else -factor)


def _distance(left: Expr, right: Expr) -> Expr:
    return sympy.expand_mul(sympy.sympify(right - left, strict=True))


def _solution(equations: Sequence[Expr], unknowns: Sequence[Expr]) -> dict[Expr, Expr]:
    expanded = [sympy.expand(equation) for equation in equations]
    # Twelve figures make loads that balance in decimals balance exactly.
    exact = [
        equation.xreplace({number: sympy.Rational(f"{float(number):.12g}") for number in equation.atoms(sympy.Float)})
        for equation in expanded
    ]
    solutions = list(sympy.linsolve(exact, unknowns))
    if not solutions or solutions[0].has(*unknowns):
        raise ValueError("The supports do not hold the beam.")
    return {unknown: sympy.factor(value) for unknown, value in zip(unknowns, solutions[0], strict=True)}


def _turning_points(curves: Sequence[Expr], left: Expr, right: Expr) -> list[Expr]:
    """Where, inside a zone, the norm of these polynomials can be greatest. That of straight lines never is."""
    if all(curve.degree() <= 1 for curve in curves):
        return []
    slope = (curves[0] if len(curves) == 1 else curves[0] ** 2 + curves[1] ** 2).diff()
    if slope.degree() == 1:
        vertex = -slope.nth(0) / slope.nth(1)
        return [sympy.Min(sympy.Max(vertex, left), right)]
    if slope.free_symbols != {_X}:
        raise ValueError("This maximum has no simple formula: give the beam numbers.")
    import numpy

    # A complex root only adds a section to look at.
    roots = numpy.roots([float(coefficient) for coefficient in slope.all_coeffs()]).real
    return [float(root) for root in roots if left < root < right]
