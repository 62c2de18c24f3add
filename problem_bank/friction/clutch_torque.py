from typing import Literal

from generator.authoring import Problem, among, near, pi, problem, steps, verdict
from generator.figures.machines.disc_clutch import disc_clutch
from generator.solver import friction, rotation


@problem(
    "Embrayage à disques",
    topic="Frottement",
    level="Lycée, BTS",
    minutes=20,
    labels={"model": "Hypothèse", "pressure": "pression uniforme", "wear": "usure uniforme"},
)
def clutch_torque(p: Problem, model: Literal["pressure", "wear"]) -> None:
    n = p.given("n", "nombre de surfaces frottantes", among(2, 3, 4, 5, 6), shown=False)
    f = p.given("f", "facteur de frottement des garnitures", among(0.25, 0.28, 0.3, 0.32, 0.35, 0.4))
    N = p.given("N", "effort presseur", steps(400, 2400, 25), "N")
    R = p.given("R", "rayon extérieur des garnitures", steps(60, 130, 5), "mm")
    r = p.given("r", "rayon intérieur des garnitures", steps(0.55 * R, 0.78 * R, 1), "mm")
    speed = p.given("N_m", "fréquence de rotation du moteur", steps(700, 1480, 10), "tr/min")
    s = p.given("s", "coefficient de sécurité au patinage", among(1.3, 1.4, 1.5, 1.6, 1.8))
    p.require(r < R)

    p.context(
        "Un embrayage à disques, fonctionnant à sec, relie le moteur d’un malaxeur à son réducteur : il permet de "
        "lancer le moteur à vide. On vérifie qu’il transmet le couple du moteur sans patiner."
    )
    p.figure(disc_clutch, n, R, r, caption="Embrayage en position embrayée")
    p.data()
    one_surface = p.latex(friction.disc_torque(1, f, N, R, r, model))
    if model == "pressure":
        p.text(
            f"Les garnitures sont neuves : la pression est uniforme. Une surface transmet le couple ${one_surface}$."
        )
    else:
        p.text(
            f"Les garnitures sont rodées : l’usure est uniforme. Une surface transmet le couple ${one_surface}$ ; "
            r"au rayon $\rho$, la pression vaut $p = \frac{N}{2\pi\,\rho\,(R - r)}$."
        )

    p.text("On compte les contacts entre une pièce liée à l’entrée et une pièce liée à la sortie.", on="corrige")
    p.ask("Relever sur la figure le nombre $n$ de surfaces frottantes.", n, points=0.5)

    why = "Le même effort $N$ serre toutes les surfaces, dont les couples s’ajoutent."
    Ct = p.step("Ct", friction.disc_torque(n, f, N, R, r, model), "N.m", why, plausible=(5, 700))
    p.mistake(
        Ct,
        friction.disc_torque(n, f, N, R / 2, r / 2, model),
        "Rayon et diamètre confondus : facteur 2 sur les rayons.",
        credit=0.5,
    )
    p.mistake(
        Ct, friction.disc_torque(n, f, N, 2 * R, 2 * r, model), "Diamètres pris à la place des rayons.", credit=0.5
    )
    p.mistake(Ct, Ct / n, "Une seule surface comptée.", credit=0.5)
    p.ask("Calculer le couple transmissible $C_t$.", Ct, points=1.5)

    why = "L’effort se répartit sur une couronne." if model == "pressure" else "La pression est maximale au rayon $r$."
    p_max = p.step("p_max", friction.peak_pressure(N, R, r, model), "MPa", why, plausible=(0.01, 0.8))
    p.mistake(p_max, p_max / n, "Effort presseur partagé entre les surfaces, alors que chacune le reçoit en entier.")
    p.mistake(p_max, N / (pi * R**2), "Aire du disque plein prise pour celle de la couronne.")
    p.ask(r"Calculer la pression maximale $p_{\mathrm{max}}$ sur les garnitures.", p_max)

    omega = p.step(
        "omega", rotation.angular_speed(speed), "rad/s", "Embrayé, l’ensemble tourne à la vitesse du moteur."
    )
    P = p.step("P", rotation.power(Ct, omega), "kW", plausible=(0.5, 110))
    p.ask("Calculer la puissance $P$ transmissible à la limite du patinage.", P)

    Cm = p.given("Cm", "couple nominal du moteur", near(Ct / s, 0.7, 1.3), "N.m")
    needed = p.step(
        "C_req", s * Cm, "N.m", "L’embrayage doit tenir le couple du moteur, majoré par la sécurité.", symbol="C_s"
    )
    N_min = p.step("N_min", friction.pressing_force(needed, n, f, R, r, model), "N", plausible=(200, 3500))
    p.route(N_min, N * needed / Ct)
    p.mistake(N_min, N_min / s, "Coefficient de sécurité oublié.", credit=0.5)
    p.ask(r"Calculer l’effort presseur $N_{\mathrm{min}}$ nécessaire pour transmettre le couple $C_s = s\,C_m$.", N_min)

    holds = p.step("holds", N_min <= N)
    p.route(holds, Ct >= needed)
    p.ask(
        "Conclure : l’embrayage convient-il ?",
        verdict(holds, "L’embrayage convient"),
        points=0.5,
        conclusion=(
            "L’effort presseur suffit : l’embrayage transmet le couple du moteur avec la sécurité voulue.",
            "La sécurité voulue n’est pas atteinte : il faut des ressorts plus forts, ou davantage de surfaces.",
        ),
    )
