"""The standard joints without friction: what each lets move, and what it transmits."""

from collections.abc import Callable
from dataclasses import dataclass

import sympy

from generator.solver.expressions import Expr
from generator.solver.torseurs import ZERO, Torseur, Vector, cross, scaled

AXES: dict[str, Vector] = {"x": (1, 0, 0), "y": (0, 1, 0), "z": (0, 0, 1)}

# The free translations and rotations of each joint, in its own basis: u is its axis or its normal.
_FREE = {
    "encastrement": ("", ""),
    "pivot": ("", "u"),
    "glissière": ("u", ""),
    "hélicoïdale": ("", "u"),
    "pivot glissant": ("u", "u"),
    "rotule à doigt": ("", "vw"),
    "rotule": ("", "uvw"),
    "appui plan": ("vw", "u"),
    "linéaire annulaire": ("u", "uvw"),
    "linéaire rectiligne": ("vw", "uv"),
    "ponctuelle": ("vw", "uvw"),
}
KINDS = tuple(_FREE)


def freedoms(kind: str) -> int:
    """Degrees of freedom. A hélicoïdale has one, since its translation follows its rotation.

    >>> freedoms("linéaire annulaire")
    4
    """
    return sum(map(len, _FREE[kind]))


def unknowns(kind: str) -> int:
    """Static unknowns: n_s = 6 - n_c."""
    return 6 - freedoms(kind)


@dataclass(frozen=True)
class Joint:
    """`axis` is "x", "y", "z" or any vector: the joint's axis, its normal, or the rotation that a finger stops.

    A linéaire rectiligne also has its `line` of contact, and a hélicoïdale its `pitch`, positive for a right hand.
    """

    kind: str
    point: Vector = ZERO
    axis: str | Vector = "x"
    line: str | Vector | None = None
    pitch: Expr = 0

    def __post_init__(self) -> None:
        if self.kind not in _FREE:
            raise ValueError(f"{self.kind!r} is none of: {', '.join(KINDS)}")
        if (self.kind == "linéaire rectiligne") != (self.line is not None):
            raise ValueError("a linéaire rectiligne has a line of contact, and no other joint has")
        if (self.kind == "hélicoïdale") == (self.pitch == 0):
            raise ValueError("a hélicoïdale has a pitch, and no other joint has")

    def unit_actions(self) -> dict[str, Torseur]:
        """The action of each static unknown when it is 1.

        Unknowns along x, y and z are X, Y, Z and L, M, N; along an oblique direction, Fu, Fv, Fw and Mu, Mv, Mw.

        >>> list(Joint("pivot glissant", axis="z").unit_actions())
        ['X', 'Y', 'L', 'M']
        """
        translations, rotations = _FREE[self.kind]
        forces, moments = {}, {}
        for name, direction in zip("uvw", self._basis(), strict=True):
            rank = next((rank for rank, axis in enumerate(AXES.values()) if _parallel(axis, direction)), None)
            along = direction if rank is None else AXES["xyz"[rank]]
            if name not in translations:
                # A screw does no work: L = -X p / 2π.
                thread = scaled(-self.pitch / (2 * sympy.pi), along) if self.pitch != 0 and name == "u" else ZERO
                forces[f"F{name}" if rank is None else "XYZ"[rank]] = Torseur(self.point, along, thread)
            if name not in rotations:
                moments[f"M{name}" if rank is None else "LMN"[rank]] = Torseur(self.point, moment=along)
        return dict(sorted(forces.items()) + sorted(moments.items()))

    def torseur(self, unknown: Callable[[str], Expr]) -> Torseur:
        """The transmissible action. `unknown` gives the symbol for each letter."""
        actions = (action.times(unknown(letter)) for letter, action in self.unit_actions().items())
        return sum(actions, Torseur(self.point))

    def _basis(self) -> tuple[Vector, Vector, Vector]:
        u = _unit(self.axis)
        if self.line is None:
            across = next((axis for axis, part in zip(AXES.values(), u, strict=True) if part == 0), AXES["x"])
        else:
            across = _unit(self.line)
        w = _unit(cross(u, across))
        return u, cross(w, u), w


def _parallel(a: Vector, b: Vector) -> bool:
    return all(map(_is_zero, cross(a, b)))


def _is_zero(value: Expr) -> bool:
    return bool(sympy.sympify(value, strict=True).is_zero)


def _unit(direction: str | Vector) -> Vector:
    if isinstance(direction, str):
        if direction not in AXES:
            raise ValueError(f"{direction!r} is not x, y or z")
        return AXES[direction]
    if all(map(_is_zero, direction)):
        raise ValueError("a direction is null, or a line of contact lies along its normal")
    return scaled(1 / sympy.sqrt(sum(part**2 for part in direction)), direction)
