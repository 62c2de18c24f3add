from generator.authoring import MINUTE, Expr, Problem, among, near, pi, problem, steps, verdict
from generator.figures.machines.hobbing import hobbing
from generator.solver import rotation
from problem_bank import _skills as skills


@problem(
    "Puissance de coupe", topic="Dynamique et énergétique", level="Lycée, BTS, CPGE", minutes=20, skill=skills.POWER
)
def cutting_power(p: Problem) -> None:
    Vc = p.given("Vc", "vitesse de coupe", steps(24, 52), "m/min")
    D = p.given("D", "diamètre de la fraise-mère", among(90, 100, 110, 115, 120, 125, 130, 140), "mm")
    ZF = p.given("ZF", "nombre de filets de la fraise-mère", among(1, 2, 3), shown=False)
    ZR = p.given("ZR", "nombre de dents à tailler", steps(23, 97), shown=False)
    Ft = p.given("Ft", "effort tangentiel de coupe", steps(8000, 15000, 100), "N")
    eta = p.given("eta", "rendement de la transmission", steps(0.78, 0.9, 0.01))
    r = p.given("r", "rapport de la transmission, $N/N_m$", steps(0.12, 0.22, 0.005))

    p.context(
        "Une machine taille des roues dentées par génération, à la fraise-mère. L’atelier veut y ébaucher une série en "
        "acier plus dur que d’ordinaire : on vérifie que le moteur de broche le permet."
    )
    # An exam can ask for the chain of power in another part.
    p.figure(hobbing, D, False, caption="La fraise-mère au travail")
    p.text(
        "La fraise-mère et la roue à tailler tournent ensemble, aux fréquences $N$ et $N_R$, comme une vis sans fin et "
        "sa roue. La vitesse et l’effort de coupe, constants, sont pris sur le diamètre $D$. L’avance et la roue "
        "absorbent une puissance négligeable. Le moteur dispose de sa puissance nominale à toute fréquence $N_m$."
    )
    p.data()

    why = "La vitesse de coupe est celle d’un point de la périphérie ; on la convertit en m/s."
    omega = p.step("omega", rotation.rolling_speed(Vc / MINUTE, D), "rad/s", why, plausible=(5, 20))
    p.mistake(omega, omega / 2, "Diamètre pris à la place du rayon.")
    p.mistake(omega, omega * MINUTE, "Vitesse de coupe laissée en m/min.")
    why = r"Un tour vaut $2\pi$ radians, et une minute 60 secondes."
    N = p.step("N", rotation.turning_speed(omega), "tr/min", why, plausible=(50, 190))
    p.route(N, Vc / (pi * D))
    p.ask(
        r"Calculer la vitesse angulaire $\omega$ de la fraise-mère, puis sa fréquence de rotation $N$.",
        omega,
        N,
        points=1.5,
        skill=skills.SPEEDS,
    )

    why = "À chaque tour de la fraise-mère, la roue avance d’autant de dents qu’il y a de filets."
    k = p.step("k", ZR / ZF, why=why, tolerance=0.005)
    p.mistake(k, 1 / k, "Rapport inversé.")
    p.mistake(k, ZR, "Nombre de filets oublié.")
    NR = p.step("NR", N / k, "tr/min", "La roue tourne $k$ fois moins vite que la fraise-mère.", plausible=(0.5, 25))
    p.ask(
        "Déterminer le rapport $k = N/N_R$ à respecter, puis la fréquence de rotation $N_R$ de la roue, pour tailler "
        "[[ZR=]] dents avec une fraise-mère dont le nombre de filets est [[ZF=]].",
        k,
        NR,
        points=1,
        skill=skills.SPEEDS,
    )

    C = p.step("C", rotation.rim_torque(Ft, D), "N.m", "L’effort de coupe agit au rayon $D/2$.", plausible=(300, 1100))
    p.mistake(C, 2 * C, "Diamètre pris à la place du rayon.")
    why = "La puissance d’un couple est son produit par la vitesse angulaire."
    P_cut = p.step("P_cut", rotation.power(C, omega), "W", why, symbol="P_c", plausible=(3000, 14000))
    p.route(P_cut, Ft * Vc / MINUTE)
    p.mistake(P_cut, C * N, "Fréquence de rotation en tr/min prise pour la vitesse angulaire.", kind="unit")
    p.ask("Calculer le couple $C$ sur la fraise-mère, puis la puissance de coupe $P_c$.", C, P_cut, points=1.5)

    why = "Le moteur fournit aussi ce que perd la transmission."
    needed = p.step("P_needed", rotation.input_power(P_cut, eta), "W", why, symbol="P_m", plausible=(3000, 18000))
    p.mistake(needed, eta * P_cut, "Puissance multipliée par le rendement, au lieu d’être divisée.")
    p.mistake(needed, P_cut, "Rendement oublié.")
    p.ask("Calculer la puissance $P_m$ que doit fournir le moteur.", needed, points=0.75)

    why = "La transmission réduit la vitesse dans le rapport $r$."
    N_motor = p.step("N_motor", N / r, "tr/min", why, symbol="N_m", plausible=(230, 1600))
    p.mistake(N_motor, r * N, "Rapport inversé : le moteur tourne plus vite que la fraise.")
    why = "Le couple se déduit de la puissance et de la vitesse du moteur."
    torque = rotation.torque(needed, rotation.angular_speed(N_motor))
    C_motor = p.step("C_motor", torque, "N.m", why, symbol="C_m", plausible=(45, 310))
    p.route(C_motor, rotation.input_torque(C, r, eta))
    p.mistake(C_motor, r * C, "Rendement oublié.", kind="factor")
    p.ask(
        "Calculer la fréquence de rotation $N_m$ du moteur, puis son couple $C_m$.",
        N_motor,
        C_motor,
        points=(0.5, 0.75),
    )

    _conclusion(p, needed, eta, Vc, Ft)


def _conclusion(p: Problem, needed: Expr, eta: Expr, Vc: Expr, Ft: Expr) -> None:
    rated = p.given("P_motor", "puissance nominale du moteur", near(needed, 0.72, 1.3), "W", symbol="P_n")
    why = "À effort de coupe égal, la puissance est proportionnelle à la vitesse de coupe."
    fastest = p.step("Vc_max", Vc * rated / needed, "m/min", why, symbol=r"V_{c\,\mathrm{max}}", plausible=(15, 72))
    p.route(fastest, MINUTE * eta * rated / Ft)
    p.mistake(fastest, fastest / eta, "Rendement oublié.")
    p.ask(
        r"Calculer la vitesse de coupe $V_{c\,\mathrm{max}}$ que permet la puissance nominale, à effort de coupe égal.",
        fastest,
        points=0.75,
    )

    enough = p.step(
        "enough", needed <= rated, why="Le moteur ne fournit pas durablement plus que sa puissance nominale."
    )
    p.route(enough, Vc <= fastest)
    p.ask(
        "Conclure : le moteur permet-il cet usinage à la vitesse $V_c$ ?",
        verdict(enough, "Le moteur suffit"),
        points=0.5,
        skill=skills.CONCLUDING,
        conclusion=(
            "La puissance demandée reste sous la puissance nominale : l’usinage est possible.",
            "Le moteur serait en surcharge : il faut réduire la vitesse de coupe, ou tailler en plusieurs passes.",
        ),
    )
