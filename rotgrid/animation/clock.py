"""A line of simultaneity that sweeps upward while the ticks fill in."""

from collections.abc import Iterator
from math import inf

from rotgrid.layout.compose import Drawing, scene
from rotgrid.layout.paint import Showing
from rotgrid.layout.scene import Lines, Scene, Stroke
from rotgrid.layout.stretch import Stretch, visible

PICTURES = 48


def sweep(drawing: Drawing, slope: float) -> Iterator[Scene]:
    """`slope` is the velocity, in the viewed frame, of the observer whose line it is."""
    panel, theme = drawing.sheets[0].panel, drawing.theme
    cells = [cell for trace in panel.tracing.traces for cell in trace.counting.cells]
    points = [point for cell in cells for point in cell.spine or cell.outline]
    points += [dot.at for dot in panel.tracing.dots]
    times = [point.imag - slope * point.real for point in points] or [0.0]
    if min(times) == max(times):
        times = [point.imag - slope * point.real for point in panel.window.corners]
    for number in range(PICTURES):
        now = min(times) + (max(times) - min(times)) * number / (PICTURES - 1)
        line = Stretch(now * 1j, slope + 1, slope - 1, -inf, inf)
        drawn = Lines(tuple(visible((line,), panel.window)), Stroke(theme.ink, 1.3 * theme.line))
        picture = scene(drawing, Showing(now=now, slope=slope))
        ((origin, shapes),) = picture.panels
        yield picture._replace(panels=((origin, (*shapes, drawn)),))
