"""Marks to geometry in mm, cut to the window."""

from collections.abc import Iterator, Sequence
from math import ceil, floor, inf
from typing import NamedTuple

from rotgrid import limits
from rotgrid.errors import Problem, error, located, warning
from rotgrid.layout import dimensions, grid, marks
from rotgrid.layout.canvas import formula
from rotgrid.layout.diamonds import Counting, count_along, count_strip
from rotgrid.layout.geometry import (
    Polyline,
    Rect,
    causal_corners,
    clip_polygon,
    from_light_cone,
    unit,
)
from rotgrid.layout.marks import Dot, Line, Look, Mark, Note
from rotgrid.layout.stretch import Route, Stretch, visible
from rotgrid.layout.theme import Theme


class Trace(NamedTuple):
    """A line, with the diamonds along it."""

    lines: tuple[Polyline, ...]
    look: Look
    role: str
    heads: int = 0
    counting: Counting = Counting((), (), "")
    string_look: Look | None = None
    uncovered: tuple[Polyline, ...] = ()  # the parts of `lines` that have no whole diamonds


class Patch(NamedTuple):
    outline: Polyline
    look: Look
    diagonal: complex | None = None  # the timelike one, of a causal diamond


class Tracing(NamedTuple):
    traces: tuple[Trace, ...]
    patches: tuple[Patch, ...]
    dots: tuple[Dot, ...]
    notes: tuple[Note, ...]
    warnings: tuple[Problem, ...]


_Traced = Trace | Patch | Dot | Note | Problem
_TROUBLES = {
    "thin": ("too thin to count", "only its ticks are marked", "view it from its own frame"),
    "many": ("too many to count", "it is a plain line", "use a smaller view or a larger tick"),
}


def trace(drawn: Sequence[Mark], window: Rect, scale: float, theme: Theme) -> Tracing:
    """`window` is in mm, and `scale` is the mm in a tick."""
    found: list[_Traced] = []
    diamonds = 0
    for mark in [*drawn, *dimensions.arrows(drawn, window, scale, theme)]:
        for each in _trace(mark, window, scale, theme):
            found.append(each)
            diamonds += len(each.counting.cells) if isinstance(each, Trace) else 0
            if diamonds > limits.DIAMONDS and isinstance(each, Trace):
                message = f"this figure has too many diamonds: the limit is {limits.DIAMONDS:,}"
                raise error(each.look.span, message, "give some observers diamonds: false")
    return Tracing(
        tuple(each for each in found if isinstance(each, Trace)),
        tuple(each for each in found if isinstance(each, Patch)),
        tuple(each for each in found if isinstance(each, Dot)),
        tuple(each for each in found if isinstance(each, Note)),
        tuple(each for each in found if isinstance(each, Problem)),
    )


def _scaled(route: Route, scale: float) -> Route:
    return tuple(stretch.scaled(scale) for stretch in route)


def _trace(mark: Mark, window: Rect, scale: float, theme: Theme) -> Iterator[_Traced]:
    inside = window.grown(1e-6)
    if isinstance(mark, Line):
        yield from _line(mark, inside, scale)
    elif isinstance(mark, marks.Strip):
        counting = count_strip(mark, scale, window)
        look = mark.look._replace(pattern=mark.look.pattern and "cross")
        edge = Stretch.between(mark.start, mark.start + mark.stride)._replace(last=inf)
        lines = tuple(visible((edge.scaled(scale),), inside)) if counting.trouble else ()
        yield Trace(lines, look, "thing", 0, counting, look, lines)
        yield from _warnings(counting, look, mark.name)
    elif isinstance(mark, marks.CausalDiamond):
        corners = causal_corners(mark.a * scale, mark.b * scale)
        diagonals = (corners[2] - corners[0], corners[3] - corners[1])
        timelike = max(diagonals, key=lambda each: abs(each.imag))
        yield Patch(clip_polygon(corners, inside), mark.look, timelike)
    elif isinstance(mark, marks.Area):
        one, other = (_side(side, inside, scale) for side in (mark.one_side, mark.other_side))
        yield Patch(clip_polygon(one + other[::-1], inside), mark.look)
    elif isinstance(mark, marks.Mesh):
        yield _mesh(mark, window, scale)
    elif isinstance(mark, marks.Ruler):
        yield from _ruler(mark, inside, scale, theme)
    elif isinstance(mark, Dot) and inside.holds(mark.at * scale):
        yield mark._replace(at=mark.at * scale)
    elif isinstance(mark, Note):
        yield from _note(mark, inside, scale)


def _line(line: Line, window: Rect, scale: float) -> Iterator[_Traced]:
    route = _scaled(line.route, scale)
    lines = tuple(visible(route, window))
    if line.string is None:
        yield Trace(lines, line.look, line.role, line.heads)
        return
    first, last, look, name = line.string
    counting = count_along(route, first, last, window)
    uncovered, reached = [], -inf
    whole = [cell.readings for cell in counting.cells if cell.kind != "partial"]
    for low, high in [*whole, (inf, inf)]:
        if low > reached:
            uncovered += visible(tuple(stretch.cut(reached, low) for stretch in route), window)
        reached = high
    yield Trace(lines, line.look, line.role, line.heads, counting, look, tuple(uncovered))
    yield from _warnings(counting, look, name)


def _warnings(counting: Counting, look: Look, name: str) -> Iterator[Problem]:
    if counting.trouble:
        cause, instead, hint = _TROUBLES[counting.trouble]
        instead = instead if counting.ticks else _TROUBLES["many"][1]
        where = "some" if counting.cells else "the"
        instead = f"there {instead}" if counting.cells else instead
        message = f"{where} diamonds of {name} are {cause}, so {instead}"
        yield warning(look.span, message, f"{hint}, enlarge the figure, or say diamonds: false")


def _side(route: Route, window: Rect, scale: float) -> Polyline:
    """A side of an area, with an endless stretch ended well outside the window."""
    points: list[complex] = []
    for stretch in _scaled(route, scale):
        reach = abs(stretch.start - window.centre) + window.width + window.height
        far = 4 * reach / abs(stretch.step) if stretch.step else 0
        first = stretch.clock - far if stretch.first == -inf else stretch.first
        last = stretch.clock + far if stretch.last == inf else stretch.last
        points += stretch.cut(first, last).points()
    return tuple(points)


def _mesh(mesh: marks.Mesh, window: Rect, scale: float) -> Trace | Problem:
    a, b = from_light_cone(mesh.k * scale, 0), from_light_cone(0, scale / mesh.k)
    if min(abs(a), abs(b)) < grid.FINEST:
        message = "this grid is too fine to print, so it is left out"
        return warning(mesh.look.span, message, "view it from its own frame, or enlarge the figure")
    with located(mesh.look.span):
        lines = grid.lattice(mesh.origin * scale, a, b, window)
    return Trace(tuple(lines), mesh.look._replace(opacity=mesh.look.opacity * 0.6), "mesh")


def _ruler(ruler: marks.Ruler, window: Rect, scale: float, theme: Theme) -> Iterator[_Traced]:
    axis, em = ruler.axis.scaled(scale), theme.font_size
    seen = axis.within(window)
    if seen is None:
        return
    # From the axis's own length of a unit, which a boost only ever stretches on the page.
    every = grid.round_above(1.9 * em / abs(axis.du * axis.dv) ** 0.5)
    every = max(every, 1.0) if abs(abs(ruler.axis.du * ruler.axis.dv) - 1) < 1e-9 else every
    clear = em / abs(axis.step)
    numbers = range(ceil(seen.first / every), floor((seen.last - clear) / every) + 1)
    values = [number * every for number in numbers if number]
    across = unit(ruler.lean) * em / 4
    lines = tuple((axis.at(value) - across, axis.at(value) + across) for value in values)
    yield Trace(lines, ruler.look._replace(dash="solid"), "guide")
    for value in values:
        digits, _, power = f"{value:.10g}".partition("e")
        text = formula(f"{digits}\\times 10^{{{int(power)}}}" if power else digits, ruler.look.span)
        yield Note(text, ruler.look, spot=axis.at(value), lean=ruler.lean, size=0.8, optional=True)


def _note(note: Note, window: Rect, scale: float) -> Iterator[Note]:
    """A label goes with its object when that is outside the view."""
    route = _scaled(note.route, scale)
    if route and not any(stretch.step for stretch in route):
        note, route = note._replace(spot=note.route[0].start), ()
    if note.spot is not None:
        if window.holds(note.spot * scale):
            yield note._replace(spot=note.spot * scale, route=())
    elif not route or visible(route, window):
        yield note._replace(route=route)
