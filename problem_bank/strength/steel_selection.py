from typing import Literal

from generator.authoring import Expr, Min, Problem, choice, choose, constant, problem, sin, steps
from generator.figures.machines.loaded_beams import centred_wheel
from generator.solver import gears, rotation, strength
from generator.solver.beams import Beam, Load, Support
from problem_bank import _skills as skills
from problem_bank._catalogues import largest_first
from problem_bank.strength._stock import shaft_diameter

NONE = "aucune"


@problem(
    "Choix de l’acier d’un arbre",
    topic="Résistance des matériaux",
    level="BTS, BUT",
    minutes=25,
    skill=skills.STRESS,
    labels={"known": "Données connues", "power": "puissance et vitesse", "torque": "couple"},
)
def steel_selection(p: Problem, known: Literal["power", "torque"]) -> None:
    if known == "power":
        P = p.given("P", "puissance transmise", steps(4, 18, 0.5), "kW")
        N = p.given("N", "fréquence de rotation", steps(600, 1500, 10), "tr/min")
    else:
        Mt = p.given("Mt", "moment de torsion", steps(40, 260, 2), "N.m")
    # A shaft sized for strength alone is only stiff enough for its teeth between close bearings.
    L = p.given("L", "distance entre les paliers", steps(70, 100, 2), "mm")
    D = p.given("D", "diamètre primitif de la roue", steps(80, 220, 4), "mm")
    S = p.given("S", "coefficient de sécurité", steps(2, 3.2, 0.1))

    p.context(
        "Un arbre d’une unité de perçage, entraîné par un moteur, transmet sa puissance par une roue dentée placée à "
        "mi-distance de ses deux paliers. Son diamètre est imposé : il reste à choisir son acier."
    )
    p.text(
        r"La denture est droite, d’angle de pression $\alpha = 20\text{°}$. L’arbre est plein, et le moteur ne lui "
        "applique qu’un couple. Les poids, l’effort tranchant et les concentrations de contrainte sont négligés."
    )
    p.figure(centred_wheel, L, D, caption="Modèle de l’arbre")
    p.data()

    if known == "power":
        why = r"La puissance vaut $M_t\,\omega$, avec $\omega$ en rad/s."
        omega = p.step("omega", rotation.angular_speed(N), "rad/s", why)
        Mt = p.step("Mt", rotation.torque(P, omega), "N.m", plausible=(20, 300))
        p.mistake(Mt, P / N, "Fréquence de rotation laissée en tr/min.")
        p.ask(
            "Calculer le moment de torsion $M_t$ entre le moteur et la roue, en valeur absolue.", Mt, skill=skills.POWER
        )

    Ft = p.step("Ft", rotation.tangential_force(Mt, D), "N", "Seul l’effort tangentiel transmet le couple.")
    Fr = p.step(
        "Fr",
        gears.radial_force(Ft),
        "N",
        "L’effort est incliné de l’angle de pression sur la tangente.",
        plausible=(70, 2700),
    )
    p.mistake(Ft, Ft / 2, "Diamètre pris à la place du rayon.")
    p.mistake(Fr, Ft * sin(gears.PRESSURE_ANGLE), "Sinus pris à la place de la tangente.")
    p.ask(
        "Calculer l’effort tangentiel $F_t$ et l’effort radial $F_r$ sur la roue.",
        Ft,
        Fr,
        points=1,
        skill=skills.STATICS,
    )

    why = "Ramenés sur l’axe, les deux efforts sont perpendiculaires à l’arbre : c’est leur résultante qui le fléchit."
    F = p.step("F", strength.magnitude(Ft, Fr), "N", why)
    beam = Beam((0, L / 2, L), (Load(L / 2, Fy=-F),)).held_by(Support(0, "pinned"), Support(L))
    moment = beam.cohesion(0, L / 2).Mfz
    why = "Chaque palier en reçoit la moitié, et le moment est maximal sous la roue."
    Mf = p.step("Mf", moment, "N.m", why, plausible=(4, 650))
    p.mistake(Mf, moment.subs(F, Fr), "Effort tangentiel oublié : il fléchit l’arbre, lui aussi.", kind="formula")
    p.mistake(Mf, moment.subs(F, Ft), "Effort radial oublié.", kind="factor")
    p.mistake(Mf, 2 * Mf, "Moment pris égal à $FL/2$ : chaque palier ne reçoit que $F/2$.")
    p.ask(
        "Calculer le moment fléchissant résultant $M_f$ dans la section la plus sollicitée.",
        Mf,
        points=1.5,
        skill=skills.COHESION,
    )

    ideal = strength.ideal_moment(Mf, Mt, "von mises")
    p.text("D’après le critère de von Mises, l’arbre résiste comme s’il subissait le seul moment fléchissant idéal :")
    p.equations(f"M_i = {p.latex(ideal)}")
    Mi = p.step("Mi", ideal, "N.m", "En $C$, côté moteur, l’arbre est à la fois fléchi et tordu.", plausible=(20, 700))
    p.mistake(Mi, strength.ideal_moment(Mf, Mt, "tresca"), "Facteur 0,75 oublié.", kind="factor")
    p.ask("Calculer le moment idéal $M_i$.", Mi, points=0.5)

    slender = strength.diameter_for_stress(S * Mi, constant(620, "MPa"))
    d = p.given("d", "diamètre de l’arbre", shaft_diameter(slender, 1.4 * slender + constant(1, "mm")), "mm")
    why = r"Ce moment donne à la surface la contrainte $M_i/(I_{Gz}/v)$, où $I_{Gz}/v = \pi d^3/32$."
    sigma = p.step("sigma_eq", strength.bending_stress(Mi, d), "MPa", why, symbol=r"\sigma_{\mathrm{eq}}")
    why = "La contrainte équivalente, majorée par la sécurité, ne doit pas dépasser la limite élastique."
    Re_min = p.step("Re_min", S * sigma, "MPa", why, symbol=r"R_{e\,\mathrm{min}}", plausible=(170, 630))
    p.mistake(Re_min, sigma, "Coefficient de sécurité oublié.")
    p.mistake(Re_min, Re_min / 2, r"Module de torsion $\pi d^3/16$ utilisé.")
    p.ask(
        r"Calculer la limite élastique $R_{e\,\mathrm{min}}$ qui assure le coefficient de sécurité.", Re_min, points=1.5
    )
    _grade(p, d, Re_min)


def _grade(p: Problem, d: Expr, Re_min: Expr) -> None:
    steels = strength.shaft_steels()
    size = Min(d, constant(100, "mm"))
    of_that_size = (steels["over"] < size, steels["up_to"] >= size)
    headings = {"grade": "Nuance", "Re": "$R_e$"}
    p.extract(
        steels,
        headings,
        *of_that_size,
        caption="Aciers pour ce diamètre : laminés (S), ou trempés et revenus",
        across=True,
    )
    p.text("Ces valeurs sont celles de barres de 100 mm ; on les admet pour cet arbre.", when=d > 100)

    best = steels.first("Re", *of_that_size, grade=strength.SHAFT_STEELS[-1])
    possible = Re_min <= best
    weakest = steels.first("grade", *of_that_size, steels["Re"] >= Re_min)
    why = r"On retient la première nuance du tableau telle que $R_e \geq R_{e\,\mathrm{min}}$."
    grade = p.step("grade", choose(possible, weakest, NONE), why=why)
    p.step("Re", steels.first("Re", *of_that_size, steels["Re"] >= Min(Re_min, best)), "MPa", shown=False)
    below = largest_first(steels)
    too_weak = below.first("grade", *of_that_size, below["Re"] < Re_min)
    p.mistake(grade, too_weak, "Nuance juste en dessous : sa limite élastique ne suffit pas.", kind="formula")
    p.text("Aucun de ces aciers ne suffit : il faut un diamètre plus grand.", on="corrige", when=~possible)
    p.ask(
        "Choisir, dans le tableau, la nuance la moins résistante qui convient (« aucune » s’il n’y en a pas).",
        choice(grade, [*strength.SHAFT_STEELS, NONE], "Nuance", lettered=False),
        points=0.75,
        skill=skills.SIZING,
    )
