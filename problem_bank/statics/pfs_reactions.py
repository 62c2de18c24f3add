from generator.authoring import Abs, Max, Problem, choose, near, problem, steps, verdict
from generator.figures.machines.shaft_statics import loaded_shaft
from generator.solver import statics
from generator.solver.joints import Joint
from generator.solver.torseurs import ZERO, Torseur
from problem_bank.statics._torseurs import braces, numbered

# Radial over tangential force on a tooth.
TOOTH_SLOPE = 0.33
UNITS = {"Cr": "N.m", "YB": "N", "ZB": "N", "XA": "N", "YA": "N", "ZA": "N"}


@problem("Actions dans les paliers d’un arbre", topic="Statique", level="BTS, licence", minutes=30)
def pfs_reactions(p: Problem) -> None:
    xB = p.given("xB", "abscisse du centre $B$", steps(70, 180, 2, either_sign=True), "mm")
    xC = p.given("xC", "abscisse du point $C$", steps(20, 50, either_sign=True), "mm")
    yC = p.given("yC", "ordonnée du point $C$", steps(22, 36, either_sign=True), "mm")
    off_axis = steps(Max(1.3 * Abs(yC), 30), Max(2 * Abs(yC), 48), either_sign=True)
    zC = p.given("zC", "cote du point $C$", off_axis, "mm")
    Fx = p.given("Fx", r"composante de $\vec{F}$ sur $\vec{x}$", steps(300, 1300, 10, either_sign=True), "N")
    across = steps(2 * Abs(Fx) + 300, 3 * Abs(Fx) + 900, 50, either_sign=True)
    Fy = p.given("Fy", r"composante de $\vec{F}$ sur $\vec{y}$", across, "N")
    # A tooth is pushed along the pitch circle, and towards the axis.
    slope = choose(Fy * zC > 0, -TOOTH_SLOPE, TOOTH_SLOPE)
    on_a_tooth = near(Fy * (slope * zC - yC) / (zC + slope * yC), 0.9, 1.1)
    Fz = p.given("Fz", r"composante de $\vec{F}$ sur $\vec{z}$", on_a_tooth, "N")

    unknown = {name: p.variable(name, unit) for name, unit in UNITS.items()}
    actions = {
        "A": Joint("rotule").torseur(lambda letter: unknown[f"{letter}A"]),
        "B": Joint("linéaire annulaire", (xB, 0, 0), "x").torseur(lambda letter: unknown[f"{letter}B"]),
        "C": Torseur((xC, yC, zC), resultant=(Fx, Fy, Fz)),
        "r": Torseur(moment=(unknown["Cr"], 0, 0)),
    }
    balance = statics.equilibrium(actions.values(), list(unknown.values()), at=ZERO)

    statement(p)
    p.figure(loaded_shaft, xB, xC, yC, zC, Fx, Fy, Fz, caption="Modèle de l’arbre 1 (sans échelle)")
    p.data()
    isolation(p, actions, balance)

    names = {symbol: name for name, symbol in unknown.items()}
    for found in balance.found:
        name, limit = names[found.unknown], 900 if found.unknown == unknown["Cr"] else 15000
        p.step(name, found.formula, UNITS[name], source(found), plausible=(-limit, limit))
    Cr, YB, ZB, XA, YA, ZA = unknown.values()
    # No moment is a small difference of two large ones.
    p.require(Abs(xB * YB) >= 0.4 * Abs(xC * Fy), Abs(xB * ZB) >= 0.4 * Max(Abs(xC * Fz), Abs(zC * Fx)))

    p.mistake(Cr, -Cr, r"Signe : c’est le moment de $\vec{F}$, que $C_r$ doit équilibrer.", credit=0.5)
    p.ask(
        "Isoler l’arbre 1, écrire les torseurs des actions extérieures, puis appliquer le principe fondamental de la "
        "statique au point $A$. En déduire le couple $C_r$.",
        Cr,
        points=1.5,
    )

    for reaction, component in ((YB, Fy), (ZB, Fz)):
        p.mistake(reaction, -reaction, "Erreur de signe dans le produit vectoriel.", credit=0.5)
        p.mistake(reaction, -xC * component / xB, "Moment de l’effort axial $F_x$ oublié.")
    p.ask("Calculer les composantes $Y_B$ et $Z_B$ de l’action du palier $B$.", YB, ZB, points=2)

    p.mistake(XA, Fx, "Action de l’arbre sur le palier, au lieu de celle du palier sur l’arbre.")
    p.mistake(YA, YB - Fy, "Signe de $Y_B$ perdu.")
    p.mistake(ZA, ZB - Fz, "Signe de $Z_B$ perdu.")
    p.ask("Calculer les composantes $X_A$, $Y_A$ et $Z_A$ de l’action du palier $A$.", XA, YA, ZA, points=1.5)

    why = "La charge radiale est la part de l’action perpendiculaire à l’axe : $X_A$ n’y entre pas."
    FrA = p.step("FrA", statics.radial_load(YA, ZA), "N", why, plausible=(200, 18000))
    FrB = p.step("FrB", statics.radial_load(YB, ZB), "N", plausible=(30, 9000))
    p.mistake(FrA, statics.radial_load(FrA, XA), "Effort axial compté dans la charge radiale.")
    p.mistake(FrB, Abs(YB) + Abs(ZB), "Composantes ajoutées comme si elles avaient la même direction.")
    p.ask("Calculer les charges radiales $F_{rA}$ et $F_{rB}$ sur les deux paliers.", FrA, FrB, points=1)

    allowed = p.given("Fr_adm", "charge radiale admissible", near(Max(FrA, FrB), 0.7, 1.3), "N", shown=False)
    holds = p.step("holds", Max(FrA, FrB) <= allowed, why="Le palier le plus chargé décide.")
    p.ask(
        "Conclure : les paliers conviennent-ils, si chacun admet une charge radiale [[Fr_adm=]] ?",
        verdict(holds, "Les paliers conviennent"),
        points=0.5,
        conclusion=(
            "Les deux charges radiales restent admissibles : les paliers conviennent.",
            "La charge admissible est dépassée : il faut un roulement de plus forte capacité.",
        ),
    )


def statement(p: Problem) -> None:
    p.context(
        "Dans une machine à tailler les engrenages, un arbre intermédiaire reçoit la puissance par une roue conique et "
        "la transmet à la broche porte-fraise. On cherche les charges sur ses deux roulements, pour les vérifier."
    )
    p.text(r"L’arbre 1, avec sa roue, est étudié dans le repère direct $\mathcal{R} = (A, \vec{x}, \vec{y}, \vec{z})$.")
    p.bullets(
        "Il est guidé dans le bâti 0 par deux paliers : une rotule de centre $A$, et une linéaire annulaire de centre "
        r"$B\,(x_B, 0, 0)$ et d’axe $\vec{x}$.",
        r"La denture reçoit au point $C\,(x_C, y_C, z_C)$ la force $\vec{F} = F_x\,\vec{x} + F_y\,\vec{y} + F_z\,"
        r"\vec{z}$.",
        r"Le récepteur exerce sur l’arbre le couple $C_r\,\vec{x}$. La valeur $C_r$ est algébrique : la figure en "
        "montre le sens positif.",
        "Les liaisons sont parfaites et les poids négligés. L’arbre, équilibré, tourne à vitesse constante : les "
        "équations de la statique s’appliquent.",
        "On note $X_A$, $Y_A$, $Z_A$, $Y_B$ et $Z_B$ les composantes algébriques des actions **du bâti sur l’arbre**.",
    )


def isolation(p: Problem, actions: dict[str, Torseur], balance: statics.Equilibrium) -> None:
    def torseur(name: str, point: str) -> str:
        reduced = actions[name].at(ZERO) if point == "A" else actions[name]
        return rf"\{{\mathcal{{T}}_{name}\}} = {braces(p, reduced, point)}"

    p.text(
        "**On isole l’arbre 1.** Il subit quatre actions extérieures : celles de la rotule en $A$, de la linéaire "
        "annulaire en $B$, de la denture en $C$, et le couple du récepteur.",
        on="corrige",
    )
    p.equations(torseur("A", "A"), torseur("B", "B"), on="corrige")
    p.equations(torseur("C", "C"), torseur("r", "A"), on="corrige")
    p.text(
        r"**On transporte en $A$** l’action appliquée en $P$ : $\vec{M}_A = \vec{M}_P + \overrightarrow{AP} \wedge "
        r"\vec{R}$.",
        on="corrige",
    )
    p.equations(torseur("B", "A"), torseur("C", "A"), on="corrige")
    p.text(
        "**Principe fondamental de la statique.** La somme des quatre torseurs est nulle. On projette la résultante, "
        r"puis le moment en $A$, sur $\vec{x}$, $\vec{y}$ et $\vec{z}$ :",
        on="corrige",
    )
    p.equations(numbered(p, balance.equations[:3], 1), numbered(p, balance.equations[3:], 4), on="corrige")
    p.text("Ces six équations sont indépendantes, pour six inconnues : la statique les donne toutes.", on="corrige")


def source(found: statics.Found) -> str:
    assert found.equation is not None
    theorem, axis = ("de la résultante", "du moment en $A$")[found.equation // 3], "xyz"[found.equation % 3]
    return rf"Équation ({found.equation + 1}), {theorem} sur $\vec{{{axis}}}$."
