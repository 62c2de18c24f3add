from generator.authoring import HOUR, Min, Problem, among, choose, constant, near, problem, steps, verdict
from generator.figures.machines.duty_cycle import duty_cycle
from generator.solver import bearings
from generator.solver.bearings import BALL, ROLLER, TAPERED_X
from generator.solver.table import standard_table
from problem_bank import _skills as skills

STOCK = standard_table("tapered_bearings")
RATINGS = sorted(round(1000 * float(rating)) for rating in STOCK.values("C"))
# A machine tool is not asked for more than some ten years of two shifts.
USUAL_LIFE = constant(40_000, "h")


@problem(
    "Durée de vie d’un roulement sous charge variable",
    topic="Roulements",
    level="BTS, IUT",
    minutes=25,
    skill=skills.BEARINGS,
)
def bearing_life(p: Problem) -> None:
    C = p.given("C", "charge dynamique de base", among(*RATINGS), "N")
    e = p.given("e", "seuil du rapport $F_a/F_r$", among(STOCK.nearest("e", C=C)))
    Y = p.given("Y", "coefficient de charge axiale", among(STOCK.nearest("Y", C=C)))
    Fr = p.given("Fr", "charge radiale en phase 2", steps(0.17 * C, 0.25 * C, 50), "N")
    # A tapered bearing always carries the thrust that its radial load induces, about 0,83 e Fr.
    Fa = p.given("Fa", "charge axiale en phase 2, précharge comprise", near(e * Fr, 0.87, 1.4), "N")
    N2 = p.given("N2", "fréquence de rotation en phase 2", steps(200, 560, 10), "tr/min")
    P1 = p.given("P1", "charge équivalente en phase 1", near(Fr, 0.3, 0.65), "N")
    N1 = p.given("N1", "fréquence de rotation en phase 1", steps(700, 1600, 20), "tr/min")
    q1 = p.given("q1", "part du temps passée en phase 1", steps(0.4, 0.85, 0.05))
    p.require(q1 > 0, q1 < 1)

    p.context(
        "Dans une machine à tailler les engrenages, un arbre intermédiaire tourne sur deux roulements à rouleaux "
        "coniques. La machine alterne une finition rapide (phase 1) et une ébauche lente (phase 2). On estime la durée "
        "de vie du roulement le plus chargé, pour prévoir son remplacement."
    )
    caption = "Roulement étudié et cycle de fonctionnement (sans échelle)"
    p.figure(duty_cycle, q1, N1, N2, Fr > P1, caption=caption)
    p.data()
    p.bullets(
        "Le cycle n’a que deux phases, qui occupent les parts $q_1$ et $q_2 = 1 - q_1$ du temps.",
        r"Charge équivalente : $P = F_r$ si $F_a/F_r \le e$ ; sinon $P = 0{,}4\,F_r + Y\,F_a$.",
        "Sous une charge constante $P$, un roulement à rouleaux dure $L_{10} = (C/P)^{10/3}$ millions de tours.",
        r"La charge constante qui le fatigue autant que le cycle est $P_m = (u_1\,P_1^{10/3} + u_2\,P_2^{10/3})^{3/10}$"
        ", où $u_1$ et $u_2$ sont les parts des **tours** effectués dans chaque phase.",
    )

    why = "On situe la charge axiale par rapport à la charge radiale."
    ratio = p.step("ratio", Fa / Fr, why=why, symbol="F_a/F_r", plausible=(0.1, 1))
    counts = p.step("thrust_counts", ratio > e, why="La charge axiale ne compte qu’au-delà du seuil $e$.")
    combined = bearings.combined_load(Fr, Fa, TAPERED_X, Y)
    P2 = p.step("P2", choose(counts, combined, Fr), "N", plausible=(3000, 55_000))
    p.mistake(P2, choose(counts, Fr, combined), "Mauvais cas retenu dans la comparaison de $F_a/F_r$ à $e$.")
    p.ask(
        "Calculer le rapport $F_a/F_r$, puis la charge équivalente $P_2$ de la phase 2.", ratio, P2, points=(0.25, 0.75)
    )

    q2 = p.step("q2", 1 - q1, exact=True)
    why = "Chaque vitesse compte pour la part du temps qu’elle dure."
    N_mean = p.step("N_mean", bearings.time_average((q1, q2), (N1, N2)), "tr/min", why, symbol="N_m")
    p.mistake(N_mean, (N1 + N2) / 2, "Moyenne des deux vitesses, sans tenir compte des durées.")
    p.ask("Calculer la fréquence de rotation moyenne $N_m$.", N_mean, points=0.75)

    why = "En une minute de cycle, le roulement fait $N_m$ tours, dont $q_2\\,N_2$ en phase 2 : c’est la part $u_2$."
    u2 = p.step("u2", bearings.share_of_turns(q2, N2, N_mean), why=why, plausible=(0.01, 0.8))
    p.mistake(u2, q2, "Part du temps prise pour la part des tours.")
    p.ask("Calculer la part $u_2$ des tours effectués en phase 2 (un nombre entre 0 et 1).", u2, points=0.75)

    u1 = p.step("u1", 1 - u2, why="Les autres tours se font en phase 1.")
    p.route(u1, bearings.share_of_turns(q1, N1, N_mean))
    loads = (P1, P2)
    why = "La fatigue se compte en tours : chaque charge pèse pour sa part des tours, et non du temps."
    P_mean = p.step(
        "P_mean", bearings.mean_load((u1, u2), loads, ROLLER), "N", why, symbol="P_m", plausible=(1000, 45_000)
    )
    p.mistake(P_mean, bearings.mean_load((q1, q2), loads, ROLLER), "Charges pondérées par le temps.", kind="factor")
    p.mistake(P_mean, u1 * P1 + u2 * P2, "Moyenne des charges sans l’exposant 10/3.")
    p.ask("Calculer la charge moyenne équivalente $P_m$.", P_mean, points=1.5)

    why = "Le roulement dure autant que sous la charge constante $P_m$."
    L10 = p.step("L10", bearings.rating_life(C, P_mean, ROLLER), "Mtr", why, plausible=(100, 20_000))
    p.mistake(L10, bearings.rating_life(C, P_mean, BALL), "Exposant 3 des billes pris pour 10/3.", kind="factor")
    p.mistake(L10, bearings.rating_life(C, P2, ROLLER), "Charge de la phase 2 prise pour la charge moyenne.")
    why = "Ces tours sont parcourus à la vitesse moyenne."
    L10h = p.step("L10h", bearings.hours(L10, N_mean), "h", why, symbol="L_{10h}", plausible=(5000, 200_000))
    p.mistake(L10h, L10h * HOUR, "Durée laissée en minutes.")
    p.mistake(L10h, bearings.hours(L10, N2), "Vitesse de la phase 2 prise pour la vitesse moyenne.")
    p.require(L10h > 8000, L10h < 180_000)
    p.ask("Calculer la durée de vie $L_{10}$ en millions de tours, puis $L_{10h}$ en heures.", L10, L10h, points=1.5)

    Lh = p.given("Lh", "durée visée", near(Min(L10h, USUAL_LIFE), 0.6, 1.45), "h", shown=False)
    lasts = p.step("lasts", L10h >= Lh, margin=0.08)
    p.ask(
        "Conclure : le roulement atteint-il la durée visée, [[Lh=]] ?",
        verdict(lasts, "La durée visée est atteinte"),
        points=0.5,
        skill=skills.CONCLUDING,
        conclusion=(
            "Au moins neuf roulements sur dix atteindront la durée visée : le roulement convient.",
            "La durée visée n’est pas garantie : il faut prévoir un remplacement, ou un roulement plus gros.",
        ),
    )
