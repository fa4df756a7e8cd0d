import pytest

from rotgrid import limits
from tests.support import problems

ALIASES = "".join(
    f"  a{n}: &a{n} [{', '.join([f'*a{n - 1}' if n else '1'] * 9)}]\n" for n in range(12)
)


def named(section, count, value):
    return f"{section}:\n" + "".join(
        f"  N{n}: {value.replace('#', str(n))}\n" for n in range(count)
    )


PAST_A_LIMIT = {
    "file size": "#" * (limits.FILE_BYTES + 1),
    "nesting": "draw: " + "[" * 100_000,
    "aliases": "params:\n" + ALIASES,
    "brackets": f"params: {{a: {'(' * 240}1{')' * 240}}}",
    "a long expression": f"params: {{a: {'1+' * 5000}1}}",
    "a large number": "params: {a: 1e999999999}",
    "a large power": "params: {a: 10^10^10}",
    "a rapidity": "observers: {A: {rapidity: 1e6}}",
    "squaring": "params:\n  a0: 3\n" + "".join(f"  a{n + 1}: a{n}^2\n" for n in range(40)),
    "names": named("params", limits.NAMES + 1, "1"),
    "observers": named("observers", limits.OBSERVERS + 1, "0"),
    "legs": f"observers: {{A: {{legs: [{'{velocity: 0, for: 1}, ' * (limits.LEGS + 1)}]}}}}",
    "flashes": "observers: {A: 0}\nsignals: [{from: A, every: 1, count: 1e9, direction: left}]",
    "trains of flashes": "observers: {A: 0, B: {legs: [{acceleration: 1e-4}]}}\n"
    + named("signals", 500, "{from: A, every: 1, count: 1000, to: B}"),
    "labels": named("events", limits.LABELS + 1, "{t: #}"),
    "items": "draw:\n" + "  - label: a\n" * 5000,
    "a long label": f"draw: [{{label: {'a' * (limits.LABEL_CHARACTERS + 1)}}}]",
    "nested TeX": f"title: ${'{' * 2000}x{'}' * 2000}$",
    "diamonds": named("observers", 60, "{from: {x: #}, diamonds: 200}") + "view: {box: 2 mm}",
    "a count of diamonds": "observers: {A: {diamonds: 1e12}}",
    "grid lines": "observers: {A: 0}\nview: {t: [0, 200], x: [0, 200], box: 7 mm, subdivide: 14}",
    "subdivisions": "view: {subdivide: 1e6}",
    "page size": "observers: {A: 0}\nview: {t: [0, 1e6], box: 5 mm}",
    "steps": "observers: {A: {step: 1e6}}",
}


@pytest.mark.parametrize("name", PAST_A_LIMIT)
def test_is_refused_clearly(name):
    problem = problems(PAST_A_LIMIT[name])[0]
    assert problem.hint
    assert "too " in problem.message
