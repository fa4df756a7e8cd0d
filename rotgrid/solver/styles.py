"""Text with its values filled in, and the style of a drawn thing."""

import re

from rotgrid import limits
from rotgrid.errors import error
from rotgrid.physics.notation import Written
from rotgrid.prose import Run, Text
from rotgrid.scenario.mentions import names_in
from rotgrid.scenario.model import Entry, PaperSize
from rotgrid.scenario.syntax import Expression
from rotgrid.scenario.template import Stretch, Template
from rotgrid.solver import lookup
from rotgrid.solver.arithmetic import evaluate, field, whole
from rotgrid.solver.display import written
from rotgrid.solver.solution import Cue, Placing, Style
from rotgrid.solver.world import World

_THICKNESS = {"thin": PaperSize(0.5, False), "thick": PaperSize(2.5, False)}
_AFTER_OPERATOR = re.compile(r"(?:[-+−×·/]|\\times|\\cdot)\s*$")


def text_of(world: World, template: Template | None) -> Text | None:
    if template is None:
        return None
    runs = [Run(_filled(world, stretch), stretch.maths) for stretch in template.stretches]
    secret = inherited(world, template).answer
    return Text(tuple(run for run in runs if run.source), template.span, secret)


def _filled(world: World, stretch: Stretch) -> str:
    text = ""
    for part, following in zip(stretch.parts, (*stretch.parts[1:], ""), strict=True):
        if isinstance(part, Expression):
            value = written(world.units, evaluate(world, part))
            raised = isinstance(following, str) and following.lstrip().startswith(("^", "²"))
            text = with_value(text, value, stretch.maths, raised)
        else:
            text += part
    return text


def with_value(text: str, value: Written, maths: bool = True, raised: bool = False) -> str:
    """Append a value so that the formula stays true: = turns to ≈, and brackets are added."""
    shown = value.tex if maths else value.plain
    compound = "−" in value.plain or " + " in value.plain
    operand = maths and _AFTER_OPERATOR.search(text[-20:])
    if (compound and operand) or (raised and not value.plain.replace(".", "").isdigit()):
        shown = f"\\left({shown}\\right)" if maths else f"({shown})"
    if value.rounded and not text.rstrip().endswith(("≈", "\\approx")):
        sign = "\\approx " if maths else "≈\u00a0"
        if text.rstrip().endswith("="):
            text = text.rstrip()[:-1] + sign
        else:
            shown = f"{{{sign}}}{shown}" if maths else sign + shown
    # Braces keep a value whole as an exponent or under a root.
    bare = re.search(r"(?:[_^]|\\sqrt)\s*$", text[-20:])
    return text + (f"{{{shown}}}" if maths and bare else f" {shown} " if maths else shown)


def _own_cue(world: World, entry: Entry, otherwise: Cue) -> Cue:
    answer = entry.get("answer", bool)
    step = whole(world, entry, "step", 1, limits.STEPS)
    return Cue(step or otherwise.step, otherwise.answer if answer is None else answer)


def inherited(world: World, value: object) -> Cue:
    """What hangs on a named thing, or quotes it, would give it away if it appeared alone."""
    cue = Cue()
    for name in names_in(value):
        owner, _ = lookup.split(world, name)
        if owner in world.sections:
            cue = cue.joined(_own_cue(world, world.entry(owner), Cue()))
        elif world.root.section("answers").has(name):
            cue = cue._replace(answer=True)
    return cue


def style_of(world: World, entry: Entry, base: Style | None = None) -> Style:
    """`base` gives whatever the entry leaves unsaid."""
    base = base or Style(entry.span)
    opacity = float(field(world, entry, "opacity")) if entry.has("opacity") else base.opacity
    if not 0 <= opacity <= 1:
        raise error(entry.spans["opacity"], "opacity runs from 0 to 1", "write 0.4 or 40%")
    label = text_of(world, entry.get("label", Template))
    if label and entry.get("answer", bool) is False:
        label = label._replace(answer=False)
    dashed, hatch = entry.get("dash", bool), entry.get("hatch", bool)
    dash = entry.get("dash", str) if dashed is None else "dashed" if dashed else "solid"
    thickness = _THICKNESS.get(entry.get("thickness", str) or "", entry.get("thickness", PaperSize))
    return Style(
        span=entry.span,
        cue=_own_cue(world, entry, base.cue),
        show=base.show and entry.get("show", bool) is not False,
        label=label or entry.get("label", bool),
        color=entry.get("color", str) or base.color,
        dash=dash or base.dash,
        thickness=thickness or base.thickness,
        opacity=opacity,
        hatch=base.hatch if hatch is None else hatch,
        placing=_placing(entry),
    )


def _placing(entry: Entry) -> Placing:
    gap, pair = entry.get("offset", PaperSize), entry.each("offset", PaperSize)
    offset = gap.value if gap else complex(pair[0].value, pair[1].value) if pair else None
    boxed, turn, pointer = (entry.get(key, bool) for key in ("boxed", "turn", "pointer"))
    return Placing(boxed, turn, pointer, entry.get("side", str), offset)
