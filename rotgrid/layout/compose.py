"""Lays out a whole figure once. Every copy and step is then painted from that one layout."""

from collections.abc import Sequence
from typing import NamedTuple

from rotgrid.errors import Problem
from rotgrid.layout import describe, grid, window
from rotgrid.layout.candidates import Place
from rotgrid.layout.canvas import Canvas, pens_of, with_primes, words
from rotgrid.layout.geometry import Rect
from rotgrid.layout.labels import Lettered, measure
from rotgrid.layout.marks import Mark
from rotgrid.layout.paint import Showing, paint
from rotgrid.layout.panel import Panel, extent, lay_out, paper_for, plan
from rotgrid.layout.scene import Scene, Shape
from rotgrid.layout.theme import Theme
from rotgrid.layout.tick import tick_for
from rotgrid.physics.units import LENGTH, TIME, Quantity
from rotgrid.solver.display import written
from rotgrid.solver.solution import Solution, Style


class Sheet(NamedTuple):
    """A panel on its paper, and where its origin lies on the page."""

    panel: Panel
    paper: tuple[Shape, ...]
    origin: complex


class Drawing(NamedTuple):
    solution: Solution
    theme: Theme
    sheets: tuple[Sheet, ...]
    page: Rect
    zoom: float
    warnings: tuple[Problem, ...]

    @property
    def steps(self) -> int:
        looks = []
        for tracing in (sheet.panel.tracing for sheet in self.sheets):
            looks += [each.look for each in tracing.notes] + [each.look for each in tracing.dots]
            looks += [each.look for each in tracing.patches] + [t.look for t in tracing.traces]
            looks += [trace.string_look for trace in tracing.traces if trace.string_look]
        return max((look.cue.step for look in looks), default=1)


def compose(solution: Solution, theme: Theme, least: complex = 0j) -> Drawing:
    """The viewed frames, side by side at one scale. `least` is paper to draw on, in mm."""
    frames = [each.frame for each in solution.viewed]
    tick, pens, view = tick_for(solution, frames), pens_of(solution, theme), solution.view
    canvases = [Canvas(solution, theme, frame, tick.value, pens) for frame in frames]
    plans = [plan(canvas) for canvas in canvases]
    windows = list(map(window.fit, canvases, plans))
    bottom, top = min(each.bottom for each in windows), max(each.top for each in windows)
    windows = [each._replace(bottom=bottom, top=top) for each in windows]
    scale = window.scale_for(canvases[0], windows, [mark for marks in plans for mark in marks])
    windows = [window.at_least(each, least / scale, view) for each in windows]
    drawing = _at_scale(canvases, plans, windows, scale, tick)
    if not view.width:
        return drawing
    # Labels may stand out of the view. Make room for them, and zoom away what is left over.
    if drawing.page.width > view.width * 1.02:
        ticks_wide = sum(each.width for each in windows)
        scale = max(scale / 2, scale - (drawing.page.width - view.width) / ticks_wide)
        drawing = _at_scale(canvases, plans, windows, scale, tick)
    return drawing._replace(zoom=view.width / drawing.page.width)


def _at_scale(
    canvases: Sequence[Canvas],
    plans: Sequence[Sequence[Mark]],
    windows: Sequence[Rect],
    scale: float,
    tick: Quantity,
) -> Drawing:
    panels = [lay_out(*each, scale) for each in zip(canvases, plans, windows, strict=True)]
    solution = canvases[0].solution
    names = [
        f"Frame of {with_primes(each.name)}" if len(panels) > 1 else "" for each in solution.viewed
    ]
    return assemble(canvases[0], panels, list(map(extent, panels)), names, scale, tick)


def assemble(
    canvas: Canvas,
    panels: Sequence[Panel],
    extents: Sequence[Rect],
    headings: Sequence[str],
    scale: float,
    tick: Quantity,
) -> Drawing:
    """Panels in a row, each with room for its labels, and captions below."""
    solution, em = canvas.solution, canvas.theme.font_size
    warnings = list(solution.warnings)
    bottom, top = min(each.bottom for each in extents), max(each.top for each in extents)
    sheets, corners, edge = list[Sheet](), list[complex](), 0.0
    for panel, reach, heading in zip(panels, extents, headings, strict=True):
        reach = reach._replace(bottom=bottom, top=top)
        paper, problems = paper_for(canvas, panel.window, scale)
        lines = [heading, _tick_caption(solution, scale, tick) if not sheets else ""]
        captions, font_problems = _captions(canvas, lines, reach)
        reach = Rect.around([*reach.corners, *(p for each in captions for p in each.corners)])
        origin = complex(edge - reach.left)
        edge += reach.width + 2 * em
        corners += [origin + corner for corner in reach.corners]
        warnings += [*panel.warnings, *problems, *font_problems]
        sheets.append(
            Sheet(panel._replace(labels=(*panel.labels, *captions)), tuple(paper), origin)
        )
    page = Rect.around(corners).grown(em / 2)
    return Drawing(solution, canvas.theme, tuple(sheets), page, 1.0, tuple(dict.fromkeys(warnings)))


def _tick_caption(solution: Solution, scale: float, tick: Quantity) -> str:
    units, parts = solution.units, []
    if units.real:
        size = written(units, tick)
        parts.append(f"1 tick {'' if size.rounded else '= '}{size}")
        if units.energy:
            parts[0] += " (energy up, momentum across)"
        else:
            is_time = tick.dimension == TIME
            other = written(units, Quantity(tick.value, LENGTH if is_time else TIME))
            parts[0] += f" ({other} of {'space' if is_time else 'time'})"
    if solution.view.grid and (ticks := grid.ticks_to_a_box(scale)) > 1:
        parts.append(f"1 grid box is {ticks:g} ticks high")
    return "".join(f"{part}\n" for part in parts)  # text with line ends of its own is not wrapped


def _captions(
    canvas: Canvas, lines: Sequence[str], reach: Rect
) -> tuple[list[Lettered], list[Problem]]:
    span, em = canvas.solution.view.span, canvas.theme.font_size
    like = canvas.note(Style(span))
    notes = [
        like._replace(text=words(line, span), face=face, size=size)
        for line, face, size in zip(lines, ("bold", "plain"), (1.0, 0.85), strict=True)
        if line
    ]
    measured, warnings = measure(notes, reach, canvas.theme)
    captions, level = [], reach.bottom
    for subject, glyphs in measured:
        level -= 0.5 * em + subject.half.imag
        place = Place(0, complex(reach.centre.real, level), 1, None, 0, False)
        captions.append(Lettered(subject, glyphs, place))
        level -= subject.half.imag
    return captions, warnings


def scene(drawing: Drawing, showing: Showing) -> Scene:
    solution, theme = drawing.solution, drawing.theme
    return Scene(
        page=drawing.page,
        zoom=drawing.zoom,
        background=theme.background,
        transparent=theme.transparent,
        title=describe.title(solution, showing),
        description=describe.description(solution, solution.viewed, showing),
        panels=tuple(
            (origin, tuple(paint(panel.tracing, panel.labels, paper, theme, showing)))
            for panel, paper, origin in drawing.sheets
        ),
    )
