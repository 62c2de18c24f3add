from generator.authoring import GRAVITY, Problem, among, problem, steps
from generator.solver import rotation


@problem("Treuil de levage", topic="Transmissions", minutes=10)
def winch(p: Problem) -> None:
    # Les données, tirées pour chaque élève : nom, description, valeurs possibles, unité.
    m = p.given("m", "masse de la charge", steps(150, 1200, 10), "kg")
    D = p.given("D", "diamètre du tambour", steps(160, 400, 10), "mm")
    N = p.given("N", "fréquence de rotation du tambour", steps(12, 45, 1), "tr/min")
    eta = p.given("eta", "rendement du réducteur", among(0.7, 0.75, 0.8, 0.85, 0.9))
    p.text("Un treuil lève une charge à vitesse constante. On prend $g = 9{,}81$ m/s².")

    # Une étape : nom, formule, unité, phrase du corrigé. Les unités sont converties pour vous.
    C = p.step("C", m * GRAVITY * D / 2, "N.m", "Le poids agit au rayon du tambour.", plausible=(100, 2500))
    # Une erreur fréquente : elle est reconnue, expliquée, et garde ici la moitié des points.
    p.mistake(C, 2 * C, "Diamètre pris pour le rayon.", credit=0.5)
    p.ask("Calculer le couple $C$ sur le tambour.", C, points=2)

    omega = p.step("omega", rotation.angular_speed(N), "rad/s")
    # P se sert de C : l’élève qui poursuit juste avec un C faux a les points de P.
    P = p.step("P", C * omega / eta, "kW", "Le moteur fournit aussi les pertes du réducteur.")
    p.ask("Calculer la puissance $P$ du moteur.", P, points=2)
