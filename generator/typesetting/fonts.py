"""The report's two fonts: finding them, checking that they hold every character, and cutting them down for HTML."""

import base64
import io
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import pylopdf_fonts_jp
from fontTools.ttLib import TTFont

from generator.cache import file_fingerprint
from generator.characters import SELECTORS, SUBSCRIPTS, SUPERSCRIPTS, full_size
from generator.errors import InputError, Problem
from generator.project.shared import Fonts as FontChoice
from generator.tasks import TaskRunner
from generator.typesetting.scripts_font import scripts_font

SERIF, SANS = "asesu-serif", "asesu-sans"
SERIF_SCRIPTS, SANS_SCRIPTS = f"{SERIF}-scripts", f"{SANS}-scripts"
FAMILIES = (SERIF, SANS, SERIF_SCRIPTS, SANS_SCRIPTS)
FIGURE_FAMILIES = f"{SANS},{SANS_SCRIPTS}"
_NEED_NO_GLYPH = set(" \t\r\n" + SELECTORS)


@cache
def _characters(path: Path, content: object) -> frozenset[str]:
    """Those of the font, and the subscripts and superscripts that are made from them."""
    try:
        with TTFont(path, lazy=True) as font:
            held = frozenset(map(chr, font.getBestCmap()))
    except Exception as error:  # fontTools has no one error for a file that it cannot parse
        raise InputError(
            Problem(path.name, None, f"is not a usable font ({error}). Name a .ttf or .otf file.")
        ) from None
    return held | {script for script in SUBSCRIPTS + SUPERSCRIPTS if full_size(script) in held}


@dataclass(frozen=True)
class Fonts:
    serif: Path
    sans: Path
    content: tuple[str, ...] = ()  # fingerprints, so that a font edited in place is another font

    @classmethod
    def chosen(cls, choice: FontChoice, root: Path) -> "Fonts":
        serif = (root / choice.serif).resolve() if choice.serif else Path(pylopdf_fonts_jp.serif_path())
        sans = (root / choice.sans).resolve() if choice.sans else Path(pylopdf_fonts_jp.sans_path())
        return cls(serif, sans, (file_fingerprint(serif), file_fingerprint(sans)))

    def lacking(self, text: Iterable[str]) -> list[str]:
        """The characters that either font would print as an empty box."""
        wanted = set(text) - _NEED_NO_GLYPH
        return sorted(
            (wanted - _characters(self.serif, self.content)) | (wanted - _characters(self.sans, self.content))
        )

    def linked_css(self) -> str:
        scripts = {family: _data_url(scripts_font(path, self.content), "ttf") for family, path in self._scripts.items()}
        return _css({SERIF: self.serif.as_uri(), SANS: self.sans.as_uri()} | scripts)

    def embedded_css(self, text: str, tasks: TaskRunner) -> str:
        """With just the characters of `text`, so that a page needs no other file."""
        characters = "".join(sorted(set(text)))
        faces = {SERIF: self.serif, SANS: self.sans}
        cuts = {family: tasks.order(_cut, path, self.content, characters) for family, path in faces.items()}
        scripts = {family: tasks.order(scripts_font, path, self.content) for family, path in self._scripts.items()}
        urls = {family: _data_url(cut(), "woff") for family, cut in cuts.items()}
        return _css(urls | {family: _data_url(made(), "ttf") for family, made in scripts.items()})

    @property
    def _scripts(self) -> dict[str, Path]:
        """The font that each family of subscripts and superscripts is made from."""
        return {SERIF_SCRIPTS: self.serif, SANS_SCRIPTS: self.sans}


def _css(urls: Mapping[str, str]) -> str:
    return "".join(f'@font-face{{font-family:"{family}";src:url("{url}")}}\n' for family, url in urls.items())


def _data_url(font: bytes, kind: str) -> str:
    return f"data:font/{kind};base64,{base64.b64encode(font).decode()}"


def _cut(path: Path, content: object, text: str) -> bytes:
    from fontTools import subset

    subsetter = subset.Subsetter(subset.Options(layout_features=["kern"], hinting=False, notdef_outline=True))
    subsetter.populate(text=text)
    with TTFont(path, lazy=True, recalcTimestamp=False, recalcBBoxes=False) as font:
        subsetter.subset(font)
        font.flavor = "woff"
        font.save(buffer := io.BytesIO())
    return buffer.getvalue()
