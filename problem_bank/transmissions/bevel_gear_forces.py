from typing import Literal

from generator.authoring import Expr, Max, Problem, among, atan, constant, near, problem, steps, verdict
from generator.figures.machines.bevel_pair import bevel_pair
from generator.solver import bevel, gears, rotation
from problem_bank import _skills as skills

MODULES = sorted(gears.standard_modules("I") + gears.standard_modules("II"))


@problem(
    "Efforts dans un engrenage conique",
    topic="Transmission de puissance",
    level="BTS, CPGE",
    minutes=25,
    skill=skills.STATICS,
    labels={"checked": "Conclusion", "bearings": "sur les paliers", "teeth": "sur la denture"},
)
def bevel_gear_forces(p: Problem, checked: Literal["bearings", "teeth"]) -> None:
    C = p.given("C", "couple sur le pignon 1", steps(90, 230, 5), "N.m")
    N1 = p.given("N1", "fréquence de rotation du pignon 1", steps(400, 960, 10), "tr/min")
    Z1 = p.given("Z1", "nombre de dents du pignon 1", steps(19, 31))
    Z2 = p.given("Z2", "nombre de dents de la roue 2", steps(1.15 * Z1, 2.3 * Z1))
    # Teeth that are checked are sized nearer to what they stand.
    stress = constant(450 if checked == "bearings" else 390, "MPa")
    least = Max(gears.module_for_torque(C, Z1, 7, stress), constant(1, "mm"))
    m = p.given("m", "module, au gros bout des dents", among(*MODULES, between=(least, 1.3 * least)), "mm")
    length = bevel.cone_distance(m, Z1, Z2)
    b = p.given("b", "largeur de denture", near(length, 0.24, 0.32), "mm")
    p.require(b < length)

    p.context(
        "Dans la tête d’une machine à tailler les engrenages, un renvoi d’angle conduit la puissance du moteur vers la "
        "broche porte-fraise. On cherche les efforts sur ses dentures, dont dépend le choix des roulements."
    )
    p.figure(
        bevel_pair, Z1, Z2, b / length, caption="Cônes primitifs (sans échelle), et action de la roue 2 sur le pignon 1"
    )
    p.text(
        r"Les axes sont perpendiculaires et les dentures droites, d’angle de pression $\alpha = 20\text{°}$. Les "
        "pertes sont négligées. L’effort s’applique en $M$, au milieu de la largeur de denture ; ses composantes sont "
        r"demandées en valeur absolue. Sur une roue conique de demi-angle au sommet $\delta$ :"
    )
    p.equations(r"d = m\,Z", r"F_r = F_t \tan\alpha \cos\delta", r"F_a = F_t \tan\alpha \sin\delta")
    p.data()

    why = "Les deux cônes ont même sommet et roulent sans glisser : $\\tan\\delta_1 = d_1/d_2$."
    delta1 = p.step("delta1", bevel.cone_angle(Z1, Z2), "deg", why, plausible=(20, 45))
    p.mistake(delta1, atan(Z2 / Z1), "Angle de la roue donné pour celui du pignon.", kind="term")
    p.ask(
        r"Calculer le demi-angle au sommet $\delta_1$ du cône primitif du pignon.",
        delta1,
        points=0.5,
        skill=skills.GEARS,
    )

    d1 = p.step(
        "d1", gears.pitch_diameter(m, Z1), "mm", "Le module donne le diamètre primitif au gros bout.", exact=True
    )
    why = "Du gros bout à $M$, on parcourt $b/2$ sur la génératrice, inclinée de $\\delta_1$ sur l’axe."
    Rm = p.step("Rm", bevel.mean_radius(d1, b, delta1), "mm", why, plausible=(18, 60))
    p.mistake(Rm, d1 / 2, "Rayon primitif du gros bout pris pour le rayon moyen.")
    p.mistake(Rm, bevel.mean_radius(d1, 2 * b, delta1), "Largeur entière retranchée, au lieu de sa moitié.")
    p.mistake(Rm, 2 * Rm, "Diamètre moyen donné à la place du rayon.")
    p.ask("Calculer le rayon moyen $R_m$ du pignon.", Rm, skill=skills.GEARS)

    why = "Seul l’effort tangentiel a un moment autour de l’axe du pignon."
    Ft = p.step("Ft", C / Rm, "N", why, plausible=(1800, 9000))
    p.mistake(Ft, rotation.tangential_force(C, d1), "Effort placé au gros bout des dents.", kind="term")
    p.mistake(Ft, 2 * Ft, "Rayon pris pour un diamètre.")
    p.ask("Calculer l’effort tangentiel $F_t$.", Ft, points=0.75)

    why = (
        r"L’effort $F_t\tan\alpha$, normal à la génératrice, se projette en $F_r$ sur le rayon du pignon, et en $F_a$ "
        "sur son axe."
    )
    Fr = p.step("Fr", bevel.radial_force(Ft, delta1), "N", why)
    Fa = p.step("Fa", bevel.axial_force(Ft, delta1), "N")
    p.mistake(Fr, gears.radial_force(Ft), "Formule de la roue cylindrique.")
    p.mistake(Fr, bevel.axial_force(Ft, delta1), "Sinus et cosinus échangés.")
    p.mistake(Fa, bevel.radial_force(Ft, delta1), "Sinus et cosinus échangés.")
    p.ask("Calculer les efforts radial $F_r$ et axial $F_a$ sur le pignon.", Fr, Fa, points=1)

    Fa2 = _wheel_forces(p, Ft, Fr, Fa, delta1)

    why = "Le point $M$ appartient aux deux cônes : leurs rayons y sont dans le rapport des nombres de dents."
    Rm2 = p.step("Rm2", Rm * Z2 / Z1, "mm", why)
    C2 = p.step(
        "C2", Ft * Rm2, "N.m", "La roue reçoit le même effort tangentiel, à son propre rayon.", plausible=(60, 550)
    )
    p.route(C2, C * Z2 / Z1)
    p.mistake(C2, C * Z1 / Z2, "Rapport inversé : le couple est proportionnel au nombre de dents.")
    why = "Les vitesses sont dans le rapport inverse des nombres de dents."
    N2 = p.step("N2", N1 * gears.train_ratio([Z1], [Z2]), "tr/min", why, plausible=(100, 950))
    p.mistake(N2, N1 * Z2 / Z1, "Rapport inversé : la plus grande roue tourne le moins vite.")
    p.ask(
        "Calculer, pour la roue, le rayon moyen $R_{m2}$, le couple $C_2$ et la fréquence de rotation $N_2$.",
        Rm2,
        C2,
        N2,
        points=1.5,
    )

    if checked == "bearings":
        _check_bearings(p, Fa2)
    else:
        _check_teeth(p, Ft, b, m)


def _wheel_forces(p: Problem, Ft: Expr, Fr: Expr, Fa: Expr, delta1: Expr) -> Expr:
    why = (
        "La roue reçoit l’action opposée. Les axes étant perpendiculaires, ce qui est axial pour le pignon est radial "
        "pour la roue, et inversement."
    )
    Fr2, Fa2 = p.step("Fr2", Fa, "N", why), p.step("Fa2", Fr, "N")
    delta2 = constant(90, "deg") - delta1
    p.route(Fr2, bevel.radial_force(Ft, delta2))
    p.route(Fa2, bevel.axial_force(Ft, delta2))
    p.mistake(Fr2, Fr, "Composantes du pignon reprises sans les échanger.")
    p.mistake(Fa2, Fa, "Composantes du pignon reprises sans les échanger.")
    p.ask("Déterminer les efforts radial $F_{r2}$ et axial $F_{a2}$ sur la roue.", Fr2, Fa2, points=1)
    return Fa2


def _check_bearings(p: Problem, Fa2: Expr) -> None:
    symbol = r"F_{a\,\mathrm{adm}}"
    allowed = p.given("Fa_adm", "poussée admissible", near(Fa2, 0.7, 1.35), "N", symbol=symbol, shown=False)
    p.ask(
        "Conclure : les paliers de la roue conviennent-ils, s’ils admettent une poussée axiale [[Fa_adm=]] ?",
        verdict(
            p.step("holds", Fa2 <= allowed, why="Les paliers de la roue reçoivent son effort axial, $F_{a2}$."),
            "Les paliers conviennent",
        ),
        points=0.5,
        skill=skills.CONCLUDING,
        conclusion=(
            "La poussée, qui éloigne la roue du sommet $S$, reste admissible : les paliers conviennent.",
            "La poussée, qui éloigne la roue du sommet $S$, est trop forte : il faut des roulements plus robustes.",
        ),
    )


def _check_teeth(p: Problem, Ft: Expr, b: Expr, m: Expr) -> None:
    stress = gears.root_stress(Ft, b, m)
    sigma = p.step("sigma", stress, "MPa", "Seul l’effort tangentiel fléchit la dent.", plausible=(100, 900))
    allowed = p.given("sigma_adm", "contrainte admissible des dents", steps(280, 380, 20), "MPa", shown=False)
    p.ask(
        rf"Conclure : la denture résiste-t-elle, si sa contrainte de flexion $\displaystyle \sigma = "
        rf"{p.latex(stress)}$ est limitée à [[sigma_adm=]] ?",
        verdict(p.step("holds", sigma <= allowed), "La denture résiste"),
        points=0.5,
        skill=skills.CONCLUDING,
        conclusion=(
            "La contrainte au pied des dents reste admissible : le renvoi d’angle convient.",
            "Les dents risquent de casser à leur pied : il faut un module plus grand, ou une passe moins profonde.",
        ),
    )
