"""A figure's labels that hold a variation selector, as outlines.

WeasyPrint draws the text of an SVG one code point at a time, so it would print the base glyph and a dotted circle.
"""

import io
import re
from collections.abc import Iterator
from functools import partial
from typing import Any

from fontTools.pens.recordingPen import DecomposingRecordingPen
from fontTools.pens.svgPathPen import SVGPathPen
from fontTools.pens.transformPen import TransformPen
from fontTools.ttLib import TTFont
from lxml import etree, html

from generator.characters import SELECTORS
from generator.typesetting.fonts import FIGURE_FAMILIES, Fonts
from generator.typesetting.scripts_font import scripts_font

_LABEL = re.compile(f'<text [^<>]*font-family="{FIGURE_FAMILIES}"[^<>]*>[^<>]*[{SELECTORS}][^<>]*</text>')
_SEQUENCE = re.compile(f"([^{SELECTORS}])([{SELECTORS}]?)")
_SHARE_BEFORE_ANCHOR = {"start": 0, "middle": 0.5, "end": 1}
_KEPT_ATTRIBUTES = ("transform", "fill", "opacity", "fill-opacity")
_VARIANTS_TABLE = (0, 5)  # the platform and encoding of a font's variation sequences


def with_variants_outlined(page: str, fonts: Fonts) -> str:
    return _LABEL.sub(partial(_outlined, fonts=fonts), page)


def _outlined(found: re.Match[str], fonts: Fonts) -> str:
    label = html.fragment_fromstring(found[0])
    size = float(label.get("font-size").removesuffix("px"))
    path = SVGPathPen(None, ntos=lambda number: f"{number:.3f}")
    with TTFont(fonts.sans, lazy=True) as font, TTFont(io.BytesIO(scripts_font(fonts.sans, fonts.content))) as scripts:
        glyphs, scale = list(_glyphs(label.text, font, scripts)), size / font["head"].unitsPerEm
        width = scale * sum(glyph.width for glyph in glyphs)
        x = float(label.get("x", 0)) - width * _SHARE_BEFORE_ANCHOR[label.get("text-anchor", "start")]
        for glyph in glyphs:
            outline = DecomposingRecordingPen(glyph.glyphSet)
            glyph.draw(outline)
            outline.replay(TransformPen(path, (scale, 0, 0, -scale, x, float(label.get("y", 0)))))
            x += scale * glyph.width
    kept = {name: value for name, value in label.items() if name in _KEPT_ATTRIBUTES}
    return etree.tostring(etree.Element("path", kept, d=path.getCommands()), encoding="unicode")


def _glyphs(text: str, font: TTFont, scripts: TTFont) -> Iterator[Any]:
    """The variant where the font has it, and otherwise the base glyph."""
    table = font["cmap"].getcmap(*_VARIANTS_TABLE)
    for character, selector in _SEQUENCE.findall(text):
        variants = dict(table.uvsDict.get(ord(selector), ())) if table and selector else {}
        holder = font if ord(character) in font.getBestCmap() else scripts
        yield holder.getGlyphSet()[variants.get(ord(character)) or holder.getBestCmap()[ord(character)]]
