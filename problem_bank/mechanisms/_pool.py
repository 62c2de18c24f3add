"""What the papers say of each mechanism of the pool, and how a copy picks its own."""

from collections.abc import Mapping

from generator.authoring import Expr, choose, equal

MACHINES = {
    "screw-slide": "l’avance d’un coulisseau : le moteur M fait tourner la vis 1, qui déplace le coulisseau 2",
    "floating-nut": "l’avance d’un coulisseau à écrou flottant : le moteur M fait tourner la vis 1, dont l’écrou 4 "
    "entraîne le coulisseau 2 par la pièce intermédiaire 3",
    "vice": "un étau de bridage : la barre de manœuvre 1 fait tourner la vis 2, qui pousse le mors mobile 3",
    "column-slide": "un chariot de réglage à deux colonnes : la poignée 3 sert à tourner la vis 1, qui déplace le "
    "chariot 2",
    "slider-crank": "un compresseur d’air : le vilebrequin 1 entraîne le piston 3 par la bielle 2",
    "four-bar": "un essuie-vitre de carter : la manivelle 1 fait osciller le porte-balai 3 par la bielle 2",
    "cylinder-lever": "une trappe à copeaux : un vérin, de corps 1 et de tige 2, fait basculer la trappe 3",
    "cam-rocker": "une commande de clapet : l’excentrique 1 déplace le poussoir 2, qui fait basculer le culbuteur 3 ; "
    "un ressort, non représenté, maintient les contacts",
    "scotch-yoke": "une scie alternative : la manivelle 1 donne au cadre 3 un mouvement de va-et-vient, par la noix 2",
    "piston-pump": "une pompe à pistons axiaux : le moteur M fait tourner le barillet 1 ; le piston 2 suit un plateau "
    "incliné fixe, par le patin 3",
    "hobbing-head": "la tête d’une machine à tailler les engrenages : le pignon 1 fait tourner la broche 4, par la "
    "roue 2 et l’arbre 3 ; la vis 6 déplace le coulisseau 5, qui porte cet arbre et la broche",
    "clutch-brake": "un embrayage-frein, dessiné à mi-course et en demi-vue : on y reconnaît l’arbre 1, le plateau "
    "mobile 2, le poussoir 3 et la poulie 4, chacun avec les pièces qui lui sont fixées. Le poussoir entoure "
    "l’arbre ; sa liaison avec le bâti, de même axe, est reportée à gauche",
}
# The moving solids in the order of their numbers, for the mechanisms whose joints are named one by one.
SOLIDS = {
    "floating-nut": ("la vis", "le coulisseau", "la pièce intermédiaire", "l’écrou"),
    "vice": ("la barre", "la vis", "le mors mobile"),
    "column-slide": ("la vis", "le chariot", "la poignée"),
    "slider-crank": ("le vilebrequin", "la bielle", "le piston"),
    "cam-rocker": ("l’excentrique", "le poussoir", "le culbuteur"),
    "scotch-yoke": ("la manivelle", "la noix", "le cadre"),
    "piston-pump": ("le barillet", "le piston", "le patin"),
    "hobbing-head": ("le pignon", "la roue", "l’arbre", "la broche", "le coulisseau", "la vis"),
    "clutch-brake": ("l’arbre", "le plateau mobile", "le poussoir", "la poulie"),
}


def solid(mechanism: str, number: int) -> str:
    return f"{('le bâti', *SOLIDS[mechanism])[number]} {number}"


def presentation(mechanism: str) -> str:
    return f"Le schéma représente {MACHINES[mechanism]}. Le bâti 0 est hachuré."


def pick(key: Expr, values: Mapping[Expr, Expr]) -> Expr:
    """The formula that gives `values[key]`; the last value for any other key."""
    *others, (_last, fallback) = values.items()
    formula = fallback
    for name, value in others:
        if value != fallback:
            formula = choose(equal(key, name), value, formula)
    return formula
