"""The paper's twin paradox drawn with specrel, for comparison: specrel_twins.py OUTPUT"""

import sys

import matplotlib

matplotlib.use("Agg")

from specrel import geom, visualize
from specrel.spacetime.physical import stgrid

TIMES, PLACES = (-1, 11), (-2, 5)
EVENTS = {"O": (0, 0), "P": (5, 0), "Q": (5, 3), "Z": (10, 0)}
LINES = [("O", "Z", "Alice", "m"), ("O", "Q", "Bob", "b"), ("Q", "Z", None, "b")]

if __name__ == "__main__":
    things = [stgrid(TIMES, PLACES)]
    for start, end, name, color in LINES:
        ends = EVENTS[start], EVENTS[end]
        things.append(geom.line_segment(*ends, tag=name, draw_options={"color": color}))
    things += [geom.STVector(place, tag=name) for name, place in EVENTS.items()]
    visualize.stplot(geom.Collection(things), tlim=TIMES, xlim=PLACES).save(sys.argv[1])
