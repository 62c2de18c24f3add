from generator.authoring import (
    Expr,
    Problem,
    Table,
    among,
    choice,
    choose,
    constant,
    equal,
    near,
    problem,
    rubric,
    steps,
    verdict,
)
from generator.figures.machines.bearing_mounting import key_and_groove, mounting_model, mounting_to_complete
from generator.solver.table import standard_table

SEATS = standard_table("bearing_seats")
KEYS = standard_table("parallel_keys")
RINGS = standard_table("retaining_rings")

INNER, OUTER = "les bagues intérieures", "les bagues extérieures"
# For each mechanism: what the sujet says of it, the rings that turn, and whether the load turns with them.
MECHANISMS = {
    "réducteur": ("L’arbre d’un réducteur tourne dans son carter ; il est chargé par un engrenage.", INNER, False),
    "tambour": ("L’arbre d’un tambour moteur tourne dans deux paliers ; il est chargé par la bande.", INNER, False),
    "renvoi": ("Un arbre de renvoi tourne dans le bâti ; il est chargé par la tension d’une courroie.", INNER, False),
    "treuil": ("L’arbre d’un treuil tourne dans le bâti ; il est chargé par un câble vertical.", INNER, False),
    "galet": ("Un galet porteur tourne autour d’un axe fixe ; il est chargé par le poids de la bande.", OUTER, False),
    "poulie": ("Une poulie folle tourne autour d’un axe fixe ; elle est chargée par sa courroie.", OUTER, False),
    "roue": ("Une roue de chariot tourne autour d’une fusée fixe ; elle porte le poids du chariot.", OUTER, False),
    "crible": ("L’arbre d’un crible tourne dans son carter ; il est chargé par son propre balourd.", INNER, True),
    "vibreur": ("Le moyeu d’un vibreur tourne sur un axe fixe ; il est chargé par son propre balourd.", OUTER, True),
}


@problem("Montage de roulements", topic="Roulements", level="Lycée, BTS", minutes=45)
def bearing_mounting(p: Problem) -> None:
    fixed = p.given("fixed", "palier fixe", among("A", "B"), shown=False)
    p.context(
        "Une installation de convoyage compte de nombreux guidages sur roulements. On applique les règles de montage à "
        "l’un d’eux, puis on dessine le guidage de l’arbre de sortie du réducteur."
    )
    p.heading("Règles de montage")
    tight = _tight_rings(p)
    _seats(p, tight)
    _stops(p, tight, fixed)
    p.heading("Guidage d’un arbre de sortie")
    _standard_parts(p)
    _drawing(p, fixed)


def _tight_rings(p: Problem) -> Expr:
    mechanism = p.given("mechanism", "mécanisme étudié", among(*MECHANISMS), shown=False)
    p.text(lambda name: f"**Cas étudié.** {MECHANISMS[name][0]} Il y a deux roulements, A et B.", mechanism, on="both")
    rings: Expr = None
    for name, (_wording, turning, load_turns) in MECHANISMS.items():
        loaded_all_round = {INNER: OUTER, OUTER: INNER}[turning] if load_turns else turning
        rings = loaded_all_round if rings is None else choose(equal(mechanism, name), loaded_all_round, rings)
    p.text(_which_rings_turn, mechanism, on="corrige")
    why = "Une bague qui tourne par rapport à la direction de la charge est serrée, sinon elle roulerait sur sa portée."
    tight = p.step("tight", rings, why=why)
    p.ask("Indiquer les bagues à monter serrées.", choice(tight, [INNER, OUTER], "Bagues serrées"))
    return tight


def _which_rings_turn(mechanism: str) -> str:
    _wording, turning, load_turns = MECHANISMS[mechanism]
    load = "et la charge du balourd tourne avec elles" if load_turns else "alors que la charge garde sa direction"
    return f"Ici, {turning} tournent, {load}."


def _seats(p: Problem, tight: Expr) -> None:
    C = p.given("C", "charge dynamique de base", steps(12000, 56000, 500), "N", shown=False)
    P = p.given("P", "charge équivalente", near(C, 0.025, 0.19), "N", shown=False)
    p.text("Chaque roulement a une charge dynamique de base [[C=]] et reçoit une charge équivalente [[P=]].")
    headings = {
        "load": "Charge",
        "up_to": "$P/C$ jusqu’à",
        "shaft_tight": "Arbre, serré",
        "shaft_sliding": "Arbre, glissant",
        "housing_tight": "Logement, serré",
        "housing_sliding": "Logement, glissant",
    }
    p.extract(SEATS, headings, caption="Tolérances des portées (tableau simplifié)")
    ratio = p.step("ratio", P / C, why="Le rapport $P/C$ donne la ligne du tableau.", symbol="P/C")

    def read(column: str) -> Expr:
        return SEATS.first(column, SEATS["up_to"] >= ratio)

    inner = equal(tight, INNER)
    shaft = p.step("shaft_seat", choose(inner, read("shaft_tight"), read("shaft_sliding")))
    housing = p.step("housing_seat", choose(inner, read("housing_sliding"), read("housing_tight")))
    p.ask(
        "Choisir dans le tableau la tolérance de l’arbre et celle du logement.",
        choice(shaft, [*SEATS.values("shaft_sliding"), *SEATS.values("shaft_tight")], "Arbre", lettered=False),
        choice(housing, [*SEATS.values("housing_sliding"), *SEATS.values("housing_tight")], "Logement", lettered=False),
        points=1,
    )


def _stops(p: Problem, tight: Expr, fixed: Expr) -> None:
    inner = equal(tight, INNER)
    rings = [f"la bague {ring} de {name}" for name in "AB" for ring in ("intérieure", "extérieure")]
    of_A, of_B = choose(inner, rings[1], rings[0]), choose(inner, rings[3], rings[2])
    why = "Les bagues serrées et le palier fixe sont arrêtés ; la bague glissante de l’autre palier suit la dilatation."
    free = p.step("free_ring", choose(equal(fixed, "A"), of_B, of_A), why=why)
    p.ask(
        "Les roulements sont rigides à billes, et [[fixed]] assure seul le positionnement axial. Désigner la bague à "
        "laisser sans arrêt axial.",
        choice(free, rings, "Bague libre"),
    )
    why = "Le jeu se règle par les bagues extérieures dans un montage en X, par les bagues intérieures en O."
    layout = p.step("layout", choose(inner, "X", "O"), why=why)
    p.ask(
        "On envisage à leur place deux roulements à rouleaux coniques. Choisir le montage (X ou O) dont le jeu se "
        "règle en déplaçant une bague glissante.",
        choice(layout, ["X", "O"], "Montage", lettered=False, synonyms={"X": ["en X"], "O": ["en O", "0"]}),
        points=0.5,
    )


def _around(p: Problem, table: Table, column: str, size: Expr, headings: dict[str, str], caption: str) -> None:
    low, high = table[column] >= 0.6 * size, table[column] <= 1.4 * size + constant(8, "mm")
    p.extract(table, headings, low, high, caption=caption, across=True)


def _standard_parts(p: Problem) -> None:
    d = p.given("d", "diamètre des portées de roulement", among(20, 25, 30, 35, 40, 45, 50, 55, 60), "mm")
    d_hub = p.given("d_hub", "diamètre de la portée de la roue", steps(0.72 * d, 0.92 * d, 1), "mm", symbol="d_r")
    capacity = RINGS.first("FN", d=d)
    F_max = p.given("F_max", "effort axial en cas de blocage", near(capacity, 0.2, 0.75), "N")
    s = p.given("s", "coefficient de sécurité sur la gorge", among(1.5, 2, 2.5, 3))
    p.text(
        "Un arbre tourne dans un carter sur deux roulements à billes, sous une charge de direction fixe. Il porte en "
        "bout une roue clavetée. Chaque bague intérieure est tenue entre un épaulement et un anneau élastique."
    )
    p.data()
    p.figure(key_and_groove, caption="Rainure de clavette (portée de diamètre $d_r$) et gorge d’anneau élastique")
    keys = {"over": "Diamètre : plus de", "up_to": "jusqu’à (inclus)", "b": "Largeur $b$", "h": "Hauteur $h$"}
    _around(p, KEYS, "up_to", d_hub, keys | {"t1": "Profondeur $t_1$"}, "Clavettes parallèles")
    rings = {"d": "Arbre $d$", "d2": "Gorge $d_2$", "m": "Largeur $m$", "FN": "Charge limite de la gorge $F_N$"}
    _around(p, RINGS, "d", d, rings, "Anneaux élastiques pour arbres")

    def key(column: str, diameter: Expr) -> Expr:
        return KEYS.first(column, KEYS["over"] < diameter, KEYS["up_to"] >= diameter)

    b = p.step("b", key("b", d_hub), "mm", "La clavette se choisit d’après le diamètre qui la reçoit, [[d_hub=]].")
    p.mistake(b, key("b", d), "Clavette choisie d’après le diamètre des roulements.")
    t1 = p.step("t1", key("t1", d_hub), "mm")
    j = p.step("j", d_hub - t1, "mm", within=0.05)
    p.mistake(j, d_hub - key("h", d_hub), "Hauteur de la clavette prise pour la profondeur de la rainure.")
    p.ask("Choisir la largeur $b$ de la clavette, puis calculer la cote $j$ de sa rainure.", b, j, points=(0.5, 1))

    d2 = p.step("d2", RINGS.first("d2", d=d), "mm", "L’anneau se choisit d’après le diamètre de la portée, [[d=]].")
    p.ask("Relever le diamètre $d_2$ de la gorge des anneaux élastiques.", d2, points=0.5)

    FN = p.step("FN", capacity, "N", "On lit la charge limite dans la même colonne.")
    needed = p.step("F_s", s * F_max, "N")
    holds = p.step("holds", needed <= FN)
    p.ask(
        r"Conclure : la gorge supporte-t-elle l’effort $F_{\mathrm{max}}$ avec la sécurité $s$ ?",
        verdict(holds, "La gorge résiste"),
        points=0.5,
        conclusion=(
            "Un anneau élastique suffit pour arrêter le palier fixe sur l’arbre.",
            "Au palier fixe, il serait prudent de remplacer l’anneau par un écrou à encoches.",
        ),
    )


def _drawing(p: Problem, fixed: Expr) -> None:
    p.figure(mounting_model, fixed, caption="Une solution, avec anneaux élastiques", on="corrige")
    criteria = {
        "Les deux bagues intérieures sont arrêtées des deux côtés (épaulement, et anneau ou écrou)": 2,
        "La bague extérieure du palier fixe est arrêtée des deux côtés ; celle du palier libre peut coulisser": 2,
        "La roue est clavetée et arrêtée axialement": 2,
        "Le carter est fermé par deux couvercles, avec un joint à lèvre au passage de l’arbre": 1,
        "L’ensemble est montable ; l’arbre et la clavette ne sont pas hachurés": 1,
    }
    p.ask(
        "Compléter le dessin du document réponse, sans souci d’échelle : arbre, arrêts axiaux des roulements (le "
        "palier fixe est [[fixed]]), liaison de la roue avec l’arbre, couvercles et étanchéité.",
        rubric("drawing", criteria, "Dessin du guidage", drawing=(mounting_to_complete, fixed)),
        points=4,
    )
