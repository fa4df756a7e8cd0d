"""Scenes as the bytes of a file: through Cairo where there is one, and through Typst otherwise."""

from collections.abc import Sequence
from functools import cache
from typing import Any

from rotgrid import limits
from rotgrid.errors import Refusal
from rotgrid.layout.scene import Scene
from rotgrid.renderer import DPI
from rotgrid.renderer.opaque import opaque
from rotgrid.renderer.svg import to_svg
from rotgrid.text.engine import compile_pages
from rotgrid.text.tex import string

_MM_PER_INCH = 25.4
_LONGEST_SIDE = 32_000  # pixels; Cairo makes no larger surface


@cache
def _cairosvg() -> Any:
    """Imported late because it is slow. Windows and macOS usually lack the library under it."""
    try:
        import cairosvg
    except (OSError, ImportError):
        return None
    return cairosvg


def size_in_mm(scene: Scene) -> tuple[float, float]:
    return scene.page.width * scene.zoom, scene.page.height * scene.zoom


def size_in_pixels(scene: Scene, dpi: float) -> tuple[int, ...]:
    return tuple(max(1, round(side * dpi / _MM_PER_INCH)) for side in size_in_mm(scene))


def encode(scenes: Sequence[Scene], form: str, engine: str = "auto", dpi: float = DPI) -> bytes:
    """Only a PDF may have more than one scene: they are its pages."""
    scene = scenes[0]
    if form == "svg":
        return to_svg(scene).encode()
    width, height = size_in_pixels(scene, dpi)
    if form == "png" and (width * height > limits.PIXELS or max(width, height) > _LONGEST_SIDE):
        message = (
            f"{width:,} × {height:,} pixels is too large: the limit is {limits.PIXELS:,} in all"
        )
        raise Refusal(message, "lower --dpi")
    # CairoSVG writes no file of several pages.
    cairo = None if engine == "typst" or len(scenes) > 1 else _cairosvg()
    if cairo and form == "png":
        png = cairo.svg2png(to_svg(scene).encode(), output_width=width, output_height=height)
        return _with_resolution(png, dpi)
    if cairo:
        convert = cairo.svg2pdf if form == "pdf" else cairo.svg2eps
        return bytes(convert(to_svg(scene if form == "pdf" else opaque(scene)).encode()))
    if form == "eps" or (engine == "cairo" and len(scenes) == 1):
        if engine == "typst":
            raise Refusal("Typst cannot write EPS", "leave out --engine, or write a PDF")
        wanted = "EPS" if form == "eps" else "--engine cairo"
        raise Refusal(
            f"{wanted} needs the Cairo library, which is missing",
            "install Cairo, or write a PDF with --engine auto, which needs nothing more",
        )
    source = f"#set document(title: {string(scene.title)})\n" + "".join(map(_page, scenes))
    if form == "pdf":
        return compile_pages(source, "pdf")[0]
    return _with_resolution(compile_pages(source, "png", ppi=dpi)[0], dpi)


def typst_image(scene: Scene) -> str:
    """Typst code that shows a scene at its true size, with no file to read."""
    width, height = size_in_mm(scene)
    data = f'bytes({string(to_svg(scene))}), format: "svg", alt: {string(scene.description)}'
    return f"image({data}, width: {width:.3f}mm, height: {height:.3f}mm)"


def _page(scene: Scene) -> str:
    width, height = size_in_mm(scene)
    size = f"width: {width:.3f}mm, height: {height:.3f}mm"
    return f"#page({size}, margin: 0pt, fill: none, place({typst_image(scene)}))\n"


def _with_resolution(png: bytes, dpi: float) -> bytes:
    """So that a word processor inserts the picture at its true size."""
    from struct import pack
    from zlib import crc32

    if b"pHYs" in png[:200]:
        return png
    per_metre = round(dpi / _MM_PER_INCH * 1000)
    chunk = b"pHYs" + pack(">IIB", per_metre, per_metre, 1)
    after_header = 33
    return (
        png[:after_header] + pack(">I", 9) + chunk + pack(">I", crc32(chunk)) + png[after_header:]
    )
