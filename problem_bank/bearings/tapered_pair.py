from dataclasses import dataclass

from generator.authoring import (
    Expr,
    Max,
    Min,
    Problem,
    among,
    choice,
    choose,
    equal,
    near,
    problem,
    sqrt,
    steps,
    verdict,
)
from generator.figures.machines import tapered_pair as drawings
from generator.solver import bearings
from generator.solver.bearings import BALL, ROLLER, TAPERED_X
from generator.solver.table import standard_table
from problem_bank import _skills as skills

STOCK = standard_table("tapered_bearings")
RATINGS = sorted(round(1000 * float(rating)) for rating in STOCK.values("C"))


@dataclass(frozen=True)
class Bearing:
    name: str
    Fr: Expr
    C: Expr
    e: Expr
    Y: Expr


@problem(
    "Paire de roulements à rouleaux coniques",
    topic="Roulements",
    level="BTS, IUT, CPGE",
    minutes=30,
    skill=skills.BEARINGS,
)
def tapered_pair(p: Problem) -> None:
    mounting = p.given("mounting", "type de montage", among("X", "O"), shown=False)
    towards = p.given("towards", "sens de l’effort axial", among("droite", "gauche"), shown=False)
    FrA = p.given("FrA", "charge radiale en A", steps(3000, 12000, 50), "N")
    FrB = p.given("FrB", "charge radiale en B", near(FrA, 0.35, 2.2), "N")
    Ka = p.given("Ka", "effort axial extérieur sur l’arbre", near(FrA + FrB, 0.03, 0.2), "N")
    N = p.given("N", "fréquence de rotation", steps(200, 1200, 10), "tr/min")
    A = _bearing(p, "A", FrA, among(*RATINGS))
    # The two are alike, or the larger one carries the larger load.
    B = _bearing(p, "B", FrB, among(*(STOCK.nearest("C", C=share * A.C) for share in (1, sqrt(FrB / FrA)))))
    k = p.given("k", "facteur de charge induite", 0.5, shown=False)

    p.context(
        "L’arbre de sortie d’un renvoi d’angle est guidé par deux roulements à rouleaux coniques montés en opposition. "
        "Sous une charge radiale, chacun d’eux pousse axialement sur l’autre : on en tient compte pour estimer la "
        "durée de vie du guidage."
    )
    to_right = equal(towards, "droite")
    p.figure(
        drawings.tapered_pair,
        mounting,
        to_right,
        caption="Guidage de l’arbre, et efforts de l’arbre sur les roulements",
    )
    p.data()
    p.table(
        [
            ["Roulement", "Charge dynamique de base $C$", "$e$", "$Y$"],
            *([name, f"[[C{name}]]", f"[[e{name}]]", f"[[Y{name}]]"] for name in "AB"),
        ]
    )
    p.bullets(
        "Le montage est réglé sans jeu ni précharge. L’effort $K_a$ pousse l’arbre vers la [[towards]].",
        r"Une charge radiale $F_r$ induit dans un roulement la charge axiale $F_i = k\,F_r/Y$, avec [[k=]].",
        "La charge axiale $F_a$ d’un roulement est au moins égale à sa charge induite ; elle lui est égale pour l’un "
        "des deux, et l’équilibre axial de l’arbre donne l’autre.",
        r"Charge équivalente : $P = F_r$ si $F_a/F_r \le e$ ; sinon $P = 0{,}4\,F_r + Y\,F_a$. Durée de vie : "
        "$L_{10} = (C/P)^{10/3}$ millions de tours.",
    )

    caption = "Les normales aux contacts dessinent un [[mounting]]"
    p.figure(drawings.tapered_pair, mounting, to_right, True, caption=caption, on="corrige")
    p.ask(
        "Reconnaître sur la figure le type de montage (X ou O).",
        choice(mounting, ["X", "O"], "Montage", lettered=False, synonyms={"X": ["en X"], "O": ["en O", "0"]}),
        points=0.5,
        skill=skills.READING,
    )

    ahead, behind = choose(to_right, "B", "A"), choose(to_right, "A", "B")
    p.step("pushed_by", choose(equal(mounting, "X"), "l’épaulement de l’arbre", "l’écrou"), shown=False)
    p.step("ahead", ahead, shown=False)
    why = (
        "L’arbre est poussé vers [[ahead]]. Dans ce montage en [[mounting]], l’effort passe par [[pushed_by]] à la "
        "bague intérieure de [[stopper]], dont les rouleaux s’appuient sur la bague extérieure."
    )
    stopper = p.step("stopper", choose(equal(mounting, "X"), ahead, behind), why=why)
    why = "En X, l’arbre s’appuie sur le roulement vers lequel il est poussé ; en O, sur l’autre."
    p.mistake(stopper, choose(equal(mounting, "X"), behind, ahead), why, kind="formula")
    p.ask(
        "Désigner le roulement (A ou B) qui s’oppose à l’effort $K_a$.",
        choice(stopper, ["A", "B"], "Roulement qui s’oppose à $K_a$", lettered=False),
        points=0.5,
        skill=skills.READING,
    )

    reasons = "Les rouleaux sont inclinés : une charge radiale tend à écarter les bagues.", ""
    FiA, FiB = (
        p.step(f"Fi{b.name}", bearings.induced_thrust(b.Fr, b.Y, k), "N", why)
        for b, why in zip((A, B), reasons, strict=True)
    )
    p.ask("Calculer les charges axiales induites $F_{iA}$ et $F_{iB}$.", FiA, FiB, points=0.5)

    for name, other in ("AB", "BA"):
        balance = f"L’équilibre axial de l’arbre s’écrit $F_{{a{name}}} = F_{{a{other}}} + K_a$"
        bounds = r", avec $F_{aA} \ge F_{iA}$ et $F_{aB} \ge F_{iB}$."
        p.text(balance + bounds, on="corrige", when=equal(stopper, name))
    FaA, FaB = _thrust(p, "A", stopper, FiA, FiB, Ka), _thrust(p, "B", stopper, FiB, FiA, Ka)
    p.ask(
        "Déterminer les charges axiales $F_{aA}$ et $F_{aB}$ supportées par les roulements.",
        FaA,
        FaB,
        points=1.5,
        skill=skills.STATICS,
    )

    PA, PB = _equivalent_load(p, A, FaA), _equivalent_load(p, B, FaB)
    p.ask("Calculer les charges équivalentes $P_A$ et $P_B$.", PA, PB, points=1)

    _life(p, ((A, PA), (B, PB)), N)


def _bearing(p: Problem, name: str, Fr: Expr, ratings: Expr) -> Bearing:
    C = p.given(f"C{name}", f"charge dynamique de base de {name}", ratings, "N", shown=False)
    e = p.given(f"e{name}", f"seuil de {name}", among(STOCK.nearest("e", C=C)), shown=False)
    Y = p.given(f"Y{name}", f"coefficient de charge axiale de {name}", among(STOCK.nearest("Y", C=C)), shown=False)
    return Bearing(name, Fr, C, e, Y)


def _thrust(p: Problem, name: str, stopper: Expr, own: Expr, other: Expr, Ka: Expr) -> Expr:
    stops = equal(stopper, name)
    loaded, relieved = bearings.pair_thrust(own, other, Ka), bearings.pair_thrust(own, other, -Ka)
    Fa = p.step(f"Fa{name}", choose(stops, loaded, relieved), "N", plausible=(300, 25_000))
    p.mistake(Fa, choose(stops, relieved, loaded), "Effort extérieur reporté sur le mauvais roulement.")
    p.mistake(Fa, choose(stops, own + Ka, own), "Charge induite par l’autre roulement oubliée.")
    return Fa


def _equivalent_load(p: Problem, bearing: Bearing, Fa: Expr) -> Expr:
    # Both formulas agree at the threshold, so a draw need not stay clear of it.
    why = f"En {bearing.name}, la charge axiale ne compte que si $F_a/F_r > e$."
    test = bearings.thrust_counts(bearing.Fr, Fa, bearing.e)
    counts = p.step(f"thrust_counts{bearing.name}", test, why=why, margin=0)
    combined = bearings.combined_load(bearing.Fr, Fa, TAPERED_X, bearing.Y)
    P = p.step(f"P{bearing.name}", choose(counts, combined, bearing.Fr), "N", plausible=(1000, 40_000))
    p.mistake(P, choose(counts, bearing.Fr, combined), f"Mauvaise formule retenue en {bearing.name}.")
    return P


def _life(p: Problem, loaded: tuple[tuple[Bearing, Expr], ...], N: Expr) -> None:
    def life(bearing: Bearing, P: Expr, exponent: Expr) -> Expr:
        return bearings.hours(bearings.rating_life(bearing.C, P, exponent), N)

    reasons = {"A": "L’arbre fait $60\\,N$ tours par heure : on convertit chaque durée en heures.", "B": ""}
    lives = [p.step(f"Lh{b.name}", life(b, P, ROLLER), "h", reasons[b.name]) for b, P in loaded]
    why = "Le guidage est à réviser dès qu’un roulement est usé."
    Lh = p.step("Lh", Min(*lives), "h", why, plausible=(4000, 100_000))
    p.require(Lh > 5000, Lh < 80_000, Max(*lives) < 150_000)
    as_balls = Min(*(life(bearing, P, BALL) for bearing, P in loaded))
    p.mistake(Lh, as_balls, "Exposant 3 des billes pris pour 10/3.", kind="factor")
    p.ask("Calculer la durée de vie $L_h$, en heures, de celui des deux roulements qui dure le moins.", Lh, points=1.25)

    target = p.given("Lh_target", "durée visée", near(Lh, 0.55, 1.5), "h", symbol="L_v", shown=False)
    lasts = p.step("lasts", Lh >= target, margin=0.08)
    p.ask(
        "Conclure : le guidage atteint-il la durée visée, [[Lh_target=]] ?",
        verdict(lasts, "La durée visée est atteinte"),
        points=0.5,
        skill=skills.CONCLUDING,
        conclusion=(
            "Les deux roulements atteignent la durée visée : le guidage convient.",
            "La durée visée n’est pas atteinte : il faut une charge dynamique de base plus élevée.",
        ),
    )
