"""Mobility and hyperstatism of a mechanism, from the rank of its joints' equations."""

from collections.abc import Sequence
from dataclasses import dataclass

from generator.solver.expressions import Expr
from generator.solver.joints import Joint

# Below this share of the largest singular value, an equation repeats the others.
_DEPENDENT = 1e-9


@dataclass(frozen=True)
class Link:
    """A joint, placed by numbers, between two solids."""

    first: int | str
    second: int | str
    joint: Joint


@dataclass(frozen=True)
class Analysis:
    """`solids` counts the frame. `rank` is that of the equilibrium equations of all the other solids."""

    solids: int
    unknowns: int
    rank: int

    @property
    def mobility(self) -> int:
        """m = Es - rs: useful and internal mobilities together."""
        return int(equation_count(self.solids)) - self.rank

    @property
    def hyperstatism(self) -> int:
        """h = Ns - rs."""
        return self.unknowns - self.rank


def equation_count(p: Expr) -> Expr:
    """Es = 6 (p - 1), for p solids with the frame."""
    return 6 * (p - 1)


def hyperstatism(Ns: Expr, m: Expr, Es: Expr) -> Expr:
    """h = Ns + m - Es."""
    return Ns + m - Es


def analyse(links: Sequence[Link]) -> Analysis:
    """The mechanism in the position given: at a dead point, it has more mobility than elsewhere.

    >>> shaft = analyse([Link(0, 1, Joint("rotule")), Link(0, 1, Joint("rotule", (80, 0, 0)))])
    >>> shaft.mobility, shaft.hyperstatism
    (1, 1)
    """
    import numpy as np

    solids = _connected_solids(links)
    # Moments are taken at the middle, over the size of the whole, so that the rank does not depend on the unit.
    points = np.array([link.joint.point for link in links], float)
    centre = points.mean(axis=0)
    size = np.abs(points - centre).max() or 1.0
    columns = []
    for link, point in zip(links, points, strict=True):
        for action in link.joint.unit_actions().values():
            force, couple = np.array(action.resultant, float), np.array(action.moment, float)
            wrench = np.concatenate([force, (couple + np.cross(point - centre, force)) / size])
            wrench /= np.linalg.norm(wrench)
            column = np.zeros((len(solids), 6))
            column[solids.index(link.first)] -= wrench
            column[solids.index(link.second)] += wrench
            columns.append(column[1:].ravel())
    singular = np.linalg.svd(np.array(columns), compute_uv=False)
    return Analysis(len(solids), len(columns), int((singular > _DEPENDENT * singular[0]).sum()))


def _connected_solids(links: Sequence[Link]) -> list[int | str]:
    if not links or any(link.first == link.second for link in links):
        raise ValueError("a mechanism needs joints, each between two different solids")
    solids = [links[0].first]
    for solid in solids:
        for link in links:
            if solid in (link.first, link.second):
                solids += [end for end in (link.first, link.second) if end not in solids]
    if any(link.first not in solids for link in links):
        raise ValueError("some solids are not joined to the others")
    return solids
