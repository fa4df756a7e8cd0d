"""Items made of light: clocks, radar and cones."""

from collections.abc import Iterator
from math import exp, inf

from rotgrid.layout import things
from rotgrid.layout.canvas import Canvas, formula
from rotgrid.layout.geometry import causal_corners
from rotgrid.layout.marks import Area, Dot, Line, Mark, Pen, Room, String
from rotgrid.layout.stretch import Stretch
from rotgrid.physics.units import TIME
from rotgrid.physics.worldline import reading_on
from rotgrid.solver.display import coordinate
from rotgrid.solver.solution import Item, Ray
from rotgrid.solver.styles import with_value

_CONE = 2.5  # ticks of a light cone that the view takes in, if nothing else is drawn


def _pen(canvas: Canvas, item: Item) -> Pen:
    return canvas.pen_at_rest_in(item.worldline[0].step.u, item.owner or "")


def light_clock(canvas: Canvas, item: Item) -> Iterator[Mark]:
    style, pen = item.style, _pen(canvas, item)
    events = [event for event in canvas.solution.events if event.style.show]
    readings = [reading_on(item.worldline, event.point) for event in events]
    for observer in canvas.solution.observers:
        if observer.name == item.owner:
            style = style._replace(cue=style.cue.joined(observer.diamonds.cue))
            readings = [] if observer.extend or not observer.inertial else readings
    first = max(0, canvas.stretch(item.worldline[0]).first)
    later = [canvas.ticks(each) for each in readings if each and canvas.ticks(each) > first]
    last = first + item.number if item.number else max(later, default=inf)
    route = canvas.route(item.worldline, first, last)
    look = canvas.look(style, pen, 1.5, "solid", hatch=False)
    string = String(first, last, look, f"the light clock of {item.owner}")
    yield Line(route, look._replace(width=0), string)
    if last == inf:
        yield Room((route[0].at(first) + 2.5j,))
    dotted = canvas.look(style._replace(dash=None, thickness=None), pen, 1.1, "dotted")
    for side in (1, 3):
        mirror = tuple(
            _mirror(each, side) for each in canvas.route(item.worldline, first - 0.5, inf)
        )
        yield Line(mirror, dotted, role="guide")
    yield from canvas.notes(style, None, canvas.note(style, route))


def _mirror(clock: Stretch, side: int) -> Stretch:
    """Through one side corner of every diamond, which is half a tick from its two ends."""
    corner = causal_corners(clock.at(clock.clock - 0.5), clock.at(clock.clock + 0.5))[side]
    rate = exp(max(-50, min(50, clock.bend / 2 * (1 if side == 1 else -1))))
    return clock._replace(start=corner, du=clock.du * rate, dv=clock.dv * rate)


def radar(canvas: Canvas, item: Item) -> Iterator[Mark]:
    sent, event, returned = item.points
    style, solution = item.style, canvas.solution
    out = things.light(canvas, Ray(sent, event, style))
    yield out
    yield things.light(canvas, Ray(event, returned, style))
    yield from canvas.notes(style, None, canvas.note(style, out.route))
    for point in (sent, returned)[: 2 - (sent == returned)]:
        reading = reading_on(item.worldline, point)
        assert reading is not None
        note = canvas.note(style, spot=canvas.at(point), pen=_pen(canvas, item))
        yield Dot(canvas.at(point), None, canvas.note(style).look)
        tex = with_value("\\tau =", coordinate(solution.units, reading, TIME))
        if style.label is not False:
            yield note._replace(text=formula(tex, style.span), size=0.9)


def light_cone(canvas: Canvas, item: Item) -> Iterator[Mark]:
    apex, style = canvas.at(item.points[0]), item.style
    look = canvas.look(style, canvas.ink, 0.7, "dashed")
    senses = {"future": [1], "past": [-1]}.get(item.variety or "", [1, -1])
    yield Room((apex,))
    for sense in senses:
        right, left = (Stretch(apex, sense * u, sense * v, 0, inf) for u, v in ((1, 0), (0, 1)))
        if item.flag:
            shade = canvas.look(style, Pen(canvas.theme.color("yellow")))
            yield Area((left,), (right,), shade)
        yield from (Line((ray,), look, role="guide") for ray in (right, left))
        if not canvas.solution.observers:
            yield Room(tuple(apex + _CONE * complex(side, sense) for side in (-1, 1)))
        if sense == senses[0]:
            yield from canvas.notes(style, None, canvas.note(style, (right,))._replace(favour=0.7))
