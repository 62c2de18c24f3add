from generator.authoring import Expr, Min, Problem, choice, choose, constant, problem, sin, steps
from generator.figures.machines.loaded_beams import centred_wheel
from generator.solver import gears, rotation, strength
from generator.solver.beams import Beam, Load, Support

NONE = "aucune"


@problem("Choix de l’acier d’un arbre", topic="Résistance des matériaux", level="BTS, BUT", minutes=25)
def steel_selection(p: Problem) -> None:
    P = p.given("P", "puissance transmise", steps(4, 18, 0.5), "kW")
    N = p.given("N", "fréquence de rotation", steps(600, 1500, 10), "tr/min")
    L = p.given("L", "distance entre les paliers", steps(140, 320, 10), "mm")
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

    omega = p.step("omega", rotation.angular_speed(N), "rad/s", "On convertit la fréquence de rotation.")
    Mt = p.step("Mt", rotation.torque(P, omega), "N.m", plausible=(20, 300))
    p.mistake(Mt, P / N, "Fréquence de rotation laissée en tr/min.")
    p.ask("Calculer le moment de torsion $M_t$ entre le moteur et la roue.", Mt)

    Ft = p.step("Ft", rotation.tangential_force(Mt, D), "N", "Seul l’effort tangentiel transmet le couple.")
    Fr = p.step("Fr", gears.radial_force(Ft), "N", plausible=(70, 2700))
    p.mistake(Ft, Ft / 2, "Diamètre pris à la place du rayon.", credit=0.5)
    p.mistake(Fr, Ft * sin(gears.PRESSURE_ANGLE), "Sinus pris à la place de la tangente.")
    p.ask("Calculer l’effort tangentiel $F_t$ et l’effort radial $F_r$ sur la roue.", Ft, Fr, points=1)

    why = "Ramenés sur l’axe, les deux efforts sont perpendiculaires à l’arbre : c’est leur résultante qui le fléchit."
    F = p.step("F", strength.magnitude(Ft, Fr), "N", why)
    beam = Beam((0, L / 2, L), (Load(L / 2, Fy=-F),)).held_by(Support(0, "pinned"), Support(L))
    moment = beam.cohesion(0, L / 2).Mfz
    why = "Chaque palier en reçoit la moitié, et le moment est maximal sous la roue."
    Mf = p.step("Mf", moment, "N.m", why, plausible=(7, 650))
    p.mistake(Mf, moment.subs(F, Fr), "Effort tangentiel oublié : il fléchit l’arbre, lui aussi.", credit=0.5)
    p.mistake(Mf, moment.subs(F, Ft), "Effort radial oublié.", credit=0.5)
    p.mistake(Mf, 2 * Mf, "Moment pris égal à $FL/2$ : chaque palier ne reçoit que $F/2$.")
    p.ask("Calculer le moment fléchissant résultant $M_f$ dans la section la plus sollicitée.", Mf, points=1.5)

    ideal = strength.ideal_moment(Mf, Mt, "von mises")
    p.text("D’après le critère de von Mises, l’arbre résiste comme s’il subissait le seul moment fléchissant idéal :")
    p.equations(f"M_i = {p.latex(ideal)}")
    Mi = p.step("Mi", ideal, "N.m", plausible=(20, 700))
    p.mistake(Mi, strength.ideal_moment(Mf, Mt, "tresca"), "Facteur 0,75 oublié.", credit=0.5)
    p.ask("Calculer le moment idéal $M_i$.", Mi, points=0.5)

    slender = strength.diameter_for_stress(S * Mi, constant(620, "MPa"))
    d = p.given("d", "diamètre de l’arbre", steps(slender, 1.4 * slender + constant(1, "mm")), "mm")
    sigma = p.step("sigma_eq", strength.bending_stress(Mi, d), "MPa", symbol=r"\sigma_{\mathrm{eq}}")
    why = "La contrainte équivalente, majorée par la sécurité, ne doit pas dépasser la limite élastique."
    Re_min = p.step("Re_min", S * sigma, "MPa", why, symbol=r"R_{e\,\mathrm{min}}", plausible=(170, 630))
    p.mistake(Re_min, sigma, "Coefficient de sécurité oublié.", credit=0.5)
    p.mistake(Re_min, Re_min / 2, r"Module de torsion $\pi d^3/16$ utilisé.", credit=0.5)
    p.ask(
        r"Calculer la limite élastique $R_{e\,\mathrm{min}}$ qui assure le coefficient de sécurité.", Re_min, points=1.5
    )
    _grade(p, d, Re_min)


def _grade(p: Problem, d: Expr, Re_min: Expr) -> None:
    steels = strength.shaft_steels()
    size = Min(d, constant(100, "mm"))
    of_that_size = (steels["over"] < size, steels["up_to"] >= size)
    headings = {"grade": "Nuance", "state": "État", "Re": "$R_e$"}
    p.extract(steels, headings, *of_that_size, caption="Aciers disponibles, pour ce diamètre")
    p.text("Ces valeurs sont celles de barres de 100 mm ; on les admet pour cet arbre.", when=d > 100)

    best = steels.first("Re", *of_that_size, grade=strength.SHAFT_STEELS[-1])
    possible = Re_min <= best
    weakest = steels.first("grade", *of_that_size, steels["Re"] >= Re_min)
    why = r"On retient la première nuance du tableau telle que $R_e \geq R_{e\,\mathrm{min}}$."
    grade = p.step("grade", choose(possible, weakest, NONE), why=why)
    p.step("Re", steels.first("Re", *of_that_size, steels["Re"] >= Min(Re_min, best)), "MPa", shown=False)
    p.text(
        "En acier [[grade]] ([[Re=]]), l’arbre reste élastique avec la sécurité voulue.", on="corrige", when=possible
    )
    p.text("Aucun de ces aciers ne suffit : il faut un diamètre plus grand.", on="corrige", when=~possible)
    p.ask(
        "Choisir, dans le tableau, la nuance la moins résistante qui convient (« aucune » s’il n’y en a pas).",
        choice(grade, [*strength.SHAFT_STEELS, NONE], "Nuance", lettered=False),
    )
