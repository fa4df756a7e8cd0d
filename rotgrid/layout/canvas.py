"""The step from exact points in the lab to marks in the viewed frame."""

import re
from collections.abc import Mapping
from itertools import count
from math import inf
from typing import NamedTuple

from rotgrid.errors import Span
from rotgrid.layout.geometry import from_light_cone
from rotgrid.layout.marks import Line, Look, Note, Pen, String
from rotgrid.layout.stretch import Route, Stretch
from rotgrid.layout.theme import Theme
from rotgrid.physics.number import ZERO, Number
from rotgrid.physics.spacetime import Frame, Point, k_of_diagonal
from rotgrid.physics.worldline import Piece, Worldline
from rotgrid.prose import Run, Text
from rotgrid.solver.solution import Solution, Style

_SYMBOL = re.compile(r"([A-Za-zΑ-Ωα-ω])('*)(?:_\{?([A-Za-z0-9,+-]+)\}?|([0-9₀-₉]+))?('*)")
_LOWERED = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")


class Canvas(NamedTuple):
    solution: Solution
    theme: Theme
    frame: Frame
    tick: Number
    pens: Mapping[str, Pen]  # of observers and particles

    def at(self, point: Point) -> complex:
        return self.arrow(point.minus(self.frame.origin))

    def arrow(self, vector: Point) -> complex:
        u, v = self.frame.components(vector)
        return from_light_cone(float(u / self.tick), float(v / self.tick))

    def stretch(self, piece: Piece, zero: Number = ZERO) -> Stretch:
        """With a parameter that counts ticks from the reading `zero`."""

        def ticks(reading: Number | None, endless: float) -> float:
            return endless if reading is None else float((reading - zero) / self.tick)

        du, dv = map(float, self.frame.components(piece.step))
        ends = ticks(piece.first, -inf), ticks(piece.last, inf)
        bend = float(piece.acceleration * self.tick)
        return Stretch(self.at(piece.start), du, dv, *ends, ticks(piece.clock, 0), bend)

    def route(self, line: Worldline, first: float, last: float, zero: Number = ZERO) -> Route:
        cut = (self.stretch(piece, zero).cut(first, last) for piece in line)
        return tuple(stretch for stretch in cut if stretch.first < stretch.last)

    def segment(self, a: Point, b: Point) -> Route:
        return (Stretch.between(self.at(a), self.at(b)),)

    def ticks(self, reading: Number) -> float:
        return float(reading / self.tick)

    @property
    def ink(self) -> Pen:
        return Pen(self.theme.ink)

    def pen_at_rest_in(self, k: Number, name: str = "", on: Point | None = None) -> Pen:
        """The pen of the observer with this name, or else of one that moves so."""
        for owner in (name, name.rpartition(".")[0]):
            if owner in self.pens:
                return self.pens[owner]
        alike = [
            (on is None or piece.reading(on) is None, observer.name)
            for observer in self.solution.observers
            for piece in observer.worldline
            if not piece.acceleration and piece.step.u == k
        ]
        if alike:
            return self.pens[min(alike, key=lambda each: each[0])[1]]
        return pen_number(self.theme, 0) if k == 1 and not self.solution.observers else self.ink

    def look(
        self, style: Style, pen: Pen, weight: float = 1, dash: str = "", hatch: bool = True
    ) -> Look:
        """`weight`, `dash` and `hatch` are what this kind of thing has unless its style says."""
        width = self.theme.line * weight
        if size := style.thickness:
            width = size.value if size.in_mm else width * size.value
        return Look(
            color=self.theme.color(style.color or pen.color),
            pattern=pen.pattern if (hatch if style.hatch is None else style.hatch) else None,
            dash=style.dash or dash or pen.dash,
            width=width,
            opacity=style.opacity,
            cue=style.cue,
            span=style.span,
        )

    def string(self, a: Point, b: Point, look: Look, name: str) -> Line:
        """Unit diamonds counted from a to b, which are not lightlike."""
        gap = b.minus(a)
        k = k_of_diagonal(gap)
        length = abs(gap.u / k)
        stretch = self.stretch(
            Piece(a, Point(k * gap.u.sign, gap.v.sign / k), ZERO, ZERO, ZERO, length)
        )
        return Line((stretch,), look, String(0, stretch.last, look, name))

    def notes(self, style: Style, default: Text | None, like: Note) -> list[Note]:
        """A thing's label, if it has one: the author's, or else the default."""
        text = style.label if isinstance(style.label, Text) else default
        if text is None or style.label is False or not text.runs:
            return []
        cue = style.cue._replace(answer=style.cue.answer or text.answer)
        given = {key: value for key, value in style.placing._asdict().items() if value is not None}
        face = like.face if text is default or like.face == "bold" else "plain"
        look = like.look._replace(cue=cue)
        return [
            like._replace(text=text, look=look, placing=like.placing._replace(**given), face=face)
        ]

    def note(
        self, style: Style, route: Route = (), spot: complex | None = None, pen: Pen | None = None
    ) -> Note:
        """A pattern for `notes`. With a pen it has its thing's colour, and otherwise the ink's."""
        look = self.look(style, pen) if pen else self.look(style._replace(color=None), self.ink)
        return Note(Text((), style.span), look, spot=spot, route=route)


def pen_number(theme: Theme, number: int) -> Pen:
    lists = (theme.observers, theme.hatching, theme.dashes)
    return Pen(*(each[number % len(each)] for each in lists))


def pens_of(solution: Solution, theme: Theme) -> dict[str, Pen]:
    """A particle keeps its pen through a bounce. The lab has the first, and the total the ink."""
    pens: dict[str, Pen] = {}
    for number, observer in enumerate(solution.observers):
        pens[observer.name] = _recoloured(pen_number(theme, number), observer.style)
    kin = list(dict.fromkeys(particle.kin for particle in solution.particles))
    free = (pen_number(theme, number) for number in count(max(1, len(solution.observers))))
    plain = theme.monochrome or set(theme.observers) == {theme.ink}
    dealt = dict(zip(kin, (pen for pen in free if plain or pen.color != theme.ink), strict=False))
    for particle in solution.particles:
        pens[particle.name] = _recoloured(dealt[particle.kin], particle.style)
    return pens


def _recoloured(pen: Pen, style: Style) -> Pen:
    return pen._replace(color=style.color or pen.color)


def words(text: str, span: Span) -> Text:
    return Text((Run(text),), span)


def formula(tex: str, span: Span) -> Text:
    return Text((Run(tex, maths=True),), span)


def with_primes(name: str) -> str:
    stem = name.rstrip("'")
    return stem + "′" * (len(name) - len(stem))


def name_as_text(name: str, span: Span, bold: bool = False) -> Text:
    """One letter with primes or a subscript is maths, and anything else is words."""
    found = _SYMBOL.fullmatch(name)
    if not found:
        return words(with_primes(name), span)
    letter, primes, subscript, digits, more_primes = found.groups()
    letter = f"\\mathbf{{{letter}}}" if bold else letter
    lower = subscript or (digits or "").translate(_LOWERED)
    lower = f"\\text{{{lower}}}" if lower.isalpha() and len(lower) > 2 else lower
    return formula(letter + primes + more_primes + (f"_{{{lower}}}" if lower else ""), span)
