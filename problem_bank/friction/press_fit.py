from generator.authoring import Problem, among, near, problem, steps, verdict
from generator.figures.machines.shaft_joints import press_fit as section
from generator.solver import press_fits
from problem_bank import _skills as skills


@problem("Assemblage fretté", topic="Frottement", level="BTS, CPGE", minutes=25, skill=skills.FRICTION)
def press_fit(p: Problem) -> None:
    D = p.given("D", "diamètre de l’emmanchement", steps(45, 90, 5), "mm")
    d = p.given("d", "diamètre intérieur de l’arbre", steps(0.35 * D, 0.6 * D), "mm")
    De = p.given("De", "diamètre extérieur du moyeu", steps(1.5 * D, 2.1 * D + 5, 5), "mm")
    L = p.given("L", "longueur de l’emmanchement", steps(0.9 * D, 1.4 * D), "mm")
    f = p.given("f", "facteur de frottement", among(0.08, 0.1, 0.12, 0.15))
    E = p.given("E", "module d’Young des deux pièces", 210000, "MPa", shown=False)
    sigma = p.given("sigma_vm", "contrainte maximale dans l’arbre", steps(45, 130, 0.2), "MPa", symbol=r"\sigma_{VM}")
    p.require(d >= 0, d < D, De > D)

    p.context(
        "Sur une machine à tailler les engrenages, une roue dentée est frettée sur la broche. Un calcul par éléments "
        "finis a donné la contrainte due au frettage : on en déduit le couple que l’assemblage peut transmettre."
    )
    p.figure(section, D, d, De, L, caption="Moyeu fretté sur l’arbre")
    p.data()

    why = (
        r"Dans un arbre creux, la contrainte est maximale en $\rho = d/2$, où $\sigma_r = 0$ : on a alors "
        r"$\sigma_{VM} = |\sigma_\theta| = 2\,p\,D^2/(D^2 - d^2)$."
    )
    p.text(why, on="corrige", when=d > 0)
    p.text(r"Dans un arbre plein, $\sigma_r = \sigma_\theta = -p$ en tout point.", on="corrige", when=d <= 0)
    pressure = p.step("p", press_fits.pressure_from_stress(sigma, D, d), "MPa", plausible=(12, 60))
    p.mistake(pressure, 2 * pressure, "Facteur 2 oublié dans la contrainte à l’intérieur de l’arbre.")
    p.mistake(pressure, sigma / press_fits.wall_factor(D, d), "Contrainte circonférentielle prise en surface.")
    rho = p.variable("rho", "mm")
    p.text(
        "La pression de contact $p$ est uniforme, et la contrainte axiale est nulle. Les formules de Lamé donnent les "
        r"contraintes dans l’arbre, au rayon $\rho$ :"
    )
    p.equations(
        rf"\sigma_r = {p.latex(press_fits.radial_stress(pressure, D, d, rho))}",
        rf"\sigma_\theta = {p.latex(press_fits.hoop_stress(pressure, D, d, rho))}",
    )
    von_mises = r"La contrainte de von Mises, $\sqrt{\sigma_r^2 + \sigma_\theta^2 - \sigma_r\,\sigma_\theta}$,"
    p.text(rf"{von_mises} atteint son maximum $\sigma_{{VM}}$ sur la paroi intérieure de l’arbre.", when=d > 0)
    p.text(rf"{von_mises} vaut $\sigma_{{VM}}$ dans tout l’arbre.", when=d <= 0)
    p.ask("Déterminer la pression de contact $p$.", pressure, points=1.5)

    why = r"Sous l’effort axial $F_a$ qui fait glisser, le frottement $f\,p$ agit sur toute l’aire $\pi\,D\,L$."
    Fa = p.step("Fa", press_fits.slip_force(f, pressure, D, L), "N", why, plausible=(5000, 320_000))
    p.mistake(Fa, f * pressure * D * L, "Aire projetée prise pour l’aire de contact.", kind="formula")
    p.ask("Calculer l’effort axial $F_a$ qui, appliqué seul, ferait glisser le moyeu.", Fa)

    why = "Le même effort de frottement, devenu tangentiel, agit au rayon $D/2$."
    C = p.step("C", Fa * D / 2, "N.m", why, plausible=(120, 14500))
    p.route(C, press_fits.slip_torque(f, pressure, D, L))
    p.mistake(C, 2 * C, "Diamètre pris à la place du rayon.")
    p.ask("Calculer le couple $C$ transmissible en l’absence d’effort axial.", C)

    hoop, interference = press_fits.hub_stress(pressure, D, De), press_fits.interference(pressure, D, d, De, E)
    sigma_hub = p.step(
        "sigma_hub",
        hoop,
        "MPa",
        "La pression dilate le moyeu, qui est donc tendu.",
        symbol=r"\sigma_m",
        plausible=(18, 160),
    )
    delta = p.step(
        "delta",
        interference,
        "mm",
        "Le serrage cumule la dilatation du moyeu et la contraction de l’arbre.",
        plausible=(0.008, 0.11),
    )
    p.mistake(delta, delta / 2, "Serrage calculé au rayon.")
    p.ask(
        rf"Calculer la contrainte circonférentielle dans l’alésage du moyeu, $\displaystyle \sigma_m = {p.latex(hoop)}$"
        rf", puis le serrage au diamètre, $\displaystyle \delta = {p.latex(interference)}$, avec [[E=]].",
        sigma_hub,
        delta,
        points=(0.5, 1),
        skill=skills.STRESS,
    )

    s = p.given("s", "coefficient de sécurité exigé", among(1.5, 1.8, 2, 2.5), symbol="s_0")
    needed = p.given("C_needed", "couple en service", near(C / s, 0.7, 1.3), "N.m", symbol="C_s")
    safety = p.step(
        "safety",
        C / needed,
        why="On compare le couple qui ferait glisser au couple en service.",
        symbol="s",
        plausible=(1, 4),
    )
    p.mistake(safety, needed / C, "Rapport inversé.")
    p.require(safety > 1, safety < 4)
    holds = p.step("holds", safety >= s)
    p.ask(
        "Calculer le coefficient de sécurité $s$ au glissement, puis conclure : le frettage convient-il ?",
        safety,
        verdict(holds, "Le frettage convient"),
        points=1,
        skill=skills.CONCLUDING,
        conclusion=(
            "Le frettage transmet le couple en service avec la sécurité exigée.",
            "La sécurité exigée n’est pas atteinte : il faut augmenter le serrage, ou allonger l’emmanchement.",
        ),
    )
