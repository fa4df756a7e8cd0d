"""The figures of R. B. Salgado, "Relativity on Rotated Graph Paper", with the numbers it states."""

from statistics import median

import pytest
from pytest import approx

import rotgrid
from tests.support import SCENARIOS, answers, shipped
from tests.support.picture import Picture, area

PAPER = [path for path in SCENARIOS if path.parent.name == "paper"]
# figure: the diamonds between pairs of events
COUNTS = {
    "fig06": {"O H": 10, "H J": 6, "B_2 B_3": 2},
    "fig07": {"O Q": 4},
    "fig09": {"O P": 5, "P Q": 3, "O Q": 4},
    "fig10": {"O P'": 5, "O Q'": 4, "Q' P'": 3, "O J": 8, "O J'": 8, "J' H'": 6},
    "fig11": {"O Z": 10, "O Q": 4, "Q Z": 4},
    "fig12": {"O X": 4, "O Y": 5},
    "fig13": {"O T": 7, "T E": 9, "O T'": 2, "T' E": 6},
    "fig15": {"O X": 13, "X Y": 5, "O T": 20, "T Y": 16},
    "fig16": {"O r": 2, "O R": 18, "O s": 4, "O S": 9, "O W": 6},
}
# figure: events as (u, v)
PLACES = {
    "fig01": {"M": (0, 1), "N": (1, 0), "T": (1, 1)},
    "fig03": {"Q": (8, 2), "X": (1, -1)},
    "fig04": {"F": (2, 1 / 2), "S": (1 / 2, 1 / 2), "E": (1, 1 / 4), "W": (1, 1 / 2)},
    "fig08": {"G": (2, -1 / 2), "Y": (0, 1 / 2), "Z": (2, 0)},
    "fig12": {"X": (4, -4), "Y": (10, -5 / 2), "X'": (8, -2), "Y'": (5, -5)},
}


def picture(name, **options):
    return Picture(rotgrid.render(shipped(name), **options).svg)


def test_there_are_17_short_scenarios_that_place_no_label():
    texts = [path.read_text("utf-8") for path in PAPER]
    assert len(texts) == 17
    assert median(text.count("\n") for text in texts) <= 25
    assert not any("side:" in text or "offset:" in text for text in texts)


@pytest.mark.parametrize("name", COUNTS)
@pytest.mark.parametrize("moving", [False, True])
def test_counting_gives_the_papers_numbers_in_any_frame(name, moving):
    found = picture(name, frame=("Bob.leg1" if name == "fig11" else "Bob") if moving else None)
    assert {pair: found.diamonds_between(*pair.split()) for pair in COUNTS[name]} == COUNTS[name]


@pytest.mark.parametrize("name", PLACES)
def test_events_are_where_the_paper_has_them(name):
    found = picture(name)
    for event, place in PLACES[name].items():
        assert found.uv(found.events[event]) == approx(place, abs=2e-3)


@pytest.mark.parametrize(
    ("name", "boxes"), [("fig09", 16), ("fig12", 16), ("fig13", 32), ("fig16", 36), ("fig17", 800)]
)
def test_areas_of_causal_diamonds(name, boxes):
    found = picture(name)
    assert 2 * area(*found.outlines("causal-diamond")) / found.tick**2 == approx(boxes, rel=1e-3)


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("fig09", [5, 4]),
        ("fig11", [10, 8]),
        ("fig15", [4 / 5]),
        ("fig16", [2, 18, 4, 9, 36]),
        ("fig17", [40, 20, 1 / 3, 4 / 5, -3 / 5]),
    ],
)
def test_answers(name, expected):
    assert list(answers(shipped(name)).values()) == expected


@pytest.mark.parametrize(
    ("name", "endings"),
    [("fig10", ["=3/5", "=−3/5"]), ("fig12", ["=5", "=4"]), ("fig13", ["=(7,9)", "=(2,6)"])],
)
def test_labels_state_computed_values(name, endings):
    texts = [text.replace(" ", "") for text in picture(name).texts]
    assert all(any(text.endswith(ending) for text in texts) for ending in endings)
