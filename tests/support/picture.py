"""Reads a figure back from its SVG, with none of rotgrid's own geometry."""

import re
from io import StringIO
from itertools import combinations
from xml.etree import ElementTree

import svgelements

PORTABLE = {"svg", "title", "desc", "g", "path", "rect", "circle", "polygon"}


class Picture:
    """Points are complex, in mm of the viewBox, with y upward."""

    def __init__(self, svg):
        self.root = ElementTree.fromstring(svg.encode())
        self.width, self.height = map(float, self.root.get("viewBox").split()[2:])
        self.events = {
            each.get("data-name"): complex(float(each.get("cx")), -float(each.get("cy")))
            for each in self.marked("event")
        }
        self.labels = [(each.get("aria-label"), _box(each)) for each in self.marked("label")]
        self.texts = [text for text, _ in self.labels]

    def marked(self, name):
        return [each for each in self.root.iter() if each.get("class") == name]

    def outlines(self, *names):
        return [_points(each.get("points")) for name in names for each in self.marked(name)]

    def lines(self, name):
        paths = [each.get("d") for each in self.marked(name) if each.get("d")]
        return [_points(part) for path in paths for part in path.split("M")[1:]]

    def label(self, text):
        return centre(dict(self.labels)[text])

    @property
    def tick(self):
        """A unit diamond has the area of a square whose diagonal is one tick."""
        return (2 * area(self.outlines("diamond", "diamond open")[0])) ** 0.5

    def uv(self, point, origin="O"):
        gap = (point - self.events[origin]) / self.tick
        return gap.imag + gap.real, gap.imag - gap.real

    def diamonds_between(self, a, b):
        """How many whole diamonds have a diagonal on the segment between two events."""
        a, b = self.events[a], self.events[b]

        def on(point):
            along = (point - a) / (b - a)
            return abs(along.imag * abs(b - a)) < 0.01 and -1e-3 < along.real < 1 + 1e-3

        shapes = self.outlines("diamond", "diamond open")
        return sum(sum(map(on, shape)) == 2 for shape in shapes)

    def faults(self):
        tags = {each.tag.rpartition("}")[2] for each in self.root.iter()}
        found = [f"<{tag}> is not portable" for tag in tags - PORTABLE]
        whole = self.outlines("diamond", "diamond open")
        if whole and max(map(area, whole)) > 1.01 * min(map(area, whole)):
            found.append("diamonds differ in area")
        hatched = self.outlines("diamond", "diamond partial", "diamond curved")
        for a, b in (edge for shape in whole + hatched for edge in edges(shape)):
            if abs(abs((b - a).real) - abs((b - a).imag)) > 0.01:
                found.append("an edge is not a light ray")
        for (one, first), (two, second) in combinations(self.labels, 2):
            if overlap(first, second):
                found.append(f"{one} touches {two}")
        radius = max((float(each.get("r")) for each in self.marked("event")), default=0)
        dots = [[at + radius * 1j ** (n / 2) for n in range(8)] for at in self.events.values()]
        for text, box in self.labels:
            if not all(0 <= p.real <= self.width and 0 <= -p.imag <= self.height for p in box):
                found.append(f"{text} leaves the page")
            if any(overlap(box, shape) for shape in dots + hatched):
                found.append(f"{text} touches an event or a diamond")
        return found


def _points(text):
    numbers = [float(each) for each in re.findall(r"-?[\d.]+(?:e[-+]?\d+)?", text)]
    return [complex(x, -y) for x, y in zip(numbers[::2], numbers[1::2], strict=True)]


def _box(group):
    first = group[0]
    if first.tag.endswith("rect"):
        x, y, width, height = (float(first.get(key)) for key in ("x", "y", "width", "height"))
        left, top, right, bottom = x, y, x + width, y + height
    else:
        left, top, right, bottom = svgelements.Path(first.get("d")).bbox()
    matrix = svgelements.Matrix(first.get("transform", ""))
    corners = ((left, top), (right, top), (right, bottom), (left, bottom))
    return [complex(*matrix.point_in_matrix_space(each)).conjugate() for each in corners]


def glyphs_fit_their_boxes(svg):
    for group in svgelements.SVG.parse(StringIO(svg)).elements():
        if isinstance(group, svgelements.Group) and group.values["attributes"].get("aria-label"):
            box, ink = (each.bbox() for each in group)
            if any(a < b for a, b in zip(ink[:2] + box[2:], box[:2] + ink[2:], strict=True)):
                return False
    return True


def edges(shape):
    return zip(shape, shape[1:] + shape[:1], strict=True)


def centre(shape):
    return sum(shape) / len(shape)


def area(shape):
    return abs(sum((a.conjugate() * b).imag for a, b in edges(shape))) / 2


def overlap(first, second):
    """Of convex shapes: no edge of either has the other wholly on its far side."""
    for a, b in (*edges(first), *edges(second)):
        one, two = ([(p * (b - a).conjugate()).imag for p in shape] for shape in (first, second))
        if min(one) >= max(two) or min(two) >= max(one):
            return False
    return True
