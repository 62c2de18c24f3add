from generator.authoring import Max, Min, Problem, among, constant, near, problem, steps, verdict
from generator.figures.machines.washer_stack import washer_stack
from generator.solver import springs
from problem_bank import _skills as skills

# Less would not open the gripper and push the arbor out of its cone.
LEAST_STROKE = constant(4, "mm")


@problem("Empilage de rondelles élastiques", topic="Frottement", level="BTS, CPGE", minutes=20, skill=skills.SIZING)
def belleville_stack(p: Problem) -> None:
    i = p.given("packs", "nombre de paquets", steps(12, 34, 2), symbol="i")
    n = p.given("per_pack", "nombre de rondelles par paquet", among(2, 3, 4), symbol="n")
    e = p.given("e", "épaisseur d’une rondelle", among(1.75, 2, 2.25, 2.5), "mm")
    h = p.given("h", "hauteur libre du cône", steps(0.3 * e, 0.45 * e + 0.05, 0.05), "mm")
    # In a series of washers, the rated force grows as the product of thickness and height.
    rated = near(constant(3700, "MPa") * e * h, 0.85, 1.15, figures=3)
    F75 = p.given("F75", "effort d’une rondelle à la flèche $0{,}75\\,h$", rated, "N")
    why = (
        "Dans la longueur libre $L_0$, un paquet compte pour $n$ épaisseurs et une seule hauteur de cône, puisque ses "
        "rondelles s’emboîtent."
    )
    L0 = p.step("L0", springs.free_length(i, n, e, h), "mm", why, within=0.05, plausible=(40, 390))
    L = p.given("L", "longueur de l’empilage monté", steps(L0 - 0.62 * i * h, L0 - 0.35 * i * h + 0.1, 0.1), "mm")
    p.require(L < L0, i * n * e < L)

    p.context(
        "Sur une machine à tailler les engrenages, un tirant maintient l’arbre porte-fraise dans le cône de la broche. "
        "Il est tendu par des rondelles élastiques, qu’un vérin comprime davantage pour libérer l’outil."
    )
    p.figure(washer_stack, i, n, caption="Empilage monté sur le tirant")
    p.data()
    p.text(
        "L’empilage compte $i$ paquets montés en opposition ; un paquet est fait de $n$ rondelles emboîtées dans le "
        "même sens. La flèche d’une rondelle est la diminution de sa hauteur. Son effort est supposé proportionnel à "
        "cette flèche, et le frottement est négligé."
    )

    p.mistake(L0, i * n * (e + h), "Hauteur du cône comptée pour chaque rondelle d’un paquet.")
    p.ask("Calculer, sans l’arrondir, la longueur libre $L_0$ de l’empilage.", L0, points=0.75)

    why = "Les paquets se partagent l’écrasement ; dans un paquet, toutes les rondelles ont la même flèche."
    s = p.step("s", springs.washer_deflection(L0 - L, i), "mm", why, plausible=(0.15, 0.8))
    p.mistake(s, s / n, "Écrasement partagé entre toutes les rondelles, et non entre les paquets.", kind="formula")
    p.mistake(s, h - s, "Hauteur de cône restante prise pour la flèche.")
    p.ask("Déterminer la flèche $s$ d’une rondelle de l’empilage monté.", s)

    why = r"L’effort est proportionnel à la flèche, et vaut $F_{75}$ pour la flèche $0{,}75\,h$."
    F1 = p.step("F1", springs.washer_force(s, h, F75), "N", why, plausible=(1200, 11000))
    p.mistake(F1, F75 * s / h, "Effort du catalogue attribué à la rondelle aplatie.")
    why = "Les rondelles d’un paquet ajoutent leurs efforts ; chaque paquet transmet le même effort au suivant."
    N = p.step("N", n * F1, "N", why, plausible=(2500, 44000))
    p.mistake(N, i * n * F1, "Efforts de toutes les rondelles ajoutés.", kind="formula")
    p.mistake(N, i * F1, "Montages en série et en parallèle échangés.")
    p.ask("Calculer l’effort $F_1$ d’une rondelle, puis la précharge $N$ du tirant.", F1, N, points=1.5)

    why = "La raideur est le rapport de l’effort à l’écrasement total."
    k = p.step("k", N / (L0 - L), "N/mm", why, plausible=(350, 5000))
    p.route(k, springs.stack_stiffness(i, n, h, F75))
    p.mistake(k, N / s, "Raideur d’un seul paquet.")
    p.ask("Calculer la raideur $k$ de l’empilage.", k, points=0.75)

    spare, before_flat = i * (springs.RATED_SHARE * h - s), 0.95 * i * (h - s)
    # Only a stack that is pinned too short for it gets less than the least stroke.
    shortest = Max(Min(LEAST_STROKE, 0.92 * before_flat), 0.4 * spare)
    longest = Min(Max(1.3 * spare, 1.25 * shortest), before_flat)
    c = p.given("c", "course du tirant au desserrage", steps(shortest, longest, 0.1), "mm", shown=False)
    why = r"La course s’ajoute à l’écrasement, et se partage de même : la flèche atteint $s_{\mathrm{max}}$."
    s_max = p.step("s_max", s + springs.washer_deflection(c, i), "mm", why, plausible=(0.2, 1.2))
    p.require(s_max < h, p.step("stroke", c, "mm", shown=False, margin=0) >= LEAST_STROKE)
    N_max = p.step(
        "N_max", N + k * c, "N", "Il faut vaincre la précharge, puis la raideur sur la course.", plausible=(3000, 65000)
    )
    p.route(N_max, n * springs.washer_force(s_max, h, F75))
    p.mistake(N_max, k * c, "Précharge oubliée.")
    p.ask(
        r"Au desserrage, l’empilage raccourcit encore de [[c=]]. Calculer la flèche $s_{\mathrm{max}}$ d’une rondelle "
        r"et l’effort $N_{\mathrm{max}}$ à exercer sur le tirant.",
        s_max,
        N_max,
        points=1.5,
    )

    s_adm = p.step("s_adm", springs.RATED_SHARE * h, "mm", "Le fabricant limite la flèche.")
    holds = p.step("holds", s_max <= s_adm)
    p.ask(
        r"Conclure : la flèche d’une rondelle reste-t-elle sous $0{,}75\,h$, limite fixée par le fabricant ?",
        verdict(holds, "Flèche admissible"),
        points=0.5,
        skill=skills.CONCLUDING,
        conclusion=(
            "Les rondelles restent dans leur domaine d’emploi : l’empilage convient.",
            "Les rondelles fatigueraient : il faut un empilage plus long, dont plus de paquets se partagent la course.",
        ),
    )
