"""A teacher's problem with one answer of every kind."""

from generator.authoring import (
    GRAVITY,
    Problem,
    among,
    choice,
    choices,
    choose,
    equal,
    expression,
    matching,
    near,
    ordering,
    problem,
    rubric,
    sin,
    steps,
    verdict,
    word,
)
from generator.solver import rotation


@problem("Monte-charge incliné", topic="Essais", minutes=20)
def hoist(p: Problem) -> None:
    m = p.given("m", "masse du chariot", steps(200, 900, 10), "kg")
    alpha = p.given("alpha", "pente des rails", steps(25, 65, 5), "deg")
    D = p.given("D", "diamètre du tambour", steps(200, 380, 10), "mm")
    N = p.given("N", "fréquence de rotation du tambour", steps(20, 45, 1), "tr/min")
    drive = p.given("drive", "transmission", among("courroie", "chaîne"))

    T = p.step("T", m * GRAVITY * sin(alpha), "N")
    p.ask("Calculer la tension du câble, avec $g = 9{,}81$ m/s².", T, points=2)
    C = p.step("C", T * D / 2, "N.m")
    p.mistake(C, T * D, "Diamètre pris pour le rayon.", credit=0.5)
    p.ask("Calculer le couple sur le tambour.", C, points=2)
    omega = p.step("omega", rotation.angular_speed(N), "rad/s")
    v = p.step("v", omega * D / 2, "m/s")
    P = p.step("P", C * omega, "kW")
    p.route(P, T * v)
    p.ask("Calculer la vitesse du chariot et la puissance utile.", v, P, points=(2, 2))
    Pm = p.given("Pm", "puissance du moteur", near(P, 0.7, 1.3), "kW")
    p.ask("Le moteur suffit-il ?", verdict(p.step("enough", Pm >= P), "Le moteur suffit"), points=1)

    p.ask("Exprimer le couple.", expression("law", T * D / 2, "$C$", unit="N.m"), points=2)
    how = p.step("how", choose(equal(drive, "courroie"), "adhérence", "obstacle"))
    p.ask("Comment le mouvement est-il transmis ?", choice(how, ["adhérence", "obstacle", "fluide"]), points=1)
    wheel = p.step("wheel", choose(equal(drive, "courroie"), "poulie", "pignon"))
    p.ask("Nommer la pièce menante.", word(wheel, {"poulie": [], "pignon": ["roue dentée"]}), points=1)
    loads = {"torsion": True, "flexion": True, "flambage": False, "fluage": False}
    p.ask("Cocher ce que subit l’arbre.", choices("loads", loads), points=2)
    p.ask("Ordonner la chaîne de puissance.", ordering("path", ["moteur", "réducteur", "tambour", "câble"]), points=1.5)
    roles = [("moteur", "convertir"), ("réducteur", "adapter"), ("frein", "retenir")]
    p.ask("Associer les fonctions.", matching("roles", roles), points=1.5)
    p.ask("Justifier le frein.", rubric("why", {"Le système est réversible": 1, "La charge descend": 1}), points=2)
