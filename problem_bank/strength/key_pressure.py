from generator.authoring import Max, Problem, constant, pi, problem, root, steps, verdict
from generator.figures.machines.shaft_joints import keyed_hub
from generator.solver import keys, rotation


@problem("Clavette au matage", topic="Résistance des matériaux", level="Lycée, BTS", minutes=15)
def key_pressure(p: Problem) -> None:
    C = p.given("C", "couple à transmettre", steps(4, 45, 0.2), "N.m")
    # The shaft is sized in torsion, and the hub is in proportion.
    least = Max(root(16 * C / (pi * constant(50, "MPa")), 3), constant(7, "mm"))
    D = p.given("D", "diamètre de l’arbre", steps(least, 1.4 * least), "mm")
    L = p.given("L", "longueur du moyeu", steps(1.2 * D, 2.2 * D), "mm")
    Lc = p.given("Lc", "longueur de la clavette", steps(1.2 * L, 1.6 * L + 2, 2), "mm")
    p.require(Lc >= L)

    p.context(
        "Dans une perceuse à deux vitesses, les roues dentées entraînent l’arbre de sortie par une clavette. On "
        "vérifie que ses flancs ne se matent pas lorsque le foret se bloque."
    )
    p.figure(keyed_hub, D, L, Lc, caption="Liaison par clavette, en coupes longitudinale et transversale")
    p.data()
    p.text(
        "La clavette est de forme B, à bouts droits. Elle transmet seule le couple, par un effort $F$ supposé appliqué "
        "au rayon $D/2$. La pression est uniforme sur la partie du flanc qui dépasse de l’arbre et touche le moyeu ; "
        "on néglige les chanfreins et la courbure de l’arbre."
    )
    table = keys.sizes()
    p.extract(
        table,
        {"over": "$D$ au-delà de", "up_to": "jusqu’à, inclus", "b": "$b$", "h": "$h$", "t1": "$t_1$"},
        table["up_to"] > 0.65 * D,
        table["over"] < 1.5 * D,
        caption="Clavettes parallèles",
    )

    b = p.step("b", keys.standard("b", D), "mm", "La largeur se lit sur la même ligne du tableau.")
    h = p.step("h", keys.standard("h", D), "mm", "On lit la ligne du tableau qui contient $D$.")
    t1 = p.step("t1", keys.standard("t1", D), "mm")
    e = p.step("e", keys.bearing_height(h, t1), "mm", "Seul ce qui dépasse de l’arbre porte sur le moyeu.", within=0.01)
    p.mistake(e, h / 2, "Demi-hauteur de la clavette prise, sans lire la profondeur de la rainure.", credit=0.5)
    p.mistake(e, t1, "Hauteur en contact avec l’arbre, et non avec le moyeu.")
    p.ask("Déterminer la hauteur $e$ de contact entre la clavette et le moyeu.", e, points=0.75)

    S = p.step("S", e * L, "mm^2", "La clavette ne porte que sur la longueur du moyeu.", plausible=(6, 160))
    p.mistake(S, e * Lc, "Longueur totale de la clavette prise pour la longueur de contact.")
    p.ask("Calculer l’aire $S$ de cette surface de contact.", S, points=0.5)

    why = "Le moment de $F$ par rapport à l’axe équilibre le couple."
    F = p.step("F", rotation.tangential_force(C, D), "N", why, plausible=(600, 6000))
    p.mistake(F, F / 2, "Diamètre pris à la place du rayon.", credit=0.5)
    p.ask("Calculer l’effort $F$ sur le flanc de la clavette.", F, points=0.75)

    pressure = p.step("p", F / S, "MPa", plausible=(15, 220))
    p.ask("En déduire la pression de matage $p$.", pressure, points=0.75)

    why = "La section cisaillée sépare l’arbre du moyeu : c’est un rectangle de côtés $b$ et $L$."
    tau = p.step("tau", keys.shear_stress(F, b, L), "MPa", why, plausible=(5, 90))
    p.mistake(tau, keys.shear_stress(F, b, Lc), "Longueur totale de la clavette prise.", credit=0.5)
    p.ask(
        r"Calculer la contrainte moyenne de cisaillement $\tau$ dans la clavette, sur la longueur $L$.",
        tau,
        points=0.75,
    )

    allowed = steps(Max(0.7 * pressure, 20), Max(1.4 * pressure, 40), 5)
    p_adm = p.given("p_adm", "pression admissible", allowed, "MPa")
    why = r"À la limite, la pression vaut $p_{\mathrm{adm}}$."
    L_min = p.step("L_min", keys.least_length(F, e, p_adm), "mm", why, plausible=(5, 75))
    p.route(L_min, L * pressure / p_adm)
    p.ask(r"Calculer la longueur de contact minimale $L_{\mathrm{min}}$ qui évite le matage.", L_min)

    holds = p.step("holds", pressure <= p_adm)
    p.route(holds, L_min <= L)
    p.ask(
        "Conclure : la clavette résiste-t-elle au matage ?",
        verdict(holds, "La clavette résiste"),
        points=0.5,
        conclusion=(
            "La pression reste admissible : la liaison convient.",
            "Les flancs se materaient : il faut allonger le moyeu, ou passer à des cannelures.",
        ),
    )
