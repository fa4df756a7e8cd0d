"""Scenarios to time."""

from random import Random

_VELOCITIES = ("3/5", "4/5", "5/13", "8/17", "1/2", "0.7", "0.35", "12/37")


def different_figure(number: int) -> str:
    """A twin paradox like the paper's, with numbers, names and labels of its own."""
    random = Random(number)
    out, back = random.choice(_VELOCITIES), random.choice(_VELOCITIES)
    return f"""
observers:
  Home {number}: 0
  Bob:
    legs:
      - {{velocity: {out}, for: {random.randint(3, 6)}}}
      - {{velocity: -{back}, until: {{x: 0}}}}
events:
  Q: {{on: Bob, leg: 1}}
  P: {{t: t(Q)}}
  Z: {{on: Bob, leg: 2}}
draw:
  - triangle: [O, Q]
  - causal_diamond: [O, Q]
  - label: $\\tau_{{{number}}} = {{{{ Bob.tau(Z) }}}}$
    at: Z
"""


def many_diamonds(count: int) -> str:
    """On paper of a fixed size, a hundred to an observer."""
    lines = [
        f"  C{n}: {{velocity: 1/5, from: {{x: {2 * n}}}, diamonds: 100, label: false}}"
        for n in range(count // 100)
    ]
    return "\n".join(["observers:", *lines, "view: {box: 3 mm, t: [0, 105], x: [-2, 125]}"])


def many_labels(count: int, salt: int) -> str:
    """Events scattered at a fixed density. `salt` makes every label new to the typesetter."""
    random, side = Random(count), 2.5 * count**0.5
    lines = [
        f"  E_{salt}{n:03}: {{t: {random.uniform(0, side):.2f}, x: {random.uniform(0, side):.2f}}}"
        for n in range(count)
    ]
    return "\n".join(["observers: {Alice: 0, Bob: 3/5}", "events:", *lines, "view: {box: 7 mm}"])
