"""The schémas of the pool of mechanisms. Mobility and hyperstatism are calculated from these very drawings."""

from generator import figures
from generator.figures import Canvas, heading, polar
from generator.figures.machines.linkage import Linkage, Site
from generator.solver import mechanisms
from generator.solver.joints import Joint

# No result depends on the pitch, as long as there is one.
_PITCH = 4


def analysis(linkage: Linkage) -> mechanisms.Analysis:
    return mechanisms.analyse([mechanisms.Link(site.inner, site.outer, _joint(site)) for site in linkage.sites])


def _joint(site: Site) -> Joint:
    axis = (*polar((0, 0), 1, site.direction or 0), 0) if site.axis_name == "u" else site.axis_name
    line = ("z" if site.end_on else (*polar((0, 0), 1, site.stem + 90), 0)) if "rectiligne" in site.kind else None
    return Joint(site.kind, (*site.at, 0), axis, line, _PITCH if site.kind == "hélicoïdale" else 0)


def placed(site: Site) -> str:
    """The joint's name with its centre, axis or normal, as a teacher writes it."""
    vector = rf"\vec{{{site.axis_name}}}"
    axis = f"$({site.name}, {vector})$"
    if site.kind == "linéaire rectiligne":
        return rf"{site.kind} de normale ${vector}$ et de ligne $({site.name}, \vec{{z}})$"
    wording = {
        "rotule": f"de centre ${site.name}$",
        "glissière": f"de direction ${vector}$",
        "appui plan": f"de normale ${vector}$",
        "ponctuelle": f"de normale {axis}",
    }
    return f"{site.kind} {wording.get(site.kind, f'd’axe {axis}')}"


def _motor(canvas: Canvas) -> None:
    figures.motor(canvas, (0, 0))


def _screw_slide() -> Linkage:
    a = Site("A", "pivot", (18, 0), 1, 0)
    b = Site("B", "hélicoïdale", (52, 0), 1, 2, stem=90)
    c = Site("C", "glissière", (80, 17), 2, 0, stem=90)
    lines = (((0, 0), (92, 0)), (b.tip, (52, 17), (98, 17)))
    return Linkage((a, b, c), lines, (((34, 0), 110), ((60, 17), 110)), _motor)


def _floating_nut() -> Linkage:
    a = Site("A", "pivot", (18, 0), 1, 0)
    b = Site("B", "hélicoïdale", (44, 0), 1, 4, stem=90)
    c = Site("C", "glissière", (94, 30), 2, 0, stem=90)
    d = Site("D", "pivot glissant", (44, 20), 4, 3, stem=0)
    e = Site("E", "pivot glissant", (68, 20), 3, 2, stem=90, end_on=True)
    lines = (((0, 0), (92, 0)), (b.tip, (44, 29)), (d.tip, e.at), (e.tip, (68, 30), (108, 30)))
    return Linkage((a, b, c, d, e), lines, (((80, 0), 290), ((78, 30), 290), ((56, 20), 90), ((44, 9), 180)), _motor)


def _vice() -> Linkage:
    a = Site("A", "hélicoïdale", (28, 0), 2, 0)
    b = Site("B", "pivot", (58, 0), 2, 3)
    c = Site("C", "glissière", (76, -16), 3, 0)
    d = Site("D", "pivot glissant", (0, 0), 1, 2, stem=0)
    lines = (((0, -15), (0, 13)), (d.tip, b.at), (b.tip, (58, -16), (94, -16), (94, 2), (98, 2)), ((98, -4), (98, 8)))
    balloons = (((0, -12), 0), ((42, 0), 80), ((94, -7), 170))
    return Linkage((a, b, c, d), lines, balloons, lambda canvas: figures.ground(canvas, (108, 2), 90, 12))


def _column_slide() -> Linkage:
    a = Site("A", "pivot", (18, 0), 1, 0)
    b = Site("B", "hélicoïdale", (50, 0), 1, 2, stem=90)
    c = Site("C", "pivot glissant", (86, 15), 2, 0, stem=90)
    d = Site("D", "pivot glissant", (86, -15), 2, 0)
    e = Site("E", "pivot", (-6, 14), 1, 3, stem=90, reach=6)
    screw, handle = (e.at, (4, 14), (4, 0), (72, 0)), ((-14, 20), (2, 20))
    lines = (screw, handle, (b.tip, (50, 15), (102, 15)), ((50, -2), (50, -15), (102, -15)))
    return Linkage((a, b, c, d, e), lines, (((32, 0), 100), ((62, 15), 100), ((0, 20), 40)))


def _slider_crank() -> Linkage:
    pin, wrist = (14, 18), (64, 0)
    a = Site("A", "pivot", (0, 0), 1, 0, end_on=True)
    b = Site("B", "pivot", pin, 2, 1, heading(pin, a.at), end_on=True, entry=heading(pin, wrist))
    c = Site("C", "pivot", wrist, 2, 3, stem=0, end_on=True, entry=heading(wrist, pin))
    d = Site("D", "pivot glissant", (90, 0), 3, 0)
    lines = ((a.at, b.tip), (pin, wrist), (c.tip, (106, 0)), ((106, -5), (106, 5)))
    return Linkage((a, b, c, d), lines, (((7, 9), 330), ((39, 9), 70), ((77, 0), 90)))


def _four_bar() -> Linkage:
    pin, knee = (8, 16), (66, 32)
    a = Site("A", "pivot", (0, 0), 1, 0, end_on=True)
    d = Site("D", "pivot", (70, 0), 3, 0, end_on=True)
    b = Site("B", "pivot", pin, 2, 1, heading(pin, a.at), end_on=True, entry=heading(pin, knee))
    c = Site("C", "pivot", knee, 2, 3, heading(knee, d.at), end_on=True, entry=heading(knee, pin))
    lines = (
        (a.at, b.tip),
        (pin, knee),
        (c.tip, d.at),
        ((68.5, 12), (94, 15), (93.6, 18)),
        ((81.6, 16.6), (105.6, 19.4)),
    )
    return Linkage((a, b, c, d), lines, (((4, 8), 350), ((37, 24), 105), ((68, 16), 190)))


def _cylinder_lever() -> Linkage:
    eye, hinge = (70, 0), (80, 22)
    a = Site("A", "pivot", (0, 0), 1, 0, end_on=True, entry=0)
    b = Site("B", "pivot glissant", (38, 0), 2, 1)
    c = Site("C", "pivot", eye, 2, 3, heading(eye, hinge), end_on=True)
    d = Site("D", "pivot", hinge, 3, 0, stem=90, end_on=True)
    lines = ((a.at, (22, 0), (22, -8), b.tip), ((29, 0), eye), (c.tip, hinge, (112, 12)))
    return Linkage((a, b, c, d), lines, (((14, 0), 80), ((52, 0), 80), ((99.2, 16), 70)))


def _cam_rocker() -> Linkage:
    a = Site("A", "pivot", (0, 0), 1, 0, end_on=True)
    b = Site("B", "linéaire rectiligne", (18, 8), 1, 2, stem=0, end_on=True)
    c = Site("C", "pivot glissant", (48, 8), 2, 0)
    d = Site("D", "linéaire rectiligne", (78, 8), 3, 2, stem=180, end_on=True)
    e = Site("E", "pivot", (88, 26), 3, 0, stem=90, end_on=True)
    lines = ((a.at, (8, 8), b.at), (b.tip, d.tip), (d.at, (88, 8), e.at, (110, 26), (110, 20)))
    return Linkage((a, b, c, d, e), lines, (((5, 5), 330), ((34, 8), 90), ((100, 26), 270)))


def _scotch_yoke() -> Linkage:
    pin = (13, 17)
    a = Site("A", "pivot", (0, 0), 1, 0, end_on=True)
    b = Site("B", "pivot", pin, 2, 1, heading(pin, a.at), end_on=True, entry=0)
    c = Site("C", "glissière", (36, 17), 3, 2, stem=180)
    d = Site("D", "pivot glissant", (62, 0), 3, 0)
    e = Site("E", "pivot glissant", (92, 0), 3, 0)
    lines = ((a.at, b.tip), (pin, c.tip), ((36, -10), (36, 28)), ((36, 0), (108, 0)))
    return Linkage((a, b, c, d, e), lines, (((5.2, 6.8), 335), ((24, 17), 90), ((77, 0), 90)))


def _piston_pump() -> Linkage:
    a = Site("A", "pivot", (18, 0), 1, 0)
    b = Site("B", "pivot glissant", (44, 15), 2, 1)
    c = Site("C", "rotule", (70, 15), 2, 3, stem=20)
    d = Site("D", "appui plan", polar(c.at, 26, 20), 3, 0, stem=20)
    lines = (((0, 0), (44, 0), b.tip), ((34, 15), c.at), (c.tip, d.at))
    balloons = (((36, 0), 290), ((56, 15), 270), (polar(c.at, 14, 20), 290))
    return Linkage((a, b, c, d), lines, balloons, _motor)


def _hobbing_head() -> Linkage:
    a = Site("A", "rotule", (14, 0), 2, 0, entry=90)
    b = Site("B", "glissière", (60, 0), 3, 2)
    c = Site("C", "pivot", (82, 24), 4, 5)
    d = Site("D", "hélicoïdale", (82, -28), 6, 5, stem=90)
    others = (
        Site("E", "pivot", (-8, 21), 1, 0, stem=0),
        Site("F", "linéaire annulaire", (34, 0), 2, 0),
        Site("G", "pivot", (82, 0), 3, 5, stem=90),
        Site("H", "glissière", (112, -15), 5, 0),
        Site("I", "pivot", (50, -28), 6, 0),
    )
    shafts = (((-8, 12), (-8, 37)), ((0, 0), (46, 0), (46, -8), b.tip), ((50, 0), (100, 0)), ((72, 24), (126, 24)))
    slide = ((c.tip, (82, 8)), ((82, -2), d.tip), ((82, -15), (126, -15)))

    def symbols(canvas: Canvas) -> None:
        figures.motor(canvas, (-8, 37), "$M_1$")
        figures.motor(canvas, (32, -28), "$M_2$")
        figures.bevel_gear(canvas, (-8, 12), 8, 270, cone=33.7)
        figures.bevel_gear(canvas, (0, 0), 12, 180, cone=56.3)
        figures.spur_gear(canvas, (97, 0), 8)
        figures.spur_gear(canvas, (97, 24), 16)
        canvas.rect((109, 19), (123, 29), fill="grey")
        canvas.label((116, 29), "Fraise-mère", "above", size=8)

    balloons = (((-8, 29), 180), ((42, 0), 70), ((71, 0), 90), ((103, 24), 290), ((82, 12), 20), ((66, -28), 90))
    return Linkage((a, b, c, d, *others), (*shafts, *slide, ((32, -28), (98, -28))), balloons, symbols)


def _clutch_brake() -> Linkage:
    a = Site("A", "pivot", (18, 0), 1, 0)
    # The pusher is a ring round the shaft: its joint is on their common axis, past the shaft's end.
    b = Site("B", "pivot glissant", (-16, 0), 3, 0)
    c = Site("C", "appui plan", (36, 16), 3, 2, stem=0)
    d = Site("D", "glissière", (50, 0), 1, 2, stem=90)
    e = Site("E", "pivot", (88, 0), 1, 4, stem=90)
    plate = ((d.tip, (50, 34), (43, 34)), ((43, 30), (43, 38)), (c.tip, (50, 16)), ((50, 26), (69, 26)))
    discs = tuple(((x, 21), (x, 31)) for x in (69, 71))
    pulley = (((71, 26), (88, 26)), (e.tip, (88, 34)), ((86, 37), (88, 34), (90, 37)))
    lines = (((2, 0), (98, 0)), ((-25, 0), (-6, 0), (-6, 16), c.at), *plate, *discs, *pulley)

    def symbols(canvas: Canvas) -> None:
        figures.spur_gear(canvas, (4, 0), 9)
        figures.ground(canvas, (41, 34), 270, 10)
        for at, name in (((42, 40), "Frein"), ((70, 32), "Embrayage")):
            canvas.label(at, name, "above", size=8)

    return Linkage((a, b, c, d, e), lines, (((34, 0), 270), ((50, 30), 20), ((12, 16), 90), ((88, 20), 0)), symbols)


LINKAGES = {
    "screw-slide": _screw_slide(),
    "floating-nut": _floating_nut(),
    "vice": _vice(),
    "column-slide": _column_slide(),
    "slider-crank": _slider_crank(),
    "four-bar": _four_bar(),
    "cylinder-lever": _cylinder_lever(),
    "cam-rocker": _cam_rocker(),
    "scotch-yoke": _scotch_yoke(),
    "piston-pump": _piston_pump(),
    "hobbing-head": _hobbing_head(),
    "clutch-brake": _clutch_brake(),
}
