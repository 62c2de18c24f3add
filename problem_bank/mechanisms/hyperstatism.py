from collections.abc import Callable
from typing import Literal

from generator.authoring import Expr, Problem, among, choices, equal, problem, verdict
from generator.figures import Drawing
from generator.figures.machines.linkage import joint_graph, schema
from generator.solver import joints, mechanisms
from problem_bank import _skills as skills
from problem_bank.mechanisms._designs import STUDIES, Design
from problem_bank.mechanisms._linkages import analysis, placed
from problem_bank.mechanisms._pool import pick, presentation

CONSEQUENCES = {
    "Il est en général plus rigide": True,
    "Il demande des tolérances serrées, ou des réglages au montage": True,
    "La statique seule ne donne pas toutes ses actions de liaison": True,
    "Il ne peut avoir aucun mouvement": False,
    "Il tolère mieux les défauts d’alignement": False,
    "Il demande un actionneur de plus": False,
}


@problem(
    "Mobilité et hyperstatisme",
    topic="Mécanismes",
    level="BTS, CPGE, licence",
    minutes=25,
    skill=skills.MODELLING,
    labels={"joint_names": "Noms des liaisons", "given": "donnés", "hidden": "à lire sur le schéma"},
)
def hyperstatism(p: Problem, joint_names: Literal["given", "hidden"]) -> None:
    hyperstatic = [name for name in STUDIES if name != "floating-nut"]
    mechanism = p.given("mechanism", "mécanisme", among(*hyperstatic, also=["floating-nut"]), shown=False)
    variant = p.given("variant", "variante", among("a", "b"), shown=False)
    first = {name: analysis(study.first.linkage) for name, study in STUDIES.items()}
    second = {name: [analysis(other.linkage) for other in study.variants] for name, study in STUDIES.items()}

    def found(read: Callable[[mechanisms.Analysis], int]) -> Expr:
        return pick(mechanism, {name: read(result) for name, result in first.items()})

    def change(read: Callable[[mechanisms.Analysis], int]) -> Expr:
        gaps = {name: [read(result) - read(first[name]) for result in second[name]] for name in STUDIES}
        return pick(mechanism, {name: pick(variant, dict(zip("ab", gaps[name], strict=True))) for name in STUDIES})

    p.context(
        "Avant de coter les pièces d’un mécanisme, le bureau d’études cherche son degré d’hyperstatisme : c’est le "
        "nombre de conditions géométriques à respecter pour qu’il se monte et fonctionne sans forcer."
    )
    p.text(presentation, mechanism)
    p.figure(drawing, mechanism, caption="Schéma cinématique", on="both")
    if joint_names == "given":
        p.table(joint_table, mechanism, align="cl")
    p.text(
        "Les solides sont indéformables, et les liaisons sans jeu ni frottement. L’étude est menée **dans l’espace**. "
        "La mobilité $m$ est la somme des mobilités utiles et des mobilités internes."
    )

    p.figure(graph, mechanism, caption="Graphe des liaisons", on="corrige")
    why = "Le nombre $p$ de solides, bâti compris, est celui des sommets du graphe."
    solids = p.step("p", found(lambda result: result.solids), why=why, exact=True)
    p.mistake(solids, solids - 1, "Bâti oublié.")
    why = "Chaque solide, sauf le bâti, donne six équations : il y en a $E_s$ en tout."
    Es = p.step("Es", mechanisms.equation_count(solids), why=why, exact=True)
    p.mistake(Es, 6 * solids, "Bâti compté parmi les solides isolés.")
    p.mistake(Es, Es / 2, "Trois équations par solide, comme dans un problème plan.")
    p.ask(
        "Donner le nombre $p$ de solides, bâti compris, et le nombre $E_s$ d’équations que fournit la statique.",
        solids,
        Es,
        points=(0.5, 1),
    )

    p.table(unknowns_table, mechanism, align="lcc", on="corrige")
    why = "On additionne les inconnues de toutes les liaisons."
    Ns = p.step("Ns", found(lambda result: result.unknowns), why=why, exact=True, plausible=(10, 30))
    count = pick(mechanism, {name: len(study.first.linkage.sites) for name, study in STUDIES.items()})
    p.mistake(Ns, 6 * count - Ns, "Degrés de liberté comptés à la place des inconnues statiques.")
    p.ask("Calculer le nombre total $N_s$ d’inconnues statiques des liaisons.", Ns, points=3)

    p.text(mobilities, mechanism, on="corrige")
    m = p.step("m", found(lambda result: result.mobility), exact=True, plausible=(1, 4))
    p.mistake(m, 1, "Mobilités internes oubliées.")
    why = "Seules $E_s - m$ équations portent sur les actions de liaison : $h$ est le nombre d’inconnues en trop."
    h = p.step("h", mechanisms.hyperstatism(Ns, m, Es), why=why, exact=True, plausible=(0, 8))
    p.mistake(h, Ns - Es, "Mobilité oubliée.")
    p.text(lambda name: STUDIES[name].conditions, mechanism, on="corrige")
    p.ask("Déterminer la mobilité $m$, puis le degré d’hyperstatisme $h$.", m, h, points=(0.5, 2))

    why = "Plusieurs liaisons suppriment un même mouvement : elles se partagent l’effort, et doivent s’accorder."
    p.ask(
        "Choisir les affirmations vraies pour un mécanisme hyperstatique, comparé à un mécanisme isostatique.",
        choices("consequences", CONSEQUENCES, "Affirmations vraies", why=why),
        points=1,
    )

    p.heading("Étude d’une variante")
    p.text(lambda name, letter: design(name, letter).change, mechanism, variant, on="both")
    p.figure(drawing, mechanism, variant, caption="Schéma cinématique de la variante")
    p.figure(graph, mechanism, variant, caption="Graphe des liaisons de la variante", on="corrige")
    p.table(unknowns_table, mechanism, variant, align="lcc", on="corrige")
    # Worked as changes, so that an error on the first design is not paid for twice.
    dNs = p.step("dNs", change(lambda result: result.unknowns), symbol=r"\Delta N_s", exact=True, shown=False)
    why = "On additionne de nouveau, ou on ajoute à $N_s$ ce que changent les liaisons modifiées, [[dNs=]]."
    Ns2 = p.step("Ns2", Ns + dNs, why=why, symbol="N'_s", exact=True, plausible=(10, 30))
    p.ask("Calculer le nombre $N'_s$ d’inconnues statiques de la variante.", Ns2, points=2.5)

    p.text(mobilities, mechanism, variant, on="corrige")
    dm = p.step("dm", change(lambda result: result.mobility), exact=True, shown=False)
    m2 = p.step("m2", m + dm, symbol="m'", exact=True, shown=False)
    dp = p.step("dp", change(lambda result: result.solids), exact=True, shown=False)
    Es2 = p.step("Es2", Es + 6 * dp, symbol="E'_s", exact=True, shown=False)
    why = "La variante a donc [[m2=]], pour [[Es2=]] équations."
    h2 = p.step("h2", mechanisms.hyperstatism(Ns2, m2, Es2), why=why, symbol="h'", exact=True, plausible=(0, 8))
    p.mistake(h2, h2 - dm, "Nouvelles mobilités internes oubliées.")
    isostatic = p.step("isostatic", equal(h2, 0))
    p.ask(
        "Calculer son degré d’hyperstatisme $h'$. Conclure : la variante est-elle isostatique ?",
        h2,
        verdict(isostatic, "La variante est isostatique"),
        points=(0.75, 0.25),
        conclusion=(
            "Le degré passe de [[h]] à 0 : la variante se monte sans forcer, malgré de petits défauts de géométrie.",
            "Le degré passe de [[h]] à [[h2]] : la variante demande une cotation précise, du jeu ou un réglage.",
        ),
    )


def design(mechanism: str, variant: str = "") -> Design:
    study = STUDIES[mechanism]
    return study.variants["ab".index(variant)] if variant else study.first


def drawing(mechanism: str, variant: str = "") -> Drawing:
    return schema(design(mechanism, variant).linkage)


def graph(mechanism: str, variant: str = "") -> Drawing:
    sites = design(mechanism, variant).linkage.sites
    return joint_graph([(site.inner, site.outer, f"{site.kind} (${site.name}$)") for site in sites])


def joint_table(mechanism: str) -> list[list[str]]:
    return [["Point", "Liaison"], *([f"${site.name}$", placed(site)] for site in design(mechanism).linkage.sites)]


def unknowns_table(mechanism: str, variant: str = "") -> list[list[str]]:
    sites = design(mechanism, variant).linkage.sites
    counts = [(joints.freedoms(site.kind), joints.unknowns(site.kind)) for site in sites]
    rows = [[f"En ${site.name}$ : {placed(site)}", *map(str, pair)] for site, pair in zip(sites, counts, strict=True)]
    total = ["**Total**", *(str(sum(column)) for column in zip(*counts, strict=True))]
    return [["Liaison", "Degrés de liberté $n_c$", "Inconnues $n_s = 6 - n_c$"], *rows, total]


def mobilities(mechanism: str, variant: str = "") -> str:
    internal = design(mechanism, variant).internal
    useful = "Il y a une mobilité utile : le mouvement d’entrée fixe celui de la sortie."
    if not internal:
        return f"{useful} L’entrée bloquée, aucune pièce ne peut bouger : il n’y a pas de mobilité interne."
    return f"{useful} L’entrée bloquée, il reste en mobilité interne {', et '.join(internal)}."
