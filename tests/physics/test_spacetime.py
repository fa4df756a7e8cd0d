from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rotgrid.physics.number import Number
from rotgrid.physics.spacetime import (
    Frame,
    Point,
    gamma_of,
    k_of_velocity,
    space_step,
    time_step,
    velocity_of,
)

numbers = st.fractions(-50, 50, max_denominator=20).map(Number)
velocities = st.fractions(Fraction(-19, 20), Fraction(19, 20), max_denominator=20).map(Number)
points = st.builds(Point, numbers, numbers)


@pytest.mark.parametrize(("beta", "k"), [("3/5", 2), ("4/5", 3), ("5/13", "3/2"), ("15/17", 4)])
def test_the_papers_doppler_factors(beta, k):
    assert k_of_velocity(Number(Fraction(beta))).rational == Fraction(k)


def test_half_of_c_gives_root_3_exactly():
    assert k_of_velocity(Number(Fraction(1, 2))).terms == ((3, 1),)


@given(points, points, velocities)
def test_a_boost_keeps_area_and_interval(a, b, beta):
    k = k_of_velocity(beta)
    p, q = a.boosted(k), b.boosted(k)
    assert p.t * q.x - p.x * q.t == a.t * b.x - a.x * b.t
    assert p.interval == a.t * a.t - a.x * a.x


@given(points, points, velocities)
def test_coordinates_follow_the_textbook_transformation(event, origin, beta):
    gamma, gap = 1 / (1 - beta * beta).sqrt(), event.minus(origin)
    frame = Frame(origin, k_of_velocity(beta))
    seen = frame.coordinates(event)
    assert (seen.t, seen.x) == (gamma * (gap.t - beta * gap.x), gamma * (gap.x - beta * gap.t))
    assert frame.event(seen) == event
    assert gamma_of(frame.k) == gamma


@given(velocities, velocities)
def test_k_multiplies_when_velocities_compose(a, b):
    assert velocity_of(k_of_velocity(a) * k_of_velocity(b)) == (a + b) / (1 + a * b)


@given(velocities)
def test_every_clocks_diamond_has_unit_area(beta):
    k = k_of_velocity(beta)
    assert (time_step(k).interval, space_step(k).interval) == (1, -1)
