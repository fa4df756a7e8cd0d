"""Measures a panel's labels, has them placed, and turns them into shapes."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from rotgrid import limits
from rotgrid.errors import Problem, error, quote, warning
from rotgrid.layout.candidates import Place, Subject
from rotgrid.layout.geometry import Polyline, Rect, arrowhead, unit
from rotgrid.layout.judging import pointer_of
from rotgrid.layout.marks import Note
from rotgrid.layout.obstacles import Index, dot_radius, obstacles_of, rectangle
from rotgrid.layout.placement import place_all
from rotgrid.layout.scene import Fill, Label, Lines, Polygons, Shape, Stroke
from rotgrid.layout.stretch import visible
from rotgrid.layout.theme import Theme
from rotgrid.layout.tracing import Tracing
from rotgrid.text.outlines import UNITS_PER_EM
from rotgrid.text.typeset import Typeset, typeset

_PADDING, _BOXED_PADDING = 0.09, 0.3  # em


class Lettered(NamedTuple):
    """A label with its glyphs and its place."""

    subject: Subject
    glyphs: Typeset
    place: Place

    @property
    def corners(self) -> Polyline:
        return rectangle(self.place.centre, self.place.axis, self.subject.half)


def measure(
    notes: Sequence[Note], window: Rect, theme: Theme
) -> tuple[list[tuple[Subject, Typeset]], list[Problem]]:
    if len(notes) > limits.LABELS:
        message = f"this figure has too many labels: the limit is {limits.LABELS}"
        raise error(notes[limits.LABELS].text.span, message, "give some things label: false")
    glyphs, warnings = typeset([(note.text, note.face) for note in notes])
    measured = []
    for note, each in zip(notes, glyphs, strict=True):
        left, bottom, right, top = each.outline.box
        em = theme.font_size
        half = complex(right - left, top - bottom) / 2 / UNITS_PER_EM * em * note.size
        half += complex(1, 1) * em * (_BOXED_PADDING if note.placing.boxed else _PADDING)
        line = max(visible(note.route, window.grown(1e-6)), key=_length, default=())
        if each.outline.path:
            measured.append((Subject(note, half, em, line), each))
    return measured, warnings


def _length(line: Polyline) -> float:
    return sum(abs(b - a) for a, b in pairwise(line))


def letter(
    tracing: Tracing, window: Rect, theme: Theme, before: Sequence[Lettered] = ()
) -> tuple[list[Lettered], list[Problem]]:
    """`before` holds the same labels in a neighbouring picture, whose places they try to keep."""
    measured, warnings = measure(tracing.notes, window, theme)
    seen = {identity(each.subject.note): each.place for each in before}
    subjects = [subject for subject, _ in measured]
    last_seen = [seen.get(identity(subject.note)) for subject in subjects] if seen else []
    chosen = place_all(subjects, Index(obstacles_of(tracing, theme)), window, last_seen)
    lettered = []
    for (subject, glyphs), (place, clear) in zip(measured, chosen, strict=True):
        if clear or not subject.note.optional:
            lettered.append(Lettered(subject, glyphs, place))
        if not clear and not subject.note.optional:
            fixed = subject.note.placing.side or subject.note.placing.offset is not None
            hint = "remove its side or offset" if fixed else "enlarge the figure with view: width"
            message = f"the label {quote(glyphs.plain)} touches a label, an event or a diamond"
            warnings.append(warning(subject.note.text.span, message, hint))
    return lettered, warnings


def identity(note: Note) -> object:
    """What stays the same of a label from one frame to another."""
    on_time_axis = note.optional and abs(note.lean.real) > abs(note.lean.imag)
    return note.text, on_time_axis, note.spot is None


def shapes_of(lettered: Lettered, theme: Theme) -> tuple[list[Shape], Label]:
    """The pointer, if there is one, and the label."""
    (note, half, em, line), glyphs, place = lettered
    look, weight = note.look, theme.line
    pointer: list[Shape] = []
    if place.pointer and (ends := pointer_of(place, half)):
        start, tip = ends
        way = unit(tip - start)
        if line:
            head = arrowhead(tip, way, 0.4 * em)
            pointer.append(Polygons((head,), Fill(look.color, look.opacity), kind="pointer"))
        tip -= way * min(dot_radius(theme), abs(tip - start) / 2)
        stroke = Stroke(look.color, 0.5 * weight, look.opacity)
        pointer.append(Lines(((start, tip),), stroke, "pointer"))
    left, bottom, right, top = glyphs.outline.box
    solid = theme.monochrome or (note.inside and not place.gap and not note.spot and note.lean)
    frame = theme.grid if look.color == theme.ink else look.color
    return pointer, Label(
        plain=glyphs.plain,
        centre=place.centre,
        axis=place.axis,
        half=half,
        rounding=em * (_BOXED_PADDING if note.placing.boxed else _PADDING),
        backing=None if theme.transparent else Fill(theme.background, 1.0 if solid else 0.85),
        frame=Stroke(frame, 0.55 * weight, look.opacity) if note.placing.boxed else None,
        path=glyphs.outline.path,
        middle=complex(left + right, bottom + top) / 2,
        scale=em * note.size / UNITS_PER_EM,
        fill=Fill(look.color, look.opacity),
    )
