"""The standard plane symbols of joints (NF EN ISO 3952), under their French names."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from generator.figures.geometry import Point, polar
from generator.figures.model import Canvas
from generator.figures.symbols import ground

# Each view is drawn about the origin, along x, and returns how far down the stem of the second part starts.
_View = Callable[[Canvas], float]
_LENGTH, _HEIGHT, _BALL, _SOCKET = 4.0, 2.0, 2.3, 3.3


@dataclass(frozen=True)
class Joint:
    """A symbol to call like a function. `name` is what a student would write."""

    name: str
    side: _View
    end: _View

    def __call__(
        self,
        canvas: Canvas,
        at: Point,
        angle: float = 0,
        *,
        view: Literal["side", "end"] = "side",
        stem: float = 7,
        flip: bool = False,
        grounded: bool = False,
    ) -> Point:
        """Draw it over the first part's line, which runs to or through `at`; return the end of the second part's stem.

        At `angle` 0 the axis or plane is horizontal and the stem goes down, or up with `flip`, to `stem` from `at`.
        """
        local = canvas.local(at, angle, flip_y=flip)
        start = (self.side if view == "side" else self.end)(local)
        reach = max(stem, start)
        local.line((0, -start), (0, -reach))
        if grounded:
            ground(local, (0, -reach))
        return polar(at, reach, angle + (90 if flip else -90))


def _box(canvas: Canvas) -> float:
    canvas.rect((-_LENGTH, -_HEIGHT), (_LENGTH, _HEIGHT), fill="white")
    return _HEIGHT


def _sleeve(canvas: Canvas) -> float:
    _box(canvas)
    canvas.line((-_LENGTH - 2, 0), (_LENGTH + 2, 0))
    return _HEIGHT


def _stopped_sleeve(canvas: Canvas) -> float:
    canvas.lines([(x, -_HEIGHT), (x, _HEIGHT)] for x in (-_LENGTH - 1.2, _LENGTH + 1.2))
    return _sleeve(canvas)


def _threaded_sleeve(canvas: Canvas) -> float:
    wave = [(_LENGTH * (k / 18 - 1), polar((0, 0), 1.2, 30 * k)[1]) for k in range(37)]
    _box(canvas)
    canvas.polyline(wave, "medium")
    return _HEIGHT


def _ball(canvas: Canvas) -> float:
    canvas.circle((0, 0), _BALL, fill="white")
    return _BALL


def _dotted_ball(canvas: Canvas) -> float:
    _ball(canvas)
    canvas.circle((0, 0), 0.45, None, "black")
    return _BALL


def _crossed_square(canvas: Canvas) -> float:
    canvas.rect((-_BALL, -_BALL), (_BALL, _BALL), fill="white")
    canvas.lines([((-_BALL, y), (_BALL, -y)) for y in (-_BALL, _BALL)], "medium")
    return _BALL


def _thread_end(canvas: Canvas) -> float:
    _ball(canvas)
    canvas.arc((0, 0), 1.3, 90, 360, "medium")
    return _BALL


def _socket(opening: float) -> _View:
    def draw(canvas: Canvas) -> float:
        _ball(canvas)
        canvas.arc((0, 0), _SOCKET, opening + 50, opening + 310)
        return _SOCKET

    return draw


def _pinned(socket: _View) -> _View:
    def draw(canvas: Canvas) -> float:
        canvas.line(polar((0, 0), _BALL, 225), polar((0, 0), _SOCKET + 1.5, 225))
        return socket(canvas)

    return draw


def _channel(canvas: Canvas) -> float:
    _ball(canvas)
    canvas.rect((-_LENGTH, -_BALL - 0.7), (_LENGTH, -0.9), fill="white")
    return _BALL + 0.7


def _channel_end(canvas: Canvas) -> float:
    _ball(canvas)
    canvas.arc((0, 0), _BALL + 0.7, 180, 360)
    return _plane(canvas, _BALL + 0.7)


def _plane(canvas: Canvas, depth: float) -> float:
    canvas.line((-_LENGTH - 0.5, -depth), (_LENGTH + 0.5, -depth))
    return depth


def _ball_on_plane(canvas: Canvas) -> float:
    return _plane(canvas, _ball(canvas))


def _two_planes(canvas: Canvas) -> float:
    _plane(canvas, 0)
    return _plane(canvas, 1.2)


def _edge(canvas: Canvas) -> float:
    canvas.polygon([(-_LENGTH, 0), (_LENGTH, 0), (2.6, -3), (-2.6, -3)], fill="white")
    return _plane(canvas, 3)


def _edge_end(canvas: Canvas) -> float:
    canvas.polygon([(-_HEIGHT, 0), (_HEIGHT, 0), (0, -3)], fill="white")
    return _plane(canvas, 3)


def _weld(canvas: Canvas) -> float:
    canvas.polygon([(0, 0), (2.2, 0), (0, -2.2)], "thin", "black")
    return 0


encastrement = Joint("encastrement", _weld, _weld)
pivot = Joint("pivot", _stopped_sleeve, _ball)
pivot_glissant = Joint("pivot glissant", _sleeve, _dotted_ball)
glissiere = Joint("glissière", _box, _crossed_square)
helicoidale = Joint("hélicoïdale", _threaded_sleeve, _thread_end)
rotule = Joint("rotule", _socket(0), _socket(90))
rotule_a_doigt = Joint("rotule à doigt", _pinned(_socket(0)), _pinned(_socket(90)))
appui_plan = Joint("appui plan", _two_planes, _two_planes)
lineaire_annulaire = Joint("linéaire annulaire", _channel, _channel_end)
lineaire_rectiligne = Joint("linéaire rectiligne", _edge, _edge_end)
ponctuelle = Joint("ponctuelle", _ball_on_plane, _ball_on_plane)

JOINTS = {
    joint.name: joint
    for joint in (
        encastrement,
        pivot,
        glissiere,
        helicoidale,
        pivot_glissant,
        rotule_a_doigt,
        rotule,
        appui_plan,
        lineaire_annulaire,
        lineaire_rectiligne,
        ponctuelle,
    )
}
