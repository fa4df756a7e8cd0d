"""Chooses the positions of all labels together."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import inf
from typing import NamedTuple

from rotgrid.layout.candidates import POINTER_COST, Place, Subject, places
from rotgrid.layout.geometry import Polyline, Rect, distance_to_segment, unit
from rotgrid.layout.obstacles import HARD, Index, Obstacle, obstacle, rectangle, touch

_CLEARANCE = 0.05  # em round every label
_APART = 0.14  # em more between two labels
_ROUNDS = 2
_TRIALS = 6  # places for which a label tries to move others aside
_CROSSINGS = {"label": 30.0, "event": 12.0, "pointer": 6.0, "diamond": 1.0, "line": 0.7}


class Placed(NamedTuple):
    place: Place
    cost: float  # against everything but other labels
    box: Obstacle
    pointer: Obstacle | None


class _Options:
    """One label's places, judged against the drawing only as far as they are needed."""

    def __init__(self, subject: Subject, number: int, index: Index, window: Rect) -> None:
        self.subject, self.number, self.index, self.window = subject, number, index, window
        self.source = places(subject, index, window)
        self.judged: list[tuple[float, Placed | None]] = []
        self.last_seen: Place | None = None

    def below(self, bound: list[float]) -> Iterator[Placed]:
        """Those that may cost less than the bound, which the caller lowers as it goes."""
        position = 0
        while True:
            if position == len(self.judged):
                place = next(self.source, None)
                if place is None:
                    return
                self.judged.append((place.cost, self.judge(place, position == 0)))
            least, placed = self.judged[position]
            if least - 2 >= bound[0]:
                return
            if placed and placed.cost < bound[0]:
                yield placed
            position += 1

    def judge(self, place: Place, keep: bool) -> Placed | None:
        """None for a plainly impossible place, unless it has to be kept as a last resort."""
        note, half, em, _ = self.subject
        grown = half + complex(1, 1) * em * (_CLEARANCE if place.anchor is not None else 0.3)
        box = obstacle(rectangle(place.centre, place.axis, grown), "label", HARD, self.number)
        cost = place.cost
        for each in self.index.touching(box):
            if each.cost >= HARD and not keep:
                return None
            own = note.inside and (each.kind == "area" or self.is_own(each))
            cost += 0 if own else each.cost
        window = self.window
        over = max(0, window.left - box.left, box.right - window.right)
        over += max(0, window.bottom - box.bottom, box.top - window.top)
        cost += min(3.0, 0.9 * over / em)
        if before := self.last_seen:
            cost += 2.5 * abs(place.offset - before.offset) / em
            cost += 30 * abs(place.fraction - before.fraction)
        if not place.pointer and place.gap and self.is_ambiguous(place):
            if note.placing.pointer is None and not note.optional:
                place = place._replace(pointer=True)
            cost += POINTER_COST + 7
        if self.subject.line and place.anchor is not None:
            # Level with an event, a line's label would read as part of that event's.
            around = obstacle(rectangle(place.anchor, 1, complex(em, em)))
            cost += 2 * any(each.kind == "event" for each in self.index.near(around))
        line = pointer_of(place, half) if place.pointer else None
        pointer = line and obstacle(line, "pointer", _CROSSINGS["label"], -1 - self.number)
        if pointer:
            start, tip = pointer.points
            short = obstacle((start, tip - unit(tip - start) * min(0.4 * em, abs(tip - start))))
            cost += sum(_CROSSINGS.get(each.kind, 0) for each in self.index.touching(short))
        return Placed(place, cost, box, pointer or None)

    def is_own(self, each: Obstacle) -> bool:
        """Whether a piece of line runs along the label's own."""
        line, points = self.subject.line, each.points
        ends = points if len(points) == 2 else (sum(points[::3]) / 2, sum(points[1:3]) / 2)
        near = [any(distance_to_segment(p, a, b) < 0.3 for a, b in pairwise(line)) for p in ends]
        if len(line) == 2 and any(near):
            turn = unit(ends[1] - ends[0]) / unit(line[1] - line[0])
            return abs(turn.imag) < 0.005
        return all(near)

    def is_ambiguous(self, place: Place) -> bool:
        """Whether another event, or for a line's label another line, is about as near."""
        note, half, em, line = self.subject
        if place.anchor is None or note.optional:
            return False
        reach = place.gap * 1.3 + 0.15 * em
        around = obstacle(rectangle(place.centre, place.axis, half + complex(reach, reach)))
        for each in self.index.near(around):
            if line and each.kind == "line":
                if not self.is_own(each) and touch(around.points, each.points):
                    return True
            elif not line and each.kind == "event":
                rival = complex(each.left + each.right, each.bottom + each.top) / 2
                apart = abs(rival - place.anchor)
                margin = min(reach - place.gap, apart / 2)
                if apart > 0.1 * em and (
                    abs(nearest_on_box(place, half, rival) - rival) < place.gap + margin
                    or abs(rival - place.centre) < abs(place.anchor - place.centre)
                ):
                    return True
        return False


def nearest_on_box(place: Place, half: complex, point: complex) -> complex:
    local = (point - place.centre) / place.axis
    x, y = max(-half.real, min(half.real, local.real)), max(-half.imag, min(half.imag, local.imag))
    return place.centre + complex(x, y) * place.axis


def pointer_of(place: Place, half: complex) -> Polyline | None:
    if place.anchor is None:
        return None
    start = nearest_on_box(place, half, place.anchor)
    return (start, place.anchor) if abs(start - place.anchor) > 1e-6 else None


class _Board:
    """The labels placed so far."""

    def __init__(self, options: Sequence[_Options]) -> None:
        self.options = options
        self.placed: dict[int, Placed] = {}
        self.index = Index()

    def put(self, number: int, placed: Placed) -> None:
        self.placed[number] = placed
        for part in filter(None, (placed.box, placed.pointer)):
            self.index.add(part)

    def lift(self, number: int) -> Placed:
        placed = self.placed.pop(number)
        for part in filter(None, (placed.box, placed.pointer)):
            self.index.remove(part)
        return placed

    def clashes(self, number: int, placed: Placed) -> Iterator[tuple[int, float]]:
        """The other labels in the way, each with the cost."""
        subject, place = self.options[number].subject, placed.place
        half = subject.half + complex(1, 0.6) * subject.em * _APART
        for each in self.index.touching(obstacle(rectangle(place.centre, place.axis, half))):
            yield max(each.owner, -1 - each.owner), each.cost
        for each in self.index.touching(placed.pointer) if placed.pointer else ():
            yield max(each.owner, -1 - each.owner), _CROSSINGS[each.kind]

    def total(self, number: int, placed: Placed) -> float:
        return placed.cost + sum(cost for _, cost in self.clashes(number, placed))

    def settle(self, number: int, bound: float = inf) -> float:
        """Put a label in its best place, if one costs less than the bound, and return the cost."""
        best, limit = None, [bound]
        for placed in self.options[number].below(limit):
            if (cost := self.total(number, placed)) < limit[0]:
                best, limit[0] = placed, cost
        if best is None:
            return inf
        self.put(number, best)
        return limit[0]

    def improve(self, number: int) -> bool:
        """Take a better place from one or two other labels, if all are then better off."""
        current = self.lift(number)
        cost = self.total(number, current)
        wanted = sorted(self.options[number].below([cost - 0.3]), key=lambda each: each.cost)
        for placed in wanted[:_TRIALS]:
            others = sorted({other for other, _ in self.clashes(number, placed)})
            if len(others) > 2:
                continue
            lifted = {other: self.lift(other) for other in others}
            budget = cost + sum(self.total(*each) for each in lifted.items()) - placed.cost - 0.2
            self.put(number, placed)
            for other in others:
                budget -= self.settle(other, budget)
            if budget > 0:
                return True
            for other in (number, *others):
                if other in self.placed:
                    self.lift(other)
            for other, before in lifted.items():
                self.put(other, before)
        self.put(number, current)
        return False


def place_all(
    subjects: Sequence[Subject],
    index: Index,
    window: Rect,
    last_seen: Sequence[Place | None] = (),
) -> list[tuple[Place, bool]]:
    """Each label's place, and whether it is clear. `last_seen` draws each toward a place."""
    options = [_Options(subject, number, index, window) for number, subject in enumerate(subjects)]
    for each, place in zip(options, last_seen, strict=False):
        each.last_seen = place
    board = _Board(options)
    order = sorted(range(len(subjects)), key=lambda number: _precedence(subjects[number]))
    for number in order:
        board.settle(number)
    for _ in range(_ROUNDS):
        if not [number for number in order if board.improve(number)]:
            break
    result = []
    for number in range(len(subjects)):
        placed = board.lift(number)
        result.append((placed.place, board.total(number, placed) < HARD))
        board.put(number, placed)
    return result


def _precedence(subject: Subject) -> tuple[bool, bool, bool, bool]:
    """Those with the least freedom go first."""
    note = subject.note
    free = note.spot is None
    return note.placing.offset is None, note.placing.side is None, free, free and not subject.line
