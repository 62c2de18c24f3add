"""The assemblies of `cotation-chain`: their parts, and the role of their condition."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from generator.authoring import among, steps
from generator.figures.machines import axial_stacks

BEARING_WIDTH = (0, -0.12)


@dataclass(frozen=True)
class Piece:
    """A part and its one axial dimension. `sign` is 0 outside the chain; a bought part has fixed `deviations`."""

    number: int
    name: str
    dimension: str
    sign: int
    sizes: Any = None
    deviations: tuple[float, float] | None = None


@dataclass(frozen=True)
class Assembly:
    """The last piece has no sizes: it closes the chain, on a nominal condition within `gap`, by steps of `gap[2]`."""

    context: str
    position: str
    caption: str
    figure: Callable[..., Any]
    pieces: tuple[Piece, ...]
    gap: tuple[float, float, float]
    unknown: int
    role: str
    other_roles: tuple[str, ...]
    reason: str


ASSEMBLIES = {
    "shaft": Assembly(
        context="L’arbre de sortie d’un embrayage-frein porte un pignon en bout d’arbre. Avant de lancer les pièces en "
        "série, on vérifie que leur cotation garantit le montage, quelles que soient les pièces prises dans le stock.",
        position="La vis 31 et la rondelle 30 retiennent les pièces montées sur l’arbre 12. La condition $J_A$ va du "
        "bout de l’arbre à la face d’appui de la rondelle.",
        caption="Bout d’arbre en coupe",
        figure=axial_stacks.shaft_end,
        pieces=(
            Piece(29, "Pignon", "largeur du moyeu", 1, steps(24, 48)),
            Piece(26, "Entretoise", "longueur", 1, steps(16, 30)),
            Piece(23, "Roulement", "largeur", 1, among(14, 15, 16, 17, 18), BEARING_WIDTH),
            Piece(30, "Rondelle", "épaisseur", 0, among(3, 4, 5)),
            # The bore also holds a lip seal, and the spacer keeps the pinion clear of it.
            Piece(1, "Carter", "profondeur du logement", 0, steps(26, 28)),
            Piece(12, "Arbre", "de l’épaulement au bout de l’arbre", -1),
        ),
        gap=(1, 3, 0.5),
        unknown=26,
        role="garantir le serrage axial du pignon 29",
        other_roles=(
            "laisser le pignon 29 tourner librement sur l’arbre",
            "régler le jeu interne du roulement 23",
            "permettre au pignon 29 de coulisser sur l’arbre",
        ),
        reason="Sans ce retrait, la rondelle porterait sur le bout de l’arbre et ne serrerait plus l’empilage.",
    ),
    "idler": Assembly(
        context="La porte coulissante d’un centre d’usinage roule sur des galets. Avant de lancer les pièces en série, "
        "on vérifie que leur cotation garantit le fonctionnement, quelles que soient les pièces prises dans le stock.",
        position="L’axe 2 est tiré vers la gauche et le galet 3 poussé vers la droite, tous deux en butée. La "
        "condition $J_A$ va de la tête de l’axe au flanc du galet.",
        caption="Galet et son axe en coupe",
        figure=axial_stacks.idler,
        pieces=(
            Piece(3, "Galet", "largeur", -1, steps(24, 50)),
            Piece(4, "Rondelle", "épaisseur", -1, among(2, 2.5, 3, 4)),
            Piece(1, "Support", "épaisseur", -1, steps(10, 25)),
            Piece(5, "Anneau élastique", "épaisseur", -1, among(1, 1.2, 1.5), (0, -0.06)),
            Piece(6, "Bandage", "largeur", 0, steps(16, 22)),
            Piece(2, "Axe", "du dessous de la tête au flanc droit de la gorge", 1),
        ),
        gap=(0.3, 1.1, 0.1),
        unknown=3,
        role="laisser le galet 3 tourner librement",
        other_roles=(
            "garantir le serrage axial du galet 3",
            "centrer le galet 3 sur l’axe 2",
            "maintenir le bandage 6 sur le galet",
        ),
        reason="Sans ce jeu axial, le galet serait pincé entre la tête de l’axe et la rondelle.",
    ),
    "housing": Assembly(
        context="L’arbre d’un ventilateur tourne sur deux roulements logés dans un boîtier. Avant de lancer les pièces "
        "en série, on vérifie que leur cotation garantit le fonctionnement, quelles que soient les pièces du stock.",
        position="L’arbre 2 et ses roulements sont poussés vers la gauche, en butée ; le couvercle 6 est serré. La "
        "condition $J_A$ va de la bague extérieure du roulement 4 au couvercle.",
        caption="Palier en coupe",
        figure=axial_stacks.bearing_housing,
        pieces=(
            Piece(3, "Roulement", "largeur", -1, among(14, 15, 16, 17, 18), BEARING_WIDTH),
            Piece(2, "Arbre", "entre les deux épaulements", -1, steps(30, 80, 2)),
            Piece(4, "Roulement", "largeur", -1, among(12, 13, 14, 15, 16), BEARING_WIDTH),
            Piece(6, "Couvercle", "de la face d’appui au bout du centrage", -1, steps(6, 12)),
            Piece(5, "Cale", "épaisseur", 1, among(0.5, 0.8, 1, 1.5), (0.02, -0.02)),
            Piece(7, "Joint à lèvre", "largeur", 0, among(7, 8, 10), (0.2, -0.2)),
            Piece(1, "Boîtier", "de la face droite à l’appui du roulement 3", 1),
        ),
        gap=(0.2, 0.9, 0.1),
        unknown=6,
        role="laisser l’arbre se dilater sans charger les roulements",
        other_roles=(
            "précharger les deux roulements",
            "assurer l’étanchéité du boîtier",
            "serrer les bagues intérieures sur l’arbre",
        ),
        reason="Sans ce jeu, le couvercle ou l’échauffement de l’arbre mettrait les billes sous charge axiale.",
    ),
}
