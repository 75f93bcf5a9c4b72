"""A small font of subscripts and superscripts, made from the digits and signs of a font that may lack them.

With it NO₂ stays the text that the user wrote, in a sentence, a running head and a figure alike.
"""

import io
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from fontTools.ttLib import TTFont

from generator.characters import SUBSCRIPTS, SUPERSCRIPTS, full_size

SCALE, RISE_EM, DROP_EM = 0.62, 0.36, 0.14
_SPACES = " \u00a0\u3000"  # Pango takes a space from the font of the character before it
_LINE_METRICS = {
    "hhea": ("ascent", "descent", "lineGap"),
    "OS/2": ("sTypoAscender", "sTypoDescender", "sTypoLineGap", "usWinAscent", "usWinDescent"),
}


@dataclass(frozen=True)
class _Placement:
    """`rise` is that of a superscript's baseline, in the font's units."""

    scale: float
    rise: float


@cache
def scripts_font(path: Path, content: object) -> bytes:
    """As a TrueType file. `content` tells a font from the same file edited."""
    from fontTools.fontBuilder import FontBuilder

    with TTFont(path, lazy=True) as source:
        em, held = source["head"].unitsPerEm, source.getBestCmap()
        glyphs, placement = source.getGlyphSet(), _placement(source)
        drawn = {".notdef": _scaled(glyphs, source.getGlyphName(0), 1, 0)}
        recipes = [
            *((script, full_size(script), placement.scale, -DROP_EM * em) for script in SUBSCRIPTS),
            *((script, full_size(script), placement.scale, placement.rise) for script in SUPERSCRIPTS),
            *((space, space, 1, 0) for space in _SPACES),
        ]
        names = {}
        for character, original, scale, shift in recipes:
            if ord(original) in held:
                names[ord(character)] = name = f"uni{ord(character):04X}"
                drawn[name] = _scaled(glyphs, held[ord(original)], scale, shift)
        lines = {table: {key: getattr(source[table], key) for key in keys} for table, keys in _LINE_METRICS.items()}

    builder = FontBuilder(em)
    builder.updateHead(created=0, modified=0)
    builder.setupGlyphOrder(list(drawn))
    builder.setupCharacterMap(names)
    builder.setupGlyf({name: glyph for name, (glyph, _) in drawn.items()})
    builder.setupHorizontalMetrics({name: (advance, glyph.xMin) for name, (glyph, advance) in drawn.items()})
    builder.setupHorizontalHeader(**lines["hhea"])
    builder.setupNameTable({"familyName": "asesu scripts", "styleName": "Regular", "psName": "asesu-scripts"})
    builder.setupOS2(fsType=0, **lines["OS/2"])
    builder.setupPost()
    builder.save(buffer := io.BytesIO())
    return buffer.getvalue()


def _placement(source: TTFont) -> _Placement:
    """That of the font's own ² if it has one, since the two kinds stand side by side in 10²⁵."""
    from fontTools.pens.boundsPen import BoundsPen

    held, glyphs = source.getBestCmap(), source.getGlyphSet()
    extents = []
    for character in "2²":
        pen = BoundsPen(glyphs)
        if ord(character) in held:
            glyphs[held[ord(character)]].draw(pen)
        if pen.bounds is None:
            return _Placement(SCALE, RISE_EM * source["head"].unitsPerEm)
        _, bottom, _, top = pen.bounds
        extents.append((bottom, top - bottom))
    (full_bottom, full_height), (small_bottom, small_height) = extents
    scale = small_height / full_height
    return _Placement(scale, small_bottom - scale * full_bottom)


def _scaled(glyphs: Any, name: str, scale: float, shift: float) -> tuple[Any, int]:
    """A glyph and its advance."""
    from fontTools.pens.cu2quPen import Cu2QuPen
    from fontTools.pens.recordingPen import DecomposingRecordingPen
    from fontTools.pens.transformPen import TransformPen
    from fontTools.pens.ttGlyphPen import TTGlyphPen

    outline, pen = DecomposingRecordingPen(glyphs), TTGlyphPen(None)
    glyphs[name].draw(outline)
    outline.replay(TransformPen(Cu2QuPen(pen, max_err=1), (scale, 0, 0, scale, 0, shift)))
    return pen.glyph(), round(glyphs[name].width * scale)
