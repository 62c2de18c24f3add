"""What standard components are called: each term, then the other names that a teacher accepts."""

from itertools import product


def _phrases(*slots: str) -> list[str]:
    """Every phrase made of one `|`-separated alternative from each slot."""
    return [" ".join(" ".join(words).split()) for words in product(*(slot.split("|") for slot in slots))]


_ROW = "roulement à|roulement à une rangée de|roulement à 1 rangée de"
_SEAL = _phrases("joint|joint d’étanchéité|bague d’étanchéité", "|dynamique")
_SCREW = _phrases("vis", "|d’assemblage|de fixation|de serrage")

ANY_BEARING = "roulement"
ANY_WASHER = "rondelle"
BEARINGS = {
    "ball": "roulement à billes à contact radial",
    "angular": "roulement à billes à contact oblique",
    "roller": "roulement à rouleaux cylindriques",
    "tapered": "roulement à rouleaux coniques",
    "needle": "roulement à aiguilles",
}
SEALS = {"lip": "joint à lèvre", "felt": "joint en feutre"}
SPRINGS = {"coil": "ressort de compression", "discs": "rondelles Belleville"}
SCREWS = {"hexagon": "vis à tête hexagonale", "socket": "vis à six pans creux"}
OTHERS = {
    "key": "clavette parallèle",
    "circlip": "anneau élastique",
    "nut": "écrou à encoches",
    "pin": "goupille cylindrique",
    "bush": "coussinet",
}

SYNONYMS = {
    BEARINGS["ball"]: [
        *_phrases(_ROW, "billes", "|à contact radial|à contact droit|radial|à gorge profonde|BC|type BC"),
        *_phrases("roulement", "rigide à billes|rigide à une rangée de billes|radial à billes|BC|type BC"),
    ],
    BEARINGS["angular"]: [
        *_phrases(_ROW, "billes", "à contact oblique|oblique", "|BT|type BT"),
        *_phrases("roulement", "à contact oblique|oblique|à billes BT|BT|type BT"),
    ],
    BEARINGS["roller"]: [
        *_phrases(_ROW, "rouleaux", "|cylindriques", "|RU|NU|type RU|type NU"),
        *_phrases("roulement", "cylindrique|RU|NU|type RU|type NU"),
        "rouleaux cylindriques",
    ],
    BEARINGS["tapered"]: [
        *_phrases(_ROW, "rouleaux coniques", "|KB|type KB"),
        *_phrases("roulement", "conique|KB|type KB|Timken"),
        "rouleaux coniques",
    ],
    BEARINGS["needle"]: _phrases("roulement|douille|cage|palier", "à aiguilles", "|avec bague intérieure"),
    SEALS["lip"]: [
        *_SEAL,
        *_phrases("joint|joint d’étanchéité|bague|bague d’étanchéité", "à lèvre|à une lèvre", "|à frottement radial"),
        *_phrases("joint|bague", "spi|spy|Paulstra|radial"),
    ],
    SEALS["felt"]: [*_SEAL, *_phrases("|joint|joint d’étanchéité|bague|anneau|rondelle", "feutre|en feutre|de feutre")],
    SPRINGS["coil"]: _phrases("ressort", "|hélicoïdal|cylindrique|à boudin|à spires", "|de compression"),
    SPRINGS["discs"]: [
        *_phrases("rondelles|empilage de rondelles", "Belleville|élastiques|ressorts|coniques|élastiques coniques"),
        *_phrases("ressort", "Belleville|à rondelles|à rondelles Belleville|à disques"),
        *_phrases("rondelles élastiques|rondelles ressorts|", "Belleville"),
    ],
    SCREWS["hexagon"]: [*_SCREW, *_phrases("vis|vis d’assemblage", "|à tête", "H|hexagonale|hexagonale H|six pans")],
    SCREWS["socket"]: [
        *_SCREW,
        *_phrases("vis|vis d’assemblage", "|à tête|à tête cylindrique", "à six pans creux|à 6 pans creux|CHC"),
        *_phrases("vis", "Allen|BTR|à tête cylindrique|à tête creuse|à tête cylindrique hexagonale creuse"),
    ],
    OTHERS["key"]: _phrases("clavette", "|parallèle", "|forme A|forme B|forme C"),
    OTHERS["circlip"]: [
        *_phrases("anneau élastique|circlips|anneau d’arrêt|segment d’arrêt", "|pour arbre|extérieur"),
        *_phrases("anneau", "Truarc|Seeger|élastique circlips"),
        "bague élastique",
    ],
    OTHERS["nut"]: _phrases(
        "écrou", "|à encoches|KM|à encoches KM|SKF|de réglage|de serrage|de blocage", "|et rondelle frein"
    ),
    OTHERS["pin"]: _phrases("goupille", "|cylindrique|pleine|d’arrêt|de liaison"),
    OTHERS["bush"]: [
        *_phrases("coussinet", "|cylindrique|lisse|en bronze|autolubrifiant|fritté"),
        *_phrases("bague|douille", "de guidage|de frottement|en bronze|bronze|lisse|autolubrifiante|d’usure"),
        "palier lisse",
    ],
    ANY_BEARING: [],
    ANY_WASHER: [],
    # Never drawn. Knowing them makes them wrong, where an unknown name that looks right goes to the teacher.
    "butée à billes": ["butée", "butée à rouleaux", "butée à aiguilles"],
    "roulement à rotule": ["roulement à rotule sur billes", "roulement à rotule sur rouleaux"],
    "joint torique": ["joint plat"],
    "ressort de traction": ["ressort de torsion", "ressort à lames"],
    "vis de pression": ["vis sans fin", "vis à tête fraisée"],
    "clavette disque": [],
    "rondelle plate": ["rondelle d’appui"],
}
