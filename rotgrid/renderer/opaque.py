"""A scene with no translucency, for EPS, where Cairo would otherwise turn it into pixels."""

from typing import TypeVar

from rotgrid.layout.scene import Circle, Fill, Label, Lines, Scene, Shape, Stroke

Ink = TypeVar("Ink", Fill, Stroke)


def opaque(scene: Scene) -> Scene:
    panels = (
        (origin, tuple(_shape(shape, scene.background) for shape in shapes))
        for origin, shapes in scene.panels
    )
    return scene._replace(panels=tuple(panels))


def _blended(ink: Ink, background: str) -> Ink:
    pairs = zip(bytes.fromhex(ink.color[1:]), bytes.fromhex(background[1:]), strict=True)
    mixed = bytes(round(own * ink.opacity + under * (1 - ink.opacity)) for own, under in pairs)
    return ink._replace(color=f"#{mixed.hex()}", opacity=1.0)


def _shape(shape: Shape, under: str) -> Shape:
    if isinstance(shape, Lines | Circle):
        return shape._replace(stroke=_blended(shape.stroke, under))
    if isinstance(shape, Label):
        return shape._replace(
            backing=shape.backing and _blended(shape.backing, under),
            frame=shape.frame and _blended(shape.frame, under),
            fill=_blended(shape.fill, under),
        )
    # A solid tint would hide the diamond's own hatching, so an outlined shape loses its tint.
    fill = None if shape.stroke else shape.fill and _blended(shape.fill, under)
    return shape._replace(fill=fill, stroke=shape.stroke and _blended(shape.stroke, under))
