"""Energy-momentum vectors, with u = E + p and v = E − p, and the collisions that fix them."""

from collections.abc import Iterable
from functools import reduce

from rotgrid.physics.number import Number
from rotgrid.physics.spacetime import ORIGIN, Point
from rotgrid.physics.worldline import quadratic_roots


def total_of(vectors: Iterable[Point]) -> Point:
    return reduce(Point.plus, vectors, ORIGIN)


def is_physical(vector: Point) -> bool:
    return vector.u.sign >= 0 and vector.v.sign >= 0 and bool(vector.u or vector.v)


def with_energy(mass: Number, energy: Number, leftward: bool) -> Point:
    size = (energy * energy - mass * mass).sqrt()
    return Point.at(energy, -size if leftward else size)


def with_momentum(mass: Number, momentum: Number) -> Point:
    return Point.at((mass * mass + momentum * momentum).sqrt(), momentum)


def first_share(total: Point, mass: Number, other_mass: Number, leftward: bool) -> Point:
    """What one of two particles gets of a timelike total that is heavy enough for both."""
    # These are E/M and p/M in the centre-of-momentum frame, where no root of M² is needed.
    square = total.interval
    energy = (square + mass * mass - other_mass * other_mass) / (2 * square)
    size = (energy * energy - mass * mass / square).sqrt()
    momentum = -size if leftward else size
    return Point(total.u * (energy + momentum), total.v * (energy - momentum))


def moves_left_in(vector: Point, total: Point) -> bool:
    """Whether a particle moves left in the rest frame of `total`."""
    return vector.u * total.v < vector.v * total.u


def completions(mass: Number, others: Point, total_mass: Number) -> list[Point]:
    """The vectors of this mass that bring `others` up to `total_mass`."""
    needed = total_mass * total_mass - mass * mass - others.interval
    square = mass * mass
    by_u = quadratic_roots(others.v, -needed, square * others.u)
    by_v = quadratic_roots(others.u, -needed, square * others.v)
    vectors = [Point(u, square / u) for u in by_u if u.sign > 0]
    return vectors + [Point(square / v, v) for v in by_v if v.sign > 0]
