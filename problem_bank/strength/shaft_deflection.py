from generator.authoring import And, Expr, Min, Problem, among, choose, near, problem, steps, verdict
from generator.figures.machines.loaded_beams import centre_loaded_beam
from generator.solver import strength
from generator.solver.beams import Beam, Load, Support, solved_for
from problem_bank import _skills as skills
from problem_bank.strength._cohesion import write_cohesion
from problem_bank.strength._stock import SHAFT_DIAMETERS

CONCLUSIONS = (
    "L’arbre est assez résistant et assez rigide : il convient.",
    "L’arbre ne convient pas : il faut augmenter son diamètre, ou rapprocher ses appuis.",
)


@problem(
    "Charge admissible et flèche d’un arbre",
    topic="Résistance des matériaux",
    level="Lycée, BTS",
    minutes=25,
    skill=skills.STRESS,
    labels={"torsion": "Torsion en service"},
)
def shaft_deflection(p: Problem, torsion: bool) -> None:
    """With `torsion`, moments are in N·m and the last verdict takes in the torque that the shaft transmits."""
    P_max, P = p.variable("P_max", "N"), p.variable("P", "N")
    d = p.given("d", "diamètre de l’arbre", among(*(size for size in SHAFT_DIAMETERS if 16 <= size <= 50)), "mm")
    L = p.given("L", "distance entre les appuis", steps(10 * d, 20 * d, 10), "mm")
    Re = p.given("Re", "limite élastique de l’acier", among(265, 295, 335, 345, 360, 380, 430, 520), "MPa")
    E = p.given("E", "module de Young", among(200_000, 205_000, 210_000), "MPa")
    S_mat = p.given("S_mat", "sécurité liée au matériau", among(1.2, 1.3, 1.4, 1.5))
    S_grav = p.given(
        "S_grav", "sécurité liée aux conséquences", among(1.1, 1.2, 1.3, 1.4, 1.5), symbol=r"S_{\mathrm{cons}}"
    )
    S_prec = p.given("S_prec", "sécurité liée à la précision", among(1.1, 1.2, 1.3, 1.4))

    p.context(
        "Un arbre de renvoi d’une unité de perçage porte une poulie à mi-distance de ses deux paliers. On cherche la "
        "charge qu’il peut recevoir sans se déformer de façon permanente, ni trop fléchir."
    )
    p.text(
        "L’arbre est une poutre cylindrique pleine sur deux appuis, de poids négligeable, chargée en son milieu. "
        f"{'On étudie d’abord la flexion seule' if torsion else 'Seule la flexion est étudiée'}. Le coefficient de "
        "sécurité $S$ est le produit de trois coefficients partiels, qui tiennent compte du matériau, des "
        "conséquences d’une rupture et de la précision du calcul."
    )
    p.figure(centre_loaded_beam, d, L, caption="Modèle de l’arbre")
    p.data()

    S = p.step("S", S_mat * S_grav * S_prec, why="Chaque coefficient partiel réduit à son tour la contrainte permise.")
    sigma_adm = p.step("sigma_adm", Re / S, "MPa", plausible=(80, 370))
    p.mistake(sigma_adm, Re / (S_mat + S_grav + S_prec), "Coefficients partiels additionnés.")
    p.ask(r"Calculer la contrainte admissible $\sigma_{\mathrm{adm}}$.", sigma_adm, points=0.5)

    why = (
        r"La contrainte maximale, $M_{f\,\mathrm{adm}}/(I_{Gz}/v)$ avec $I_{Gz}/v = \pi d^3/32$, atteint la contrainte "
        "admissible."
    )
    unit = "N.m" if torsion else "N.mm"
    Mf_adm = p.step("Mf_adm", strength.moment_for_stress(sigma_adm, d), unit, why, symbol=r"M_{f\,\mathrm{adm}}")
    p.mistake(Mf_adm, 2 * Mf_adm, r"Module de torsion $\pi d^3/16$ utilisé.")
    p.ask(r"Calculer le moment fléchissant $M_{f\,\mathrm{adm}}$ que la section peut supporter.", Mf_adm)

    beam = Beam((0, L / 2, L), (Load(L / 2, Fy=-P_max),)).held_by(Support(0, "pinned"), Support(L))
    moment = beam.cohesion(0, L / 2).Mfz
    p.text("Par symétrie, chaque appui reçoit la moitié de la charge.", on="corrige")
    write_cohesion(p, beam, p.variable("x", "mm"), "ACB", "A")
    why = f"Le moment est maximal en $C$, où il vaut ${p.latex(moment)}$ : on l’égale au moment admissible."
    p.step("P_max", solved_for(P_max, moment - Mf_adm), "N", why, plausible=(250, 60000))
    p.mistake(P_max, P_max / 2, "Moment pris égal à $PL/2$ : chaque appui ne reçoit que $P/2$.")
    p.mistake(P_max, 2 * P_max, "Moment pris égal à $PL/8$, celui d’une charge répartie.")
    p.ask(r"En déduire la charge $P_{\mathrm{max}}$ que permet la résistance de l’arbre.", P_max, points=1.5)

    IGz = p.step(
        "IGz",
        strength.second_moment(d),
        "mm^4",
        "En flexion, il se prend autour d’un diamètre.",
        plausible=(3e3, 1.3e6),
    )
    p.mistake(IGz, 2 * IGz, "Moment quadratique polaire $I_0$ pris à la place de $I_{Gz}$.")
    p.ask("Calculer le moment quadratique $I_{Gz}$ de la section.", IGz, points=0.5)

    sag = -beam.deflection(0, L / 2, E * IGz)
    p.text("Sous une charge $P$, la flèche au milieu de l’arbre vaut :")
    p.equations(f"f = {p.latex(sag.subs(P_max, P))}")
    f_max = p.step("f_max", sag, "mm", plausible=(0.08, 12))
    p.ask(
        r"Calculer la flèche $f_{\mathrm{max}}$ sous la charge $P_{\mathrm{max}}$, en valeur absolue.",
        f_max,
        points=0.75,
    )

    f_adm = p.given("f_adm", "flèche admissible", near(L, 1 / 3000, 1 / 1200), "mm")
    why = "La flèche est proportionnelle à la charge."
    P_f = p.step("P_f", P_max * f_adm / f_max, "N", why, plausible=(50, 32000))
    p.route(P_f, solved_for(P_max, sag - f_adm))
    p.ask("Calculer la charge $P_f$ qui donne la flèche admissible.", P_f, points=0.75)

    P_s = p.given("P_s", "charge en service", near(Min(P_max, P_f), 0.65, 1.3), "N")
    if torsion:
        holds = And(_service_stress(p, moment.subs(P_max, P_s), d) <= sigma_adm, P_s <= P_f)
        why, governs = "L’arbre doit être à la fois assez résistant, torsion comprise, et assez rigide.", ""
    else:
        p.step("governs", choose(P_f < P_max, "la rigidité", "la résistance"), shown=False)
        holds, why = P_s <= Min(P_max, P_f), "L’arbre doit être à la fois assez résistant et assez rigide."
        governs = "C’est [[governs]] qui limite la charge. "
    p.ask(
        "Conclure : l’arbre convient-il pour la charge en service ?",
        verdict(p.step("holds", holds, why=why), "L’arbre convient"),
        points=0.5,
        skill=skills.CONCLUDING,
        conclusion=(governs + CONCLUSIONS[0], governs + CONCLUSIONS[1]),
    )


def _service_stress(p: Problem, moment: Expr, d: Expr) -> Expr:
    Mf = p.step("Mf", moment, "N.m", "En service, la section $C$ est à la fois fléchie et tordue.")
    Mt = p.given("Mt", "moment de torsion en service", near(Mf, 0.6, 1.5), "N.m")
    ideal = strength.ideal_moment(Mf, Mt, "von mises")
    p.text(f"En service, l’arbre est aussi tordu : il résiste comme sous le moment idéal $M_i = {p.latex(ideal)}$.")
    Mi = p.step("Mi", ideal, "N.m")
    sigma = p.step(
        "sigma_eq", strength.bending_stress(Mi, d), "MPa", symbol=r"\sigma_{\mathrm{eq}}", plausible=(5, 250)
    )
    p.mistake(sigma, strength.bending_stress(Mf, d), "Torsion oubliée.")
    p.ask(r"Calculer la contrainte équivalente $\sigma_{\mathrm{eq}}$ en $C$, en service.", sigma)
    return sigma
