"""What every drawing starts from: the sheet, the house style and the language."""

import io
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any

import matplotlib as mpl
from lxml import etree
from matplotlib import font_manager
from matplotlib.figure import Figure
from matplotlib.text import Text as Label
from matplotlib.ticker import Formatter

from generator.cache import fingerprint
from generator.figures import Drawing
from generator.staging import lasting_scratch_folder
from generator.typesetting.fonts import FIGURE_FAMILIES, SANS, Fonts
from generator.typesetting.scripts_font import scripts_font
from generator.typesetting.translator import Translator
from models.common.rounding import decimals_in
from models.geometry.grid import Grid

MM_PER_INCH = 25.4
TEXT_WIDTH_MM = 166
FONT_PT = 8
DASHES: tuple[Any, ...] = ("-", (0, (5, 2)), (0, (1, 1.2)), (0, (6, 1.5, 1, 1.5)), (0, (2.5, 1.5)))
STYLE: dict[Any, Any] = {
    "font.size": FONT_PT,
    "text.parse_math": False,  # a user's $x$ stays text
    "axes.titlesize": 9,
    "axes.linewidth": 0.6,
    "axes.formatter.useoffset": False,
    "axes.axisbelow": True,
    "grid.color": "0.85",
    "grid.linewidth": 0.4,
    "hatch.linewidth": 0.4,
    "legend.frameon": False,
    "lines.linewidth": 1.0,
    "patch.linewidth": 0.5,
    "xtick.major.width": 0.6,
    "ytick.major.width": 0.6,
    "svg.fonttype": "none",  # text stays searchable
    "svg.hashsalt": "asesu",
}


@cache
def _families(fonts: Fonts) -> list[str]:
    """The Gothic font, and its subscripts and superscripts, which matplotlib can take only from a file."""
    scripts = lasting_scratch_folder() / f"{fingerprint(fonts)}.ttf"
    scripts.write_bytes(scripts_font(fonts.sans, fonts.content))
    return [_family(fonts.sans), _family(scripts)]


def _family(font: Path) -> str:
    """Register a font under a name of its own, which the SVG then trades for the report's."""
    name = f"{SANS}-{len(font_manager.fontManager.ttflist)}"
    font_manager.fontManager.ttflist.append(font_manager.FontEntry(fname=str(font), name=name, size="scalable"))
    return name


@dataclass
class _PlainDecimals(Formatter):
    """Ticks with no exponent, each with as many places as the finest needs."""

    translator: Translator

    def __call__(self, x: float, pos: int | None = None) -> str:
        return self.format_ticks([x])[0]

    def format_ticks(self, values: Sequence[float]) -> list[str]:
        decimals = max((decimals_in(round(tick, 12)) for tick in values), default=0)
        return [self.translator.fixed(tick, decimals) for tick in values]


@dataclass(frozen=True)
class Pen:
    """Drawings use black, greys and dashes alone, so that they read in a photocopy."""

    translator: Translator
    fonts: Fonts
    check_glyphs: Callable[[str], None]
    section_grid: Grid | None = None

    def sheet(self, height_mm: float, width_mm: float = TEXT_WIDTH_MM, *, arranged: bool = True) -> Figure:
        size = (width_mm / MM_PER_INCH, height_mm / MM_PER_INCH)
        return Figure(figsize=size, layout="constrained" if arranged else None)

    def say(self, item: Any) -> str:
        """Text, a value or a number, in the report's language."""
        self.check_glyphs(text := self.translator.plain(item))
        return text

    def word(self, key: str, **fields: object) -> str:
        return self.say(self.translator.word(key, **fields))

    def title(self, key: str, unit: str = "", **fields: object) -> str:
        """A term as the title of an axis or an entry of a legend."""
        return self.with_unit(self.word(key, **fields), unit)

    def with_unit(self, text: str, unit: str) -> str:
        text = text[:1].upper() + text[1:]
        return self.translator.t(f"{text}（{unit}）", f"{text} ({unit})") if unit else text

    def ticks(self) -> Formatter:
        return _PlainDecimals(self.translator)

    @contextmanager
    def drawn(self, drawing: Drawing) -> Iterator[Figure]:
        with mpl.rc_context():
            mpl.rcdefaults()
            mpl.rcParams.update(STYLE | {"font.family": _families(self.fonts)})
            figure = drawing.function(replace(self, section_grid=drawing.section_grid), *drawing.args, **drawing.kwargs)
            self.check_glyphs("".join(label.get_text() for label in figure.findobj(Label)))
            yield figure

    def png(self, drawing: Drawing, dpi: int) -> bytes:
        with self.drawn(drawing) as figure:
            figure.savefig(buffer := io.BytesIO(), format="png", dpi=dpi, metadata={"Software": None})
        return buffer.getvalue()

    def svg(self, drawing: Drawing, prefix: str) -> str:
        """The drawing as an element to stand inside HTML, with `prefix` keeping its ids apart from other drawings'."""
        with self.drawn(drawing) as figure:
            figure.savefig(
                buffer := io.StringIO(), format="svg", metadata=dict.fromkeys(("Creator", "Date", "Format", "Type"))
            )
        root = etree.fromstring(buffer.getvalue().encode())
        etree.strip_elements(root, "{*}style")
        for element in root.iter("{*}*"):
            _make_inline(element, prefix)
        return etree.tostring(root, encoding="unicode")


def _make_inline(element: Any, prefix: str) -> None:
    """Turn styles into attributes, which WeasyPrint does not mistake for the page's CSS, and prefix the ids."""
    styles = dict(re.findall(r"([\w-]+): ([^;]+)", element.attrib.pop("style", "")))
    if styles.pop("white-space", None):
        element.set("{http://www.w3.org/XML/1998/namespace}space", "preserve")
    element.attrib.update(styles | ({"font-family": FIGURE_FAMILIES} if "font-family" in styles else {}))
    if etree.QName(element).localname == "g":
        element.attrib.pop("id", None)
    for name, value in element.items():
        if name == "id":
            element.set(name, prefix + value)
        elif name.endswith("href") or value.startswith("url(#"):
            element.set(name, value.replace("#", f"#{prefix}", 1))
