"""Traced geometry to shapes, for one copy and one step."""

from collections.abc import Iterator, Sequence
from math import inf
from typing import NamedTuple

from rotgrid.layout import hatching
from rotgrid.layout.diamonds import THIN, Cell
from rotgrid.layout.geometry import Polyline, arrowhead, unit
from rotgrid.layout.labels import Lettered, shapes_of
from rotgrid.layout.marks import Look
from rotgrid.layout.obstacles import dot_radius
from rotgrid.layout.scene import Circle, Fill, Lines, Polygons, Shape, Stroke
from rotgrid.layout.theme import Theme
from rotgrid.layout.tracing import Patch, Trace, Tracing
from rotgrid.solver.solution import Cue

# In widths of the line. The ends are round, so a dash of almost nothing is a dot.
_DASHES = {
    "solid": (),
    "dashed": (3.5, 3.5),
    "dotted": (0.02, 2.6),
    "dash-dot": (5.5, 3, 0.02, 3),
    "long-dash": (8, 3),
}
_LAYERS = ("mesh", "guide", "worldline", "thing", "light", "border")


class Showing(NamedTuple):
    """Which copy of a figure to paint."""

    student: bool = False
    step: int | None = None
    # A line of simultaneity, by its height in mm and its slope. No later diamond is filled in.
    now: float = inf
    slope: float = 0.0

    def has_passed(self, point: complex) -> bool:
        return point.imag - self.slope * point.real <= self.now + 1e-6

    def admits(self, cue: Cue) -> bool:
        return (self.step is None or cue.step <= self.step) and not (self.student and cue.answer)

    def has(self, look: Look) -> bool:
        return self.admits(look.cue)


def paint(
    tracing: Tracing,
    labels: Sequence[Lettered],
    paper: Sequence[Shape],
    theme: Theme,
    showing: Showing,
) -> Iterator[Shape]:
    patches = [patch for patch in tracing.patches if patch.outline and showing.has(patch.look)]
    for patch in patches:
        if patch.diagonal is None and patch.look.pattern:
            yield _shading(patch, theme)
    yield from paper
    for patch in patches:
        if patch.diagonal is not None:
            yield from _causal_diamond(patch, patch.diagonal, theme)
    traces = [trace for trace in tracing.traces if showing.has(trace.look)]
    traces.sort(key=lambda trace: _LAYERS.index(trace.role))
    strings = _without_repeats(traces, showing)
    if theme.monochrome and not theme.transparent:
        # With no colour to part them, lines under a diamond would pass for its hatching.
        hatched = [each for t, each in zip(traces, strings, strict=True) if _is_hatched(t, showing)]
        yield Polygons(tuple(c.outline for each in hatched for c in each), Fill(theme.background))
    drawn: set[object] = set()
    for trace, cells in zip(traces, strings, strict=True):
        covered = _is_hatched(trace, showing) and showing.now == inf
        lines = trace.uncovered if covered else trace.lines
        key = (tuple(map(_rounded, lines)), trace.look[:5], trace.heads)
        if lines and trace.look.width and key not in drawn:
            if trace.role == "border" and not theme.transparent:
                yield Lines(lines, Stroke(theme.background, trace.look.width + theme.line))
            yield Lines(_shortened(lines, trace, theme), stroke_of(trace.look))
        drawn.add(key)
        if trace.string_look and showing.has(trace.string_look):
            yield from _string(trace, cells, trace.string_look, theme, showing)
    for trace in traces:
        yield from _heads(trace, theme)
    yield from _dots(tracing, theme, showing)
    lettered = [shapes_of(each, theme) for each in labels if showing.has(each.subject.note.look)]
    yield from (shape for pointer, _ in lettered for shape in pointer)
    yield from (label for _, label in lettered)


def _is_hatched(trace: Trace, showing: Showing) -> bool:
    look = trace.string_look
    return look is not None and showing.has(look) and look.pattern is not None


def stroke_of(look: Look, width: float = 0) -> Stroke:
    width = width or look.width
    dashes = tuple(each * min(max(width, 0.3), 0.3 + width / 2) for each in _DASHES[look.dash])
    dashes = tuple(max(each, 1.8 * width) if n % 2 else each for n, each in enumerate(dashes))
    return Stroke(look.color, width, look.opacity, dashes)


def _rounded(points: Polyline) -> tuple[tuple[int, int], ...]:
    return tuple(sorted((round(p.real * 20 + 0.123), round(p.imag * 20 + 0.123)) for p in points))


def _without_repeats(traces: Sequence[Trace], showing: Showing) -> list[list[Cell]]:
    """A diamond that two strings share is drawn once, in the style of the later."""
    seen: set[object] = set()
    strings: list[list[Cell]] = []
    for trace in reversed(traces):
        look, cells = trace.string_look, []
        for cell in trace.counting.cells if look and showing.has(look) else ():
            key = _rounded(cell.outline), cell.timelike
            if key not in seen and all(map(showing.has_passed, cell.spine or cell.outline)):
                cells.append(cell)
            seen.add(key)
        strings.append(cells)
    # Nor is a part drawn over the whole that another string has in that place.
    wholes = {_start(cell) for cells in strings for cell in cells if cell.kind == "whole"}
    return [
        [cell for cell in cells if cell.kind != "partial" or _start(cell) not in wholes]
        for cells in reversed(strings)
    ]


def _start(cell: Cell) -> object:
    first, _, last, _ = cell.outline
    return _rounded((first, first + 10 * unit(last - first)))


def _shading(patch: Patch, theme: Theme) -> Shape:
    strength = 0.08 if theme.monochrome else max(0.12, theme.tint)
    return Polygons((patch.outline,), Fill(patch.look.color, strength * patch.look.opacity))


def _causal_diamond(patch: Patch, diagonal: complex, theme: Theme) -> Iterator[Shape]:
    outline, look = patch.outline, patch.look
    if look.pattern:
        lines = hatching.stripes(outline, diagonal, 5.5 * theme.line)
        yield Lines(tuple(lines), Stroke(look.color, 0.45 * theme.line, 0.8 * look.opacity))
    yield Polygons((outline,), None, stroke_of(look), "causal-diamond")


def _string(
    trace: Trace, cells: list[Cell], look: Look, theme: Theme, showing: Showing
) -> Iterator[Shape]:
    weight = theme.line
    for kind in ("whole", "curved", "partial"):
        if alike := [cell for cell in cells if cell.kind == kind]:
            yield from _diamonds(alike, look, theme)
    whole = [cell for cell in cells if cell.spine and cell.kind != "partial"]
    thick = [cell.spine for cell in whole if cell.thickness >= 1.4 * THIN * weight / 0.35]
    if thick and look.pattern:
        yield from _diagonals(tuple(thick), look, theme)
    reach = 3.2 * weight
    passed = [tick for tick in trace.counting.ticks if showing.has_passed(tick[0])]
    ticks = [(point - way * reach, point + way * reach) for point, way in passed]
    if ticks:
        yield Lines(tuple(ticks), Stroke(look.color, 0.8 * weight, look.opacity), "ticks")


def _diamonds(cells: list[Cell], look: Look, theme: Theme) -> Iterator[Shape]:
    """All of one kind. A partial one is small, pale and dashed, so that nobody counts it."""
    kind, weight = cells[0].kind, theme.line
    in_strip = not cells[0].spine  # whose diamonds only their edges tell apart
    strength = look.opacity * (0.5 if in_strip else 1 if cells[0].timelike else 0.7)
    outlines = tuple(cell.outline for cell in cells)
    edge = Stroke(look.color, (1.1 if in_strip else 0.55) * look.width, look.opacity)
    edge = edge if look.pattern else stroke_of(look)
    if kind == "partial":
        strength *= 1 if theme.monochrome else 0.45
        edge = stroke_of(look._replace(dash="dashed"), 0.55 * weight)
    filled = look.pattern and theme.tint and kind != "partial"
    fill = Fill(look.color, theme.tint * strength) if filled else None
    name = f"diamond {kind}" if kind != "whole" else "diamond" if look.pattern else "diamond open"
    if look.pattern:
        spacing, width = (each * weight for each in hatching.PATTERNS[look.pattern])
        spacing *= 2 if kind == "partial" else 1
        gap = weight * 1.2 if theme.transparent and not in_strip else 0
        lines = hatching.hatch(cells, spacing, look.pattern == "cross", gap)
        stroke = Stroke(look.color, width, strength)
        if theme.monochrome:  # a photocopier has no paler ink, only less of it
            stroke = Stroke(look.color, width * strength / (look.opacity or 1), look.opacity)
        dashes = (0.01, 2.2 * weight) if look.pattern == "dots" else ()
        yield Lines(tuple(lines), stroke._replace(dashes=dashes), "hatching")
    yield Polygons(outlines, fill, edge, name)


def _diagonals(spines: tuple[Polyline, ...], look: Look, theme: Theme) -> Iterator[Shape]:
    """A line in the background's colour with thin coloured edges."""
    weight = theme.line
    if theme.transparent:
        sides = [
            tuple(point + unit(spine[-1] - spine[0]) * side * weight * 0.8 for point in spine)
            for spine in spines
            for side in (1j, -1j)
        ]
        yield Lines(tuple(sides), Stroke(look.color, 0.45 * weight, look.opacity))
        return
    yield Lines(spines, Stroke(look.color, 2.1 * weight, look.opacity))
    yield Lines(spines, Stroke(theme.background, 1.15 * weight))


def _head_length(trace: Trace, theme: Theme) -> float:
    return max(0.55 * theme.font_size, 5.5 * trace.look.width)


def _shortened(lines: tuple[Polyline, ...], trace: Trace, theme: Theme) -> tuple[Polyline, ...]:
    """So that a thick line does not blunt its arrowhead."""
    if not trace.heads or trace.string_look:
        return lines
    points = [list(line) for line in lines]
    for line, end, inner in ((points[-1], -1, -2), (points[0], 0, 1))[: trace.heads]:
        back = line[inner] - line[end]
        line[end] += unit(back) * min(0.6 * _head_length(trace, theme), abs(back) / 2)
    return tuple(map(tuple, points))


def _heads(trace: Trace, theme: Theme) -> Iterator[Shape]:
    if trace.heads and trace.lines:
        ends = (trace.lines[-1][-2:], trace.lines[0][1::-1])[: trace.heads]
        heads = tuple(arrowhead(tip, tip - back, _head_length(trace, theme)) for back, tip in ends)
        yield Polygons(heads, Fill(trace.look.color, trace.look.opacity), kind="arrowhead")


def _dots(tracing: Tracing, theme: Theme, showing: Showing) -> Iterator[Shape]:
    dots = [dot for dot in tracing.dots if showing.has(dot.look)]
    named = {_rounded((dot.at,)) for dot in dots if dot.name is not None}
    for at, name, look in dots:
        if name is not None or _rounded((at,)) not in named:
            stroke = Stroke(look.color, 0.8 * look.width, look.opacity)
            yield Circle(at, dot_radius(theme), Fill(theme.background), stroke, name)
