"""What the problems on beams say and plot alike."""

from collections.abc import Mapping, Sequence

from generator.authoring import Expr, Problem
from generator.figures.machines.cohesion_diagrams import cohesion_diagrams
from generator.solver.beams import Beam, Component

CONVENTION = "Le torseur de cohésion est l’action de la partie droite de la poutre sur sa partie gauche."

TITLES: Mapping[Component, str] = {
    "N": "$N$ (N)",
    "Mt": "$M_t$ (N·mm)",
    "Ty": "$T_y$ (N)",
    "Mfz": "$M_{fz}$ (N·mm)",
    "Tz": "$T_z$ (N)",
    "Mfy": "$M_{fy}$ (N·mm)",
}


def named_stations(beam: Beam, names: Sequence[str]) -> dict[str, Expr]:
    return {f"${name}$": station for name, station in zip(names, beam.stations, strict=True)}


def plot_diagrams(p: Problem, beam: Beam, x: Expr, names: Sequence[str], *components: Component) -> None:
    """Plots components of the cohesion in the corrigé, for a beam in newtons and millimetres."""
    diagrams = {TITLES[component]: beam.diagram(component, x) for component in components}
    p.figure(cohesion_diagrams, named_stations(beam, names), diagrams, on="corrige")
