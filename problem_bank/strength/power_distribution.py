from typing import Literal

from generator.authoring import (
    Expr,
    Max,
    Min,
    Not,
    Problem,
    Table,
    among,
    choose,
    constant,
    equal,
    problem,
    root,
    steps,
    verdict,
)
from generator.figures.machines.cohesion_diagrams import cohesion_diagrams
from generator.figures.machines.drilling_unit import drilling_unit
from generator.solver import gears, rotation, strength
from generator.solver.beams import Beam, Load
from problem_bank import _skills as skills
from problem_bank._catalogues import largest_first
from problem_bank.strength._cohesion import named_stations
from problem_bank.strength._stock import SHAFT_DIAMETERS

SHAFTS = {"int": "intermédiaire", "cmd": "de commande"}
BORES = Table.of(
    "alésages",
    ["d (mm)"],
    [(d,) for d in (10, 12, 15, 17, *range(20, 110, 5), *range(110, 201, 10), *range(220, 501, 20))],
)
BARS = sorted({*SHAFT_DIAMETERS, 36, 42, 48, 52})


@problem(
    "Répartition de la puissance et arbres",
    topic="Résistance des matériaux",
    level="BTS, BUT",
    minutes=30,
    skill=skills.POWER,
    labels={
        "known": "Données connues",
        "drills": "côté forets",
        "drive": "côté moteur",
        "series": "Diamètres normalisés",
        "renard": "série Renard",
        "bores": "alésages de roulements",
    },
)
def power_distribution(p: Problem, known: Literal["drills", "drive"], series: Literal["renard", "bores"]) -> None:
    """`known` is the end of the chain whose speed and load are given."""
    Z1 = p.given("Z1", "dents du pignon de commande", steps(18, 26))
    Z2 = p.given("Z2", "dents de la roue centrale", steps(1.3 * Z1, 2 * Z1))
    Z3 = p.given("Z3", "dents de chaque pignon conique", steps(18, 25))
    Z4 = p.given("Z4", "dents de la roue de chaque broche", steps(1.15 * Z3, 1.6 * Z3))

    p.context(
        "Une unité de perçage perce quatre trous à la fois dans un longeron. Un seul motoréducteur entraîne ses "
        "broches, par un arbre de commande et un arbre intermédiaire dont on cherche les diamètres."
    )
    p.text(
        "Les quatre forets travaillent ensemble et absorbent la même puissance. Les pertes sont négligées entre "
        "l’arbre de commande et les forets."
    )
    p.figure(drilling_unit, Z1, Z2, Z3, Z4, caption="Schéma cinématique de l’unité de perçage")
    work_out = _from_the_drills if known == "drills" else _from_the_drive
    P_int, N_int, P_cmd, N_cmd = work_out(p, gears.train_ratio([Z1], [Z2]), gears.train_ratio([Z3], [Z4]))

    P, N = p.variable("P", "W"), p.variable("N", "tr/min")
    p.text(
        "Pour un arbre en acier, qui transmet la puissance $P$ (en W) à la fréquence $N$ (en tr/min), une règle "
        "pratique donne deux diamètres minimaux (en mm), à respecter tous les deux. Elle s’écrit avec la puissance en "
        "chevaux (1 ch = 736 W) :"
    )
    p.equations(
        f"k = {p.latex(strength.power_per_speed(P, N))}",
        r"\text{résistance : } d \geq 120\,\sqrt[3]{k}",
        r"\text{rigidité en torsion : } d \geq 120\,\sqrt[4]{k}",
    )
    d_int, governs_int = _diameter(p, "int", P_int, N_int)
    d_cmd, governs_cmd = _diameter(p, "cmd", P_cmd, N_cmd)
    p.step("likewise", choose(equal(governs_int, governs_cmd), "ainsi que", "mais pas"), shown=False)
    p.ask(
        r"Calculer les diamètres minimaux $d_{\mathrm{int}}$ et $d_{\mathrm{cmd}}$ des deux arbres.",
        d_int,
        d_cmd,
        points=1.5,
        skill=skills.SIZING,
        conclusion=r"C’est donc [[governs_int]] qui impose $d_{\mathrm{int}}$, [[likewise]] $d_{\mathrm{cmd}}$.",
    )
    _standard_sizes(p, d_int, d_cmd, series)


def _from_the_drills(p: Problem, spur: Expr, bevel: Expr) -> tuple[Expr, Expr, Expr, Expr]:
    P_tool = p.given("P_tool", "puissance absorbée par un foret", steps(0.4, 2, 0.05), "kW", symbol="P_f")
    N_tool = p.given("N_tool", "fréquence de rotation des forets", steps(200, 480, 10), "tr/min", symbol="N_f")
    p.data()

    why = "On remonte des forets vers le moteur ; dans un engrenage, le produit $N Z$ se conserve."
    N_int = p.step("N_int", N_tool / bevel, "tr/min", why, plausible=(120, 1100))
    N_cmd = p.step("N_cmd", N_int / spur, "tr/min", plausible=(160, 2400))
    p.mistake(N_int, N_tool * bevel, "Rapport inversé.")
    p.mistake(N_cmd, N_int * spur, "Rapport inversé.")
    p.ask(
        r"Calculer les fréquences de rotation $N_{\mathrm{int}}$ de l’arbre intermédiaire et $N_{\mathrm{cmd}}$ de "
        "l’arbre de commande.",
        N_int,
        N_cmd,
        points=1,
        skill=skills.SPEEDS,
    )
    P_int, Mt_int = _intermediate_shaft(p, 2 * P_tool, N_int)

    P_cmd = p.step("P_cmd", 4 * P_tool, "kW", "L’arbre de commande alimente les quatre forets.")
    p.mistake(P_cmd, P_cmd / 2, "Puissance de deux forets seulement dans l’arbre de commande.")
    Mt_cmd = _torque(p, "cmd", P_cmd, N_cmd)
    p.route(Mt_cmd, 2 * Mt_int * spur)
    p.ask(r"Calculer le moment de torsion $M_{t\,\mathrm{cmd}}$ dans l’arbre de commande.", Mt_cmd)
    return P_int, N_int, P_cmd, N_cmd


def _from_the_drive(p: Problem, spur: Expr, bevel: Expr) -> tuple[Expr, Expr, Expr, Expr]:
    N_cmd = p.given("N_cmd", "fréquence de l’arbre de commande", steps(600, 1400, 10), "tr/min")
    symbol = r"M_{t\,\mathrm{cmd}}"
    Mt_cmd = p.given("Mt_cmd", "moment de torsion de cet arbre", steps(20, 90, 2), "N.m", symbol=symbol)
    p.data()

    why = "Dans un engrenage, le produit $N Z$ se conserve."
    N_int = p.step("N_int", N_cmd * spur, "tr/min", why, plausible=(70, 1100))
    N_tool = p.step("N_tool", N_int * bevel, "tr/min", symbol="N_f", plausible=(80, 1700))
    p.mistake(N_int, N_cmd / spur, "Rapport inversé.")
    p.mistake(N_tool, N_int / bevel, "Rapport inversé.")
    p.ask(
        r"Calculer les fréquences de rotation $N_{\mathrm{int}}$ de l’arbre intermédiaire et $N_f$ des forets.",
        N_int,
        N_tool,
        points=1,
        skill=skills.SPEEDS,
    )

    omega = p.step(
        "omega_cmd", rotation.angular_speed(N_cmd), "rad/s", r"La puissance vaut $M_t\,\omega$, avec $\omega$ en rad/s."
    )
    P_cmd = p.step("P_cmd", rotation.power(Mt_cmd, omega), "kW", plausible=(0.9, 16))
    p.mistake(P_cmd, Mt_cmd * N_cmd, "Fréquence de rotation laissée en tr/min.")
    p.ask(r"Calculer la puissance $P_{\mathrm{cmd}}$ que transmet l’arbre de commande.", P_cmd)
    P_int, Mt_int = _intermediate_shaft(p, P_cmd / 2, N_int)
    p.route(Mt_int, Mt_cmd / spur / 2)
    return P_int, N_int, P_cmd, N_cmd


def _intermediate_shaft(p: Problem, half_the_power: Expr, N_int: Expr) -> tuple[Expr, Expr]:
    why = "La puissance entre en $C$ et se partage : $BC$ et $CD$ alimentent deux forets, $AB$ et $DE$ un seul."
    P_int = p.step("P_int", half_the_power, "kW", why)
    Mt_int = _torque(p, "int", P_int, N_int)
    p.mistake(P_int, 2 * P_int, "Puissance des quatre forets, alors qu’elle se partage en $C$.")
    p.mistake(P_int, P_int / 2, "Puissance d’un seul foret.")
    shaft = Beam(range(5), [Load(at, Mx=2 * Mt_int if at == 2 else -Mt_int / 2) for at in range(5)])
    twist = [abs(moment) for moment in shaft.diagram("Mt", 0)]
    p.figure(cohesion_diagrams, named_stations(shaft, "ABCDE"), {r"$\left|M_t\right|$ (N·m)": twist}, on="corrige")
    p.ask(
        r"Déterminer la puissance $P_{\mathrm{int}}$ et le moment de torsion $M_{t\,\mathrm{int}}$ dans les tronçons "
        "les plus chargés de l’arbre intermédiaire.",
        P_int,
        Mt_int,
        points=(0.75, 0.75),
    )
    return P_int, Mt_int


def _torque(p: Problem, shaft: str, P: Expr, N: Expr) -> Expr:
    omega = p.step(
        f"omega_{shaft}",
        rotation.angular_speed(N),
        "rad/s",
        "Le moment de torsion est le couple qui transmet cette puissance.",
    )
    symbol = rf"M_{{t\,\mathrm{{{shaft}}}}}"
    Mt = p.step(f"Mt_{shaft}", rotation.torque(P, omega), "N.m", symbol=symbol, plausible=(5, 720))
    p.mistake(Mt, P / N, "Fréquence de rotation laissée en tr/min.")
    return Mt


def _diameter(p: Problem, shaft: str, P: Expr, N: Expr) -> tuple[Expr, Expr]:
    k = p.step(f"k_{shaft}", strength.power_per_speed(P, N), why=f"Arbre {SHAFTS[shaft]}, avec la puissance en W.")
    governs = p.step(f"governs_{shaft}", choose(k < 1, "la rigidité", "la résistance"), shown=False)
    why = "La racine cubique vaut pour la résistance, et la racine quatrième pour la rigidité."
    d = p.step(f"d_{shaft}", strength.line_shaft_diameter(k), "mm", why if shaft == "int" else "", plausible=(20, 70))
    p.mistake(
        d, constant(120, "mm") * Min(root(k, 3), root(k, 4)), "Plus petite des deux racines retenue.", kind="factor"
    )
    return d, governs


def _standard_sizes(p: Problem, d_int: Expr, d_cmd: Expr, series: str) -> None:
    sizes, caption = (
        (strength.preferred_diameters(), "Série Renard R20")
        if series == "renard"
        else (BORES, "Diamètres normalisés des portées de roulement")
    )
    low, high = Min(d_int, d_cmd, constant(20, "mm")), Max(1.13 * d_int, 1.13 * d_cmd, constant(80, "mm"))
    p.extract(sizes, {"d": "$d$"}, sizes["d"] >= low, sizes["d"] <= high, caption=caption, across=True)
    chosen, below = list[Expr](), largest_first(sizes)
    for shaft, d in zip(SHAFTS, (d_int, d_cmd), strict=True):
        why = "" if chosen else "On prend la valeur de la série immédiatement supérieure."
        # Sizes are 12 % apart: the usual margin would refuse half of all diameters.
        size = sizes.first("d", sizes["d"] >= d)
        chosen.append(p.step(f"d_{shaft}_std", size, "mm", why, symbol=rf"D_{{\mathrm{{{shaft}}}}}", margin=0.015))
        p.mistake(chosen[-1], below.first("d", below["d"] < d), "Diamètre arrondi par défaut : l’arbre est trop fin.")
    p.ask(
        r"Choisir leurs diamètres normalisés $D_{\mathrm{int}}$ et $D_{\mathrm{cmd}}$, les plus petits possible.",
        *chosen,
        points=0.5,
        skill=skills.SIZING,
    )

    stocked = among(*BARS, between=(0.79 * Max(*chosen), 1.26 * Max(*chosen)))
    bar = p.given("D_bar", "diamètre des barres en stock", stocked, "mm", symbol="D_b")
    p.require(Not(equal(bar, Max(*chosen))))
    p.ask(
        "Conclure : peut-on usiner les deux arbres dans les barres en stock ?",
        verdict(
            p.step("enough", bar >= Max(*chosen), why="Le plus gros des deux arbres décide."), "Les barres conviennent"
        ),
        points=0.5,
        skill=skills.CONCLUDING,
        conclusion=(
            "Les barres en stock sont assez grosses pour les deux arbres.",
            "Les barres en stock sont trop fines pour le plus gros des deux arbres : il faut en commander.",
        ),
    )
