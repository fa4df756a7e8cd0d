"""Whatever is typed, the result is a figure or a located error."""

import re
from random import Random

import pytest

from rotgrid import ScenarioError
from tests.support import everything
from tests.support.generators import SEEDS, every_kind, mutated


def outcome(data):
    try:
        _, svg = everything(data)
    except ScenarioError as failure:
        assert all(each.span.line and each.hint for each in failure.problems), data
        return "error"
    assert not re.search(r'(?<![\w"])(nan|inf)\b', svg.partition("</desc>")[2]), data
    return "figure"


@pytest.mark.parametrize("seed", range(4))
def test_mutated_scenarios(seed):
    random = Random(seed)
    texts = [mutated(random.choice(SEEDS), random) for _ in range(150)]
    assert {outcome(text.encode()) for text in texts} == {"figure", "error"}


@pytest.mark.parametrize("start", [0, 40, 80, 740])
def test_every_kind_of_thing_at_any_size(start):
    seeds = range(start, start + 25)
    assert {outcome(every_kind(seed).encode()) for seed in seeds} == {"figure", "error"}
