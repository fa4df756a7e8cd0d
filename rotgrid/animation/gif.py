"""Scenes as a looping GIF."""

from collections.abc import Sequence
from io import BytesIO
from math import prod

from PIL import Image

from rotgrid import limits
from rotgrid.errors import Refusal
from rotgrid.layout.scene import Scene
from rotgrid.renderer.formats import encode, size_in_pixels

_PICTURE_MS, _PAUSE_MS = 80, 1200
_COLORS = 64


def to_gif(scenes: Sequence[Scene], there_and_back: bool, engine: str, dpi: float) -> bytes:
    """It rests on the first scene and the last."""
    order = [*range(len(scenes)), *(range(len(scenes) - 2, 0, -1) if there_and_back else ())]
    if prod(size_in_pixels(scenes[0], dpi)) * len(order) > limits.ANIMATION_PIXELS:
        message = f"this animation has too many pixels: the limit is {limits.ANIMATION_PIXELS:,}"
        raise Refusal(message, "lower --dpi")

    def picture(scene: Scene) -> Image.Image:
        return Image.open(BytesIO(encode([scene], "png", engine, dpi))).convert("RGB")

    # One palette and no dithering, or the colours would shimmer.
    palette = picture(scenes[-1]).quantize(_COLORS, Image.Quantize.MAXCOVERAGE)
    palette = _with_exact(palette, scenes[0].background)
    pictures = [
        picture(each).quantize(palette=palette, dither=Image.Dither.NONE) for each in scenes
    ]
    file = BytesIO()
    pictures[0].save(
        file,
        "GIF",
        save_all=True,
        append_images=[pictures[number] for number in order[1:]],
        duration=[_PAUSE_MS if n in (0, len(scenes) - 1) else _PICTURE_MS for n in order],
        loop=0,
    )
    return file.getvalue()


def _with_exact(palette: Image.Image, color: str) -> Image.Image:
    """With this colour in place of any near it, so that the GIF's edge does not show on a slide."""
    wanted, listed = bytes.fromhex(color[1:]), bytes(palette.getpalette() or ())
    entries = [listed[at : at + 3] for at in range(0, len(listed), 3)]
    far = [e for e in entries if max(abs(a - b) for a, b in zip(e, wanted, strict=True)) > 10]
    palette.putpalette(b"".join([wanted, *far]))
    return palette
