from generator.authoring import Max, Problem, among, atan, choose, near, problem, sin, steps, verdict
from generator.figures.machines.shaft_joints import cone_and_lugs
from generator.solver import cones
from problem_bank import _skills as skills


@problem("Emmanchement conique", topic="Frottement", level="BTS, CPGE", minutes=20, skill=skills.FRICTION)
def cone_torque(p: Problem) -> None:
    N = p.given("N", "effort axial du tirant", steps(8000, 26000, 100), "N")
    f = p.given("f", "facteur de frottement", among(0.08, 0.09, 0.1, 0.11, 0.12, 0.14, 0.15))
    r2 = p.given("r2", "grand rayon de la portée", steps(16, 28), "mm")
    r1 = p.given("r1", "petit rayon de la portée", steps(0.58 * r2, 0.76 * r2, 0.5), "mm")
    taper = p.given("taper", "conicité", steps(0.16, 0.36, 0.01), symbol="c")
    p.require(r1 < r2)

    p.context(
        "Sur une machine à tailler les engrenages, l’arbre porte-fraise est tiré dans le cône de la broche. Pour "
        "tailler un acier plus dur, on vérifie que le cône et ses deux tenons transmettent le couple de coupe."
    )
    p.figure(cone_and_lugs, r1, r2, taper, caption="Nez de broche en coupe, et collerette vue de la broche")
    p.data()

    why = "La conicité compare des diamètres : elle vaut deux fois la tangente du demi-angle au sommet $\\alpha$."
    alpha = p.step("alpha", cones.half_angle(taper), "deg", why, plausible=(4, 11))
    p.mistake(alpha, atan(taper), "Conicité confondue avec la pente.", kind="factor")
    p.text(
        r"La conicité est $c = 2\tan\alpha$. La pression sur le cône est uniforme, et le frottement est négligé dans "
        "l’équilibre axial. Le cône transmet par adhérence, au plus, le couple :"
    )
    p.equations(f"C_f = {p.latex(cones.slip_torque(f, N, r1, r2, alpha))}")
    p.ask(r"Calculer le demi-angle au sommet $\alpha$ du cône.", alpha, points=0.5)

    why = "En projection sur l’axe, la pression agit sur la couronne de rayons $r_1$ et $r_2$."
    p_cone = p.step("p_cone", cones.pressure(N, r1, r2), "MPa", why, symbol="p_c", plausible=(4, 80))
    p.mistake(p_cone, p_cone * sin(alpha), "Effort axial divisé par l’aire du cône, sans projection.", kind="formula")
    p.ask("Calculer la pression $p_c$ sur la portée conique.", p_cone)

    why = r"L’effet de coin multiplie par $1/\sin\alpha$ le couple d’un contact plan."
    Cf = p.step("Cf", cones.slip_torque(f, N, r1, r2, alpha), "N.m", why, plausible=(40, 1200))
    p.mistake(Cf, Cf * sin(alpha), "Effet de coin oublié.", kind="formula")
    p.mistake(Cf, 2 * Cf, "Diamètres pris à la place des rayons.")
    p.ask("Calculer le couple $C_f$ transmissible par adhérence.", Cf)

    usual = p.given("C_usual", "couple habituel", near(Cf, 0.6, 1.35), "N.m", symbol="C_0", shown=False)
    p.ask(
        "Indiquer si l’adhérence suffit à transmettre le couple des usinages habituels, [[C_usual=]].",
        verdict(
            p.step("grips", Cf >= usual, why="Le cône ne glisse pas tant que le couple reste sous $C_f$."),
            "L’adhérence suffit",
        ),
        points=0.5,
        conclusion=(
            "Pour ces usinages, le cône entraîne seul l’outil.",
            "Même pour ces usinages, les tenons travaillent.",
        ),
    )

    locks = p.step(
        "locks", cones.is_self_locking(f, alpha), why="Le frottement retient le cône si sa pente est assez faible."
    )
    p.ask(
        r"Indiquer si le cône reste coincé quand on relâche le tirant, ce qui se produit si $\tan\alpha < f$.",
        verdict(locks, "Le cône reste coincé"),
        points=0.5,
        conclusion=("Il faudra chasser l’arbre pour le démonter.", "L’arbre se dégage de lui-même."),
    )

    C = p.given("C_needed", "couple du nouvel usinage", near(Cf, 1.8, 3.5), "N.m", symbol="C")
    d = p.given("spacing", "distance entre les centres des tenons", steps(3 * r2, 3.6 * r2 + 2, 2), "mm", symbol="d")
    a = p.given("lug_length", "longueur de contact d’un tenon", steps(0.6 * r2, 0.85 * r2), "mm", symbol="a")
    b = p.given("lug_height", "hauteur de contact d’un tenon", steps(6, 10), "mm", symbol="b")
    p.text(
        "Les deux tenons transmettent à parts égales ce qui, du couple $C$, dépasse $C_f$. Chacun porte, avec une "
        "pression uniforme, sur un rectangle de côtés $a$ et $b$."
    )
    why = "Les tenons reprennent ce que l’adhérence ne transmet pas."
    C_lug = p.step("C_lug", choose(Cf < C, C - Cf, 0), "N.m", why, symbol="C_t")
    why = "Les deux efforts, opposés et distants de $d$, forment un couple."
    F_lug = p.step("F_lug", C_lug / d, "N", why, symbol="F_t", plausible=(300, 45000))
    p.mistake(F_lug, 2 * F_lug, "Un seul tenon compté.")
    p.mistake(F_lug, F_lug / 2, "Distance $d$ prise pour le bras de levier de chaque tenon.")
    p.mistake(F_lug, C / d, "Adhérence du cône oubliée.", kind="term")
    p_lug = p.step(
        "p_lug",
        F_lug / (a * b),
        "MPa",
        "Cet effort se répartit sur le rectangle de contact.",
        symbol="p_t",
        plausible=(20, 160),
    )
    p.require(p_lug > 25, p_lug < 150)
    p.ask("Calculer l’effort $F_t$ sur un tenon, puis la pression $p_t$ sur son flanc.", F_lug, p_lug, points=(1, 0.5))

    allowed = steps(Max(0.7 * p_lug, 20), Max(1.4 * p_lug, 40), 5)
    p_adm = p.given("p_adm", "pression admissible sur un tenon", allowed, "MPa")
    holds = p.step("holds", p_lug <= p_adm)
    p.ask(
        "Conclure : les tenons résistent-ils au matage ?",
        verdict(holds, "Les tenons résistent"),
        points=0.5,
        skill=skills.CONCLUDING,
        conclusion=(
            "La pression reste admissible : la liaison transmet le couple demandé.",
            "Les tenons se materaient : il faut agrandir leur surface de contact.",
        ),
    )
