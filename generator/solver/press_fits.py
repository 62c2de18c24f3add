"""Lamé's thick cylinders in plane stress: a shaft of diameter D and bore d, in a hub of outside diameter De.

They press on each other with p, over a length L.
"""

from sympy import pi

from generator.solver.expressions import Expr, choose, group


def radial_stress(p: Expr, D: Expr, d: Expr, rho: Expr) -> Expr:
    """In the shaft, at the radius ρ."""
    return -group(p * D**2 / (D**2 - d**2)) * (1 - d**2 / (4 * rho**2))


def hoop_stress(p: Expr, D: Expr, d: Expr, rho: Expr) -> Expr:
    """In the shaft, at the radius ρ."""
    return -group(p * D**2 / (D**2 - d**2)) * (1 + d**2 / (4 * rho**2))


def pressure_from_stress(sigma_vm: Expr, D: Expr, d: Expr) -> Expr:
    """From the shaft's highest von Mises stress: that of its bore, or p throughout if it is solid."""
    return choose(d > 0, sigma_vm * (D**2 - d**2) / (2 * D**2), sigma_vm)


def wall_factor(outer: Expr, inner: Expr) -> Expr:
    """The hoop stress of a tube on the face where it is pressed, over that pressure, in size."""
    return group((outer**2 + inner**2) / (outer**2 - inner**2))


def hub_stress(p: Expr, D: Expr, De: Expr) -> Expr:
    """The hoop stress in the bore of the hub, a tension."""
    return p * wall_factor(De, D)


def interference(p: Expr, D: Expr, d: Expr, De: Expr, E: Expr) -> Expr:
    """On the diameter, for two parts of one material: Poisson's ratio cancels."""
    return group(p * D / E) * (wall_factor(De, D) + wall_factor(D, d))


def slip_force(f: Expr, p: Expr, D: Expr, L: Expr) -> Expr:
    """The axial force under which the fit slips: f p over the area π D L."""
    return pi * f * p * D * L


def slip_torque(f: Expr, p: Expr, D: Expr, L: Expr) -> Expr:
    """The same friction force, at the radius D/2."""
    return slip_force(f, p, D, L) * D / 2
