"""The FAST diagrams. Within a machine, each function has one solution and each solution one function."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Machine:
    """`branches` maps each technical function to its own functions, and those to their solutions.

    The `foreign` functions and solutions suit no box. Each of the `alternatives` suits its own function only.
    """

    context: str
    description: str
    head: str
    branches: dict[str, dict[str, str]]
    foreign_functions: tuple[str, ...]
    foreign_solutions: tuple[str, ...]
    alternatives: dict[str, str]

    @property
    def solutions(self) -> dict[str, str]:
        return {function: solution for leaves in self.branches.values() for function, solution in leaves.items()}


DRILL = Machine(
    "Un fabricant d’outillage fait évoluer sa perceuse à deux vitesses. Il commence par relier chacune de ses "
    "fonctions au composant qui la réalise.",
    "La perceuse est alimentée par le secteur. Son moteur, ventilé, entraîne la broche par des engrenages lubrifiés "
    "à la graisse. Deux roues coulissent ensemble sur la broche clavetée : l’utilisateur les pousse dans l’une ou "
    "l’autre de deux positions, où elles restent d’elles-mêmes.",
    "Entraîner le foret en rotation, à deux vitesses",
    {
        "Produire un mouvement de rotation": {
            "Établir ou couper le courant": "Interrupteur à gâchette",
            "Convertir l’énergie électrique en énergie mécanique": "Moteur universel",
            "Évacuer la chaleur des bobinages": "Ventilateur",
        },
        "Adapter la vitesse au perçage": {
            "Réduire la fréquence de rotation": "Engrenages cylindriques",
            "Déplacer les roues pour changer de rapport": "Fourchette",
            "Maintenir le rapport choisi": "Bille et ressort d’indexage",
        },
        "Transmettre la rotation au foret": {
            "Lier en rotation les roues et la broche": "Clavette",
            "Guider la broche en rotation": "Roulements",
            "Centrer et serrer l’outil": "Mandrin à trois mors",
        },
        "Protéger le mécanisme": {
            "Retenir la graisse": "Joint d’étanchéité",
            "Éviter une surcharge si le foret se bloque": "Limiteur de couple",
        },
    },
    (
        "Mesurer la profondeur du trou",
        "Stocker l’énergie électrique",
        "Éclairer la zone de travail",
        "Aspirer les copeaux",
        "Immobiliser la pièce à percer",
    ),
    ("Batterie", "Vérin pneumatique", "Joint de cardan", "Butée de profondeur"),
    {
        "Convertir l’énergie électrique en énergie mécanique": "Machine synchrone à aimants",
        "Réduire la fréquence de rotation": "Train épicycloïdal",
        "Lier en rotation les roues et la broche": "Cannelures",
        "Guider la broche en rotation": "Coussinets",
        "Centrer et serrer l’outil": "Pince de serrage",
    },
)

CLUTCH_BRAKE = Machine(
    "Le moteur d’une presse tourne en permanence ; un embrayage-frein lance et arrête la machine. On relie chacune "
    "de ses fonctions au composant qui la réalise.",
    "Le moteur, éloigné, entraîne une poulie folle sur l’arbre. Sur commande, un poussoir, qui ne tourne pas, déplace "
    "un plateau tournant : celui-ci serre des disques cannelés. Sans commande, le plateau revient de lui-même "
    "frotter sur le bâti. Un pignon, claveté sur l’arbre, mène la grande roue de la machine.",
    "Entraîner ou arrêter la machine sans arrêter le moteur",
    {
        "Recevoir la puissance du moteur": {
            "Transmettre la rotation à distance": "Poulies et courroies",
            "Maintenir la tension du brin mou": "Galet tendeur",
        },
        "Accoupler la poulie à l’arbre": {
            "Produire l’effort presseur d’embrayage": "Commande et poussoir",
            "Passer une poussée axiale à une pièce qui tourne": "Butée à billes",
            "Transmettre le couple de la poulie à l’arbre par adhérence": "Disques de friction",
            "Entraîner les disques en les laissant coulisser": "Cannelures",
        },
        "Arrêter l’arbre": {
            "Produire l’effort presseur de freinage": "Ressort",
            "Dissiper l’énergie cinétique de la machine": "Garniture et plateau fixe",
        },
        "Transmettre la rotation de l’arbre à la machine": {
            "Guider l’arbre en rotation": "Roulements",
            "Lier en rotation le pignon et l’arbre": "Clavette",
            "Réduire la vitesse entre l’arbre et la machine": "Engrenage",
        },
    },
    (
        "Compter les cycles de la machine",
        "Inverser le sens de rotation",
        "Stocker l’énergie électrique",
        "Mesurer la vitesse du moteur",
        "Évacuer les pièces finies",
    ),
    ("Batterie", "Codeur", "Vis à billes", "Filtre à huile"),
    {
        "Transmettre la rotation à distance": "Chaîne à rouleaux",
        "Transmettre le couple de la poulie à l’arbre par adhérence": "Cônes de friction",
        "Produire l’effort presseur de freinage": "Rondelles Belleville",
        "Guider l’arbre en rotation": "Coussinets",
        "Lier en rotation le pignon et l’arbre": "Goupille",
    },
)

HOBBING = Machine(
    "Une machine à tailler les engrenages fait tourner une fraise-mère, et la décale entre deux pièces pour en "
    "répartir l’usure. On relie chacune de ses fonctions au composant qui la réalise.",
    "Un moteur électrique à vitesse réglable entraîne la broche par deux engrenages : le premier à axes concourants, "
    "le second à axes parallèles. La broche est portée par un coulisseau, dont la position est asservie. Pendant la "
    "coupe, des patins bloquent ce coulisseau sans consommer d’énergie ; une pression d’huile les desserre.",
    "Entraîner et positionner la fraise-mère",
    {
        "Produire un mouvement de rotation": {
            "Moduler l’énergie électrique": "Variateur de fréquence",
            "Convertir l’énergie électrique en énergie mécanique": "Moteur asynchrone",
        },
        "Transmettre la rotation à la fraise": {
            "Renvoyer le mouvement à angle droit": "Engrenage conique",
            "Réduire la vitesse entre deux arbres parallèles": "Engrenage cylindrique",
            "Guider la broche en rotation": "Roulements préchargés",
        },
        "Déplacer la fraise le long de son axe": {
            "Transformer une rotation en translation": "Vis à billes",
            "Guider le coulisseau en translation": "Queue d’aronde",
            "Mesurer le déplacement": "Codeur",
        },
        "Bloquer ou libérer le coulisseau": {
            "Produire l’effort de serrage des patins": "Rondelles Belleville",
            "Desserrer les patins": "Vérin hydraulique",
        },
    },
    (
        "Évacuer les copeaux",
        "Arroser la zone de coupe",
        "Stocker l’énergie électrique",
        "Affûter la fraise",
        "Charger la pièce à tailler",
    ),
    ("Batterie", "Joint à lèvre", "Roue libre", "Filtre à huile"),
    {
        "Réduire la vitesse entre deux arbres parallèles": "Poulies et courroie crantée",
        "Guider la broche en rotation": "Paliers hydrodynamiques",
        "Guider le coulisseau en translation": "Rails et patins à billes",
        "Mesurer le déplacement": "Règle optique",
        "Produire l’effort de serrage des patins": "Ressorts hélicoïdaux",
    },
)

MACHINES = {"drill": DRILL, "clutch-brake": CLUTCH_BRAKE, "hobbing": HOBBING}
