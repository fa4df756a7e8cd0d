"""How one file measures: in bare ticks, or in real units with or without a stated tick."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from rotgrid.errors import Refusal
from rotgrid.physics.number import Number
from rotgrid.physics.units import (
    ENERGY,
    LENGTH,
    MOMENTUM,
    PURE,
    TIME,
    VELOCITY,
    Dimension,
    Quantity,
    Unit,
    describe,
    unit_of,
)
from rotgrid.scenario.mentions import contents
from rotgrid.scenario.model import Scenario
from rotgrid.scenario.syntax import Expression

_BARE = (0, 0)


class Units(NamedTuple):
    c: Number  # m/s
    tick: Quantity | None  # as the file states it
    real: bool  # values are in s or eV, not in ticks
    energy: bool  # an energy-momentum diagram, with E for t and p for x
    typed: tuple[Unit, ...]  # the units that the author used
    decimals: bool  # some number was typed as a decimal
    decimal_motion: bool  # some velocity was

    def axis(self, dimension: Dimension) -> Dimension:
        """What a coordinate is in this kind of diagram."""
        swapped = {TIME: ENERGY, LENGTH: MOMENTUM}
        return swapped.get(dimension, dimension) if self.energy else dimension

    def measured(self, value: Number, dimension: Dimension) -> Quantity:
        bare = not self.real and dimension.natural != _BARE
        return Quantity(value, PURE if bare else self.axis(dimension))

    def in_ticks(self, dimension: Dimension) -> int | None:
        """The power of the tick that has this dimension, if any does."""
        time, energy = dimension.natural
        own, other = (energy, time) if self.energy else (time, energy)
        return None if other else own

    def value_as(self, quantity: Quantity, wanted: Dimension) -> Number:
        """The number to calculate with, where a key asks for a time, a mass and so on."""
        wanted = self.axis(wanted)
        value, found = quantity.value, quantity.dimension
        if found.natural == wanted.natural and (self.real or found.natural == _BARE):
            return value
        power = self.in_ticks(wanted)
        if found.natural == _BARE and power is not None:
            if not self.real or not value:
                return value
            if self.tick:
                return value * self.tick.value if power > 0 else value / self.tick.value
            raise Refusal(
                "this needs a unit, because the file uses real units elsewhere",
                f"give it as {describe(wanted)}, or write units: {{tick: {self.example}}}",
            )
        if found.natural == wanted.natural:
            raise self.no_tick()
        hint = "check the unit; times and lengths convert through c, as do energies and masses"
        if wanted.natural == _BARE:
            hint = "write a fraction of c, or a speed such as 50 m/s"
            hint = hint if wanted == VELOCITY else "leave the unit out"
        raise Refusal(f"this is {describe(found)}, where {describe(wanted)} is needed", hint)

    @property
    def example(self) -> str:
        return "1 MeV" if self.energy else "1 µs"

    def no_tick(self) -> Refusal:
        return Refusal(
            "this mixes real units with ticks whose size is not stated",
            f"give a tick a size: units: {{tick: {self.example}}}",
        )


def survey(scenario: Scenario, c: Number, tick: Quantity | None) -> Units:
    """Settled before anything is solved, so that it cannot depend on the order of solving."""

    def given(keep: Iterable[Expression]) -> list[Expression]:
        return list(_with_params(scenario, keep))

    def units_in(expressions: Iterable[Expression]) -> list[Unit]:
        spelt = dict.fromkeys(powers for each in expressions for powers in each.units)
        return [unit_of(powers, c) for powers in spelt]

    stated = [(each, dimension) for each, dimension in scenario.amounts if dimension is not None]
    sized = given(each for each, dimension in stated if dimension.natural != _BARE)
    motion = given(each for each, dimension in stated if dimension.natural == _BARE)
    settings = scenario.root.section("units")
    motion = [each for each in motion if each is not settings.values.get("c")]
    real = settings.has("tick") or any(u.dimension.natural != _BARE for u in units_in(sized))
    typed = units_in(sized + motion + given(filter(None, [settings.get("tick", Expression)])))
    decimal_motion = any(each.decimal for each in motion)
    decimal_motion |= any(u.dimension == VELOCITY and u.size != 1 for u in typed)
    decimals = decimal_motion or any(each.decimal for each in sized)
    energy = bool(scenario.root.section("particles").values)
    return Units(c, tick, real, energy, tuple(typed), decimals, decimal_motion)


def _with_params(scenario: Scenario, expressions: Iterable[Expression]) -> Iterator[Expression]:
    """The expressions, and the values of the parameters that they use."""
    unseen = dict(scenario.root.section("params").values)
    pending = list(expressions)
    for expression in pending:
        yield expression
        for name in expression.names:
            if name in unseen:
                param = scenario.root.section("params").section(name)
                del unseen[name]
                values = contents(param.values.get("value") or param.values.get("choices"))
                pending += [each for each in values if isinstance(each, Expression)][:1]
