"""Marks for what is drawn without being asked for: observers, events, rods, signals, particles."""

from collections.abc import Iterator
from math import inf

from rotgrid.layout.canvas import Canvas, name_as_text, words
from rotgrid.layout.marks import Area, CausalDiamond, Dot, Line, Mark, Pen, Room, String
from rotgrid.layout.stretch import Route, Stretch
from rotgrid.physics.number import ZERO, Number
from rotgrid.physics.spacetime import ORIGIN, Point
from rotgrid.physics.worldline import Worldline, reading_on
from rotgrid.solver.solution import Event, Flash, Observer, Particle, Ray, Rod, Signal, Solution

_OPEN_HEIGHT = 5.5  # ticks of room for a worldline that nothing ends


def marks(canvas: Canvas) -> Iterator[Mark]:
    solution = canvas.solution
    landmarks = _landmarks(solution)
    for rod in solution.rods:
        yield from _rod(canvas, rod) if rod.style.show else ()
    for observer in solution.observers:
        yield from _observer(canvas, observer, landmarks) if observer.style.show else ()
    if solution.total and solution.total.style.show:
        yield from _total(canvas, solution.total)
    for particle in solution.particles:
        yield from _particle(canvas, particle) if particle.style.show else ()
    for signal in solution.signals:
        yield from _signal(canvas, signal) if signal.style.show else ()
    for ray in solution.rays:
        yield light(canvas, ray)
    for event in solution.events:
        yield from _event(canvas, event) if event.style.show else ()


def light(canvas: Canvas, ray: Ray) -> Line:
    look = canvas.look(ray.style, canvas.ink, dash="dashed")
    return Line(canvas.segment(ray.start, ray.end), look, role="light")


def _event(canvas: Canvas, event: Event) -> Iterator[Mark]:
    at, style = canvas.at(event.point), event.style
    yield Dot(at, event.name, canvas.look(style, canvas.ink))
    note = canvas.note(style, spot=at, pen=canvas.ink)._replace(face="italic")
    yield from canvas.notes(style, name_as_text(event.name, style.span), note)


def _landmarks(solution: Solution) -> list[tuple[Point, bool]]:
    """Unnamed points that a worldline must reach if they are on it, and whether each is secret."""
    found = [
        (point, item.style.cue.answer)
        for item in solution.items
        if item.style.show and item.kind in ("radar", "triangle", "causal_diamond", "diamonds")
        for point in item.points
    ]
    found += [(end, ray.style.cue.answer) for ray in solution.rays for end in (ray.start, ray.end)]
    for signal in solution.signals:
        ends = [end for flash in signal.flashes for end in (flash.path.start, flash.arrival) if end]
        found += [(end, signal.style.cue.answer) for end in ends if signal.style.show]
    return found


def _readings(line: Worldline, points: list[tuple[Point, bool]]) -> list[tuple[Number, bool]]:
    found = ((reading_on(line, point), secret) for point, secret in points)
    return [(reading, secret) for reading, secret in found if reading is not None]


def _shown_events(solution: Solution) -> list[tuple[Point, bool]]:
    return [(event.point, event.style.cue.answer) for event in solution.events if event.style.show]


def _reach(canvas: Canvas, readings: list[tuple[Number, bool]], sign: int, secret: bool) -> float:
    """The furthest reading one way. A line that stopped at an answer would give it away."""
    furthest = max(reading * sign for reading, _ in readings)
    open_to_all = any(reading * sign == furthest and not hidden for reading, hidden in readings)
    return sign * (canvas.ticks(furthest) if open_to_all or secret else inf)


def _room(stretch: Stretch, start: float, height: float) -> Room:
    """Enough for a line with no end to show which way it goes."""
    here = stretch.at(start)
    return Room((here, here + 1j * height * (1 if stretch.step.imag >= 0 else -1)))


def _observer(
    canvas: Canvas, observer: Observer, landmarks: list[tuple[Point, bool]]
) -> Iterator[Mark]:
    line, style, pen = observer.worldline, observer.style, canvas.pens[observer.name]
    stops = [(observer.stops[0], False), (observer.stops[-1], False)]
    own = _readings(line, stops + _shown_events(canvas.solution))
    counted, zero = observer.counted, ZERO
    if isinstance(counted, tuple):
        zero = counted[0]
    elif counted is not None:
        counted = (ZERO, canvas.tick * counted)
    ended = line[-1].last is not None or any(reading > line[-1].clock for reading, _ in own)
    readings = own + _readings(line, landmarks) + [(end, False) for end in counted or ()]
    # Subtracted while still exact: a hair short of a whole number would lose a whole diamond.
    elapsed = [(reading - zero, hidden) for reading, hidden in readings]
    first, last = (_reach(canvas, elapsed, sign, style.cue.answer) for sign in (-1, 1))
    if not ended and not counted:
        start = canvas.stretch(line[-1])
        yield _room(start, start.clock, _OPEN_HEIGHT if len(line) == 1 else _OPEN_HEIGHT / 2)
    route = canvas.route(line, first, inf if observer.extend or not ended else last, zero)
    ends = (0.0, canvas.ticks(counted[1] - zero)) if counted else (-inf, inf)
    if counted:
        span = canvas.route(line, *ends, zero)
        yield Room(tuple(point for stretch in span for point in stretch.points()))
    string = None
    clocked = any(
        i.kind == "light_clock" and i.owner == observer.name for i in canvas.solution.items
    )
    if observer.diamonds.show and not clocked:
        string = String(*ends, canvas.look(observer.diamonds, pen), observer.name)
    yield Line(route, canvas.look(style, pen, 1.3), string, role="worldline")
    note = canvas.note(style, route, pen=pen)._replace(face="bold", favour=0.8)
    yield from canvas.notes(style, name_as_text(observer.name, style.span, bold=True), note)


def _rod(canvas: Canvas, rod: Rod) -> Iterator[Mark]:
    pen = canvas.pen_at_rest_in(rod.ends[0].step.u, rod.carrier)
    look = canvas.look(rod.style, pen, 0.7)
    first, last = (
        endless if end is None else canvas.ticks(end)
        for end, endless in zip(rod.readings, (-inf, inf), strict=True)
    )
    for reading, _ in _readings(rod.ends, _shown_events(canvas.solution)):
        first, last = min(first, canvas.ticks(reading)), max(last, canvas.ticks(reading))
    routes = [canvas.route((end,), first, last) for end in rod.ends]
    # Fit the view to the rod as it is when its carrier starts, in the viewed frame's time.
    now = canvas.at(rod.ends[0].frame.origin).imag
    for observer in canvas.solution.observers:
        now = canvas.at(observer.stops[0]).imag if observer.name == rod.carrier else now
    left, middle, right = (tuple(_started(each, now) for each in route) for route in routes)
    yield Area(left, right, look)
    yield from (Line(side, look, role="worldline") for side in (left, right))
    if not canvas.solution.events:
        yield _room(left[0], left[0].clock, _OPEN_HEIGHT)
    note = canvas.note(rod.style, middle, pen=pen)._replace(inside=True, favour=0.25)
    yield from canvas.notes(rod.style, name_as_text(rod.name, rod.style.span), note)


def _started(stretch: Stretch, time: float) -> Stretch:
    clock = stretch.clock + (time - stretch.start.imag) / stretch.step.imag
    clock = min(max(clock, stretch.first), stretch.last)
    return stretch._replace(start=stretch.at(clock), clock=clock)


def _signal(canvas: Canvas, signal: Signal) -> Iterator[Mark]:
    style = signal.style
    routes = [_flash(canvas, flash) for flash in signal.flashes]
    pen = canvas.ink
    if signal.sender and signal.sender in canvas.pens:
        pen = Pen(canvas.pens[signal.sender].color)
    for flash, route in zip(signal.flashes, routes, strict=True):
        is_light = not flash.path.step.interval
        look = canvas.look(style, pen, dash="dashed" if is_light else "solid")
        yield Line(route, look, heads=0 if is_light else 1, role="light")
        if route[0].last == inf and not canvas.solution.observers:
            yield _room(route[0], 0, _OPEN_HEIGHT / 2)
    name = words(signal.name, style.span) if style.label is True else None
    yield from canvas.notes(style, name, canvas.note(style, routes[len(routes) // 2], pen=pen))


def _flash(canvas: Canvas, flash: Flash) -> Route:
    """To its arrival, or else across the view."""
    last = canvas.ticks(flash.path.reading(flash.arrival) or ZERO) if flash.arrival else inf
    return (canvas.stretch(flash.path).cut(0, last),)


def _particle(canvas: Canvas, particle: Particle) -> Iterator[Mark]:
    if particle.vector == ORIGIN:
        return
    style, tip = particle.style, particle.tail.plus(particle.vector)
    massive = bool(particle.vector.interval)
    look = canvas.look(style, canvas.pens[particle.name], 1.3, "" if massive else "dashed")
    # Light runs along an edge of the mass diamond, which must not show between its dashes.
    line = Line(canvas.segment(particle.tail, tip), look, role="thing" if massive else "border")
    if massive and particle.diamonds:
        line = canvas.string(particle.tail, tip, look, particle.name)
    yield line._replace(heads=1)
    note = canvas.note(style, line.route, pen=canvas.pens[particle.name])
    yield from canvas.notes(style, name_as_text(particle.name, style.span), note)


def _total(canvas: Canvas, total: Particle) -> Iterator[Mark]:
    style, route = total.style, canvas.segment(ORIGIN, total.vector)
    outline = canvas.look(style._replace(dash=None), Pen(canvas.theme.causal), hatch=False)
    yield CausalDiamond(canvas.at(ORIGIN), canvas.at(total.vector), outline)
    yield Line(route, canvas.look(style, canvas.ink), heads=1)
    # Under another particle's arrow, the word would pass for a second name of that particle.
    vectors = [each.vector for each in canvas.solution.particles]
    covered = any(each.u * total.vector.v == each.v * total.vector.u for each in vectors)
    name = None if covered and not style.label else words("total", style.span)
    yield from canvas.notes(style, name, canvas.note(style, route))
