"""Lines, arrows, dimensions, regions and free labels."""

from collections.abc import Iterator
from math import inf

from rotgrid.layout.canvas import Canvas, formula
from rotgrid.layout.marks import Area, Dimension, Line, Mark, Pen, Room
from rotgrid.layout.stretch import through
from rotgrid.physics.units import LENGTH, TIME
from rotgrid.solver.display import coordinate
from rotgrid.solver.solution import Item
from rotgrid.solver.styles import with_value


def line(canvas: Canvas, item: Item) -> Iterator[Mark]:
    points = tuple(map(canvas.at, item.points))
    route = list(through(points))
    if item.flag:
        route[0] = route[0]._replace(first=-inf)
        route[-1] = route[-1]._replace(last=inf)
    yield Room(points)
    look = canvas.look(item.style, canvas.ink)
    yield Line(tuple(route), look, heads=int(item.kind == "arrow"), role="light")
    yield from canvas.notes(item.style, None, canvas.note(item.style, tuple(route), pen=canvas.ink))


def dimension(canvas: Canvas, item: Item) -> Iterator[Mark]:
    """Its label is the proper time or length, or for light the step in u or v."""
    a, b = item.points
    gap, units = b.minus(a), canvas.solution.units
    if gap.interval:
        tex, size = "", abs(gap.interval).sqrt()
    else:
        step = item.frame.frame.components(gap)
        tex, size = "\\Delta u =" if step.u else "\\Delta v =", abs(step.u + step.v)
    value = coordinate(units, size, LENGTH if gap.interval.sign < 0 else TIME)
    text = formula(with_value(tex, value), item.style.span)
    notes = canvas.notes(item.style, text, canvas.note(item.style))
    look = canvas.look(item.style, canvas.ink, 0.7)
    yield Dimension(canvas.at(a), canvas.at(b), look, notes[0] if notes else None)


def region(canvas: Canvas, item: Item) -> Iterator[Mark]:
    points, style = tuple(map(canvas.at, item.points)), item.style
    look = canvas.look(style, Pen(canvas.theme.color("grey")))
    yield Area(through(points), (), look)
    if style.dash or style.thickness or style.hatch is False:
        yield Line(through((*points, points[0])), look, role="border")
    note = canvas.note(style, spot=sum(points) / len(points))._replace(inside=True)
    yield from canvas.notes(style, None, note)


def label(canvas: Canvas, item: Item) -> Iterator[Mark]:
    points = tuple(map(canvas.at, item.points))
    route = canvas.route(item.worldline, 0, inf) or through(points)
    note = canvas.note(item.style, route, points[0] if len(points) == 1 else None, canvas.ink)
    yield Room(points)
    yield from canvas.notes(item.style, None, note)
