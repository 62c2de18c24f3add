from generator.authoring import Expr, Problem, among, constant, expression, near, problem, steps, verdict
from generator.figures.machines.screw_drive import screw_drive as schema
from generator.solver import motion, rotation
from problem_bank import _skills as skills

SPELLINGS = {"lead": ("p", "pas"), "omega": ("w",)}
USUAL_ACCELERATION = constant(4, "m/s^2")


@problem(
    "Démarrage d’un axe à vis à billes",
    topic="Dynamique et énergétique",
    level="BTS, CPGE",
    minutes=35,
    skill=skills.DYNAMICS,
)
def screw_drive(p: Problem) -> None:
    V = p.given("V", "vitesse à atteindre", steps(60, 150, 5), "mm/s")
    x = p.given("x", "course de démarrage", near(V**2 / (2 * USUAL_ACCELERATION), 0.7, 2.2), "mm")
    lead = p.given("lead", "pas de la vis", among(5, 6, 8, 10, 12), "mm", symbol="p")
    J = p.given("J", "inertie de la vis et de sa poulie", steps(0.0015, 0.004, 0.0001), "kg.m^2")
    M = p.given("M", "masse du coulisseau équipé", steps(140, 360, 5), "kg")
    i = p.given("i", r"rapport de la courroie, $\omega/\omega_m$", among(0.4, 0.45, 0.5, 0.56, 0.6, 0.64, 0.75))
    eta = p.given("eta", "rendement global de l’axe", steps(0.7, 0.9, 0.02))
    Jm = p.given("Jm", "inertie du rotor et de sa poulie", steps(0.00016, 0.0005, 0.00001), "kg.m^2")

    p.context(
        "Sur une machine à tailler les engrenages, un coulisseau décale la fraise-mère le long de son axe, pour en "
        "répartir l’usure. Il doit prendre sa vitesse sur une course très courte : on vérifie que son servomoteur "
        "le permet."
    )
    p.figure(schema, i, caption="Schéma cinématique de l’axe, et loi de vitesse du coulisseau")
    p.text(
        r"Le moteur, de vitesse angulaire $\omega_m$, entraîne par une courroie la vis à billes 1, à un filet, de "
        r"vitesse angulaire $\omega$. Parti du repos, le coulisseau 2 atteint la vitesse $V$ sur la course $x$, à "
        "accélération constante. Son guidage est horizontal, et aucun effort d’usinage n’agit. Le bâti 0 est galiléen. "
        "Les liaisons sont supposées parfaites : les pertes de la courroie, de la vis à billes et du guidage sont "
        r"toutes comptées dans le rendement $\eta$, placé entre l’arbre du moteur et la vis. La courroie ne glisse "
        "pas, et sa masse est négligée."
    )
    p.data()

    why = r"Le mouvement est uniformément accéléré : $V = \gamma\,t$ et $x = \gamma\,t^2/2$."
    t = p.step("t", motion.start_time(x, V), "s", why, plausible=(0.008, 0.09))
    p.mistake(t, x / V, "Course parcourue à vitesse constante.", kind="formula")
    gamma = p.step("gamma", V / t, "m/s^2", "La vitesse croît régulièrement de 0 à $V$.", plausible=(1.5, 6.5))
    p.route(gamma, motion.start_acceleration(x, V))
    p.ask(
        r"Calculer la durée $t$ du démarrage, puis l’accélération $\gamma$ du coulisseau.",
        t,
        gamma,
        points=1,
        skill=skills.SPEEDS,
    )

    why = r"Le coulisseau se déplace d’un pas par tour : $V = p\,\omega/(2\pi)$, relation que l’on dérive."
    omega_dot = p.step(
        "omega_dot", motion.screw_speed(gamma, lead), "rad/s^2", why, symbol=r"\dot{\omega}", plausible=(700, 8000)
    )
    p.mistake(omega_dot, gamma / lead, r"Facteur $2\pi$ oublié : le résultat est en tours, non en radians.")
    p.ask(r"En déduire l’accélération angulaire $\dot{\omega}$ de la vis.", omega_dot, points=0.75, skill=skills.SPEEDS)

    J_eq = _equivalent_inertia(p, J, M, lead, V)

    why = (
        r"Le poids et les liaisons ne travaillent pas : $\mathrm{d}E_c/\mathrm{d}t = "
        r"J_{eq}\,\omega\,\dot{\omega} = C_v\,\omega$."
    )
    C_screw = p.step(
        "C_screw", motion.accelerating_torque(J_eq, omega_dot), "N.m", why, symbol="C_v", plausible=(1, 35)
    )
    p.mistake(C_screw, J * omega_dot, "Masse du coulisseau oubliée.")
    p.ask(
        "Appliquer le théorème de l’énergie cinétique à la vis et au coulisseau réunis, et calculer le couple $C_v$ "
        "que doit recevoir la vis pendant le démarrage.",
        C_screw,
    )
    _motor(p, C_screw, omega_dot, i, eta, Jm)


def _equivalent_inertia(p: Problem, J: Expr, M: Expr, lead: Expr, V: Expr) -> Expr:
    omega = p.variable("omega", "rad/s")
    screw = expression(
        "Ec_screw",
        motion.kinetic_energy(J, omega),
        "$E_{c1}$",
        unit="J",
        spellings=SPELLINGS,
        mistakes={"Facteur 1/2 oublié.": J * omega**2},
        why="La vis tourne autour d’un axe fixe.",
    )
    slide = expression(
        "Ec_slide",
        motion.kinetic_energy(M, motion.nut_speed(omega, lead)),
        "$E_{c2}$",
        unit="J",
        spellings=SPELLINGS,
        mistakes={
            r"Facteur $2\pi$ oublié.": motion.kinetic_energy(M, lead * omega),
            r"La vitesse $V$ reste à exprimer en fonction de $\omega$.": motion.kinetic_energy(M, V),
        },
        why=r"Le coulisseau est en translation : son énergie est $M\,V^2/2$, avec $V = p\,\omega/(2\pi)$.",
    )
    p.ask(
        r"Exprimer l’énergie cinétique $E_{c1}$ de la vis en fonction de $J$ et $\omega$, puis celle du coulisseau, "
        r"$E_{c2}$, en fonction de $M$, $p$ et $\omega$.",
        screw,
        slide,
        points=(0.5, 0.75),
    )

    formula, without_turns = motion.screw_inertia(J, M, lead), J + M * lead**2
    literal = expression(
        "J_eq_literal",
        formula,
        "$J_{eq}$",
        unit="kg.m^2",
        spellings=SPELLINGS,
        mistakes={r"Facteur $2\pi$ oublié.": (without_turns, "factor")},
        why=r"On met $\omega^2/2$ en facteur dans la somme $J\,\omega^2/2 + M\,V^2/2$, où $V = p\,\omega/(2\pi)$.",
    )
    p.ask(
        r"Exprimer en fonction de $J$, $M$ et $p$ l’inertie équivalente $J_{eq}$, telle que l’énergie cinétique de "
        r"l’ensemble formé par la vis et le coulisseau s’écrive $E_c = J_{eq}\,\omega^2/2$.",
        literal,
        points=0.75,
    )
    J_eq = p.step("J_eq", formula, "kg.m^2", "Le pas s’exprime en mètres.", plausible=(0.0015, 0.006))
    # Otherwise J alone would pass for the answer.
    p.require(J_eq > 1.03 * J)
    p.mistake(J_eq, without_turns, r"Facteur $2\pi$ oublié.", kind="factor")
    p.mistake(J_eq, J, "Masse du coulisseau oubliée.")
    p.ask("Calculer $J_{eq}$.", J_eq, points=0.5)
    return J_eq


def _motor(p: Problem, C_screw: Expr, omega_dot: Expr, i: Expr, eta: Expr, Jm: Expr) -> None:
    why = (
        "Soit $C_m$ le couple du moteur, sans l’inertie de son rotor. Le rendement est le rapport des puissances : "
        r"$\eta\,C_m\,\omega_m = C_v\,\omega$."
    )
    C_motor = p.step("C_motor", rotation.input_torque(C_screw, i, eta), "N.m", why, symbol="C_m", plausible=(0.5, 36))
    p.mistake(C_motor, i * C_screw, "Rendement oublié.")
    p.mistake(C_motor, eta * i * C_screw, "Couple multiplié par le rendement, au lieu d’être divisé.")
    p.mistake(C_motor, C_screw / (i * eta), "Rapport de la courroie inversé.")
    p.ask("Calculer le couple $C_m$ à fournir par le moteur, si l’on néglige l’inertie $J_m$.", C_motor, points=0.75)

    why = r"Le moteur accélère aussi son rotor, à $\dot{\omega}/i$ ; ce couple ne traverse pas la transmission."
    total = C_motor + motion.accelerating_torque(Jm, omega_dot / i)
    C_total = p.step("C_total", total, "N.m", why, symbol=r"C_{\mathrm{tot}}", plausible=(0.6, 45))
    p.mistake(C_total, C_motor, "Inertie du rotor oubliée.")
    p.mistake(C_total, C_motor + Jm * omega_dot, "Accélération de la vis prise pour celle du rotor.", kind="factor")
    p.ask(r"Calculer le couple total $C_{\mathrm{tot}}$ du moteur, en tenant compte de $J_m$.", C_total, points=0.75)

    peak = p.given("C_max", "couple de pointe du moteur", near(C_total, 0.7, 1.4), "N.m")
    p.ask(
        "Conclure : le moteur assure-t-il ce démarrage ?",
        verdict(
            p.step("enough", C_total <= peak, why="Le démarrage est bref : c’est le couple de pointe qui compte."),
            "Le moteur convient",
        ),
        points=0.5,
        skill=skills.CONCLUDING,
        conclusion=(
            "Le couple demandé reste sous le couple de pointe : le moteur convient.",
            "Le couple de pointe est dépassé : il faut un moteur plus fort, ou une course de démarrage plus longue.",
        ),
    )
