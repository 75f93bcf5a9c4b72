"""Counts what a reader would object to in finished PDFs: half-empty pages, small type and colliding labels.

    python scripts/check_pages.py                   builds the five examples and checks them
    python scripts/check_pages.py report.pdf ...    checks these files

It reads the PDF alone, and so shares no code with what laid it out. It exits 1 if 3 % or more of a file's pages are
half empty, or if there is any other fault.
"""

import ctypes
import math
import re
import subprocess
import sys
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import groupby
from pathlib import Path

import numpy as np
import pypdfium2 as pdfium
import shapely

ROOT = Path(__file__).resolve().parents[1]
EXAMPLES = ("incinerator", "landfill", "tunnel-road", "windfarm", "airport")
PT_PER_MM = 72 / 25.4
TOP_PT, MARGIN_PT, LANDSCAPE_MARGIN_PT = 24 * PT_PER_MM, 22 * PT_PER_MM, 15 * PT_PER_MM
HALF_EMPTY = 0.45  # of the text area's height, in one blank run
MOST_HALF_EMPTY = 0.03
LEAST_PT = 7.95
MARGIN_MARK = re.compile(r"(確認|Item) ?[\d他+-]+")


@dataclass(frozen=True)
class Glyph:
    character: str
    size_pt: float
    origin: tuple[float, float]
    box: tuple[float, float, float, float]  # left, bottom, right, top


@dataclass
class Faults:
    """Each list has a line for each page with that fault."""

    pages: int
    half_empty: list[str] = field(default_factory=list)
    small_type: list[str] = field(default_factory=list)
    collisions: list[str] = field(default_factory=list)
    past_the_margin: list[str] = field(default_factory=list)
    short_last_pages: int = 0

    @property
    def passes(self) -> bool:
        is_full = len(self.half_empty) < MOST_HALF_EMPTY * self.pages
        return is_full and not (self.small_type or self.collisions or self.past_the_margin)


def faults_of(path: Path) -> Faults:
    with pdfium.PdfDocument(path) as pdf:
        faults, ends = Faults(len(pdf)), set(_section_ends(pdf))
        for number, page in enumerate(pdf):
            where, glyphs = f"page {number + 1} ({pdf.get_page_label(number)})", _glyphs(page)
            if (empty := _emptiness(page)) >= HALF_EMPTY:
                if number in ends:
                    faults.short_last_pages += 1
                else:
                    faults.half_empty.append(f"{where}: {empty:.0%} empty")
            if small := list(_small(glyphs)):
                faults.small_type.append(f"{where}: {min(it.size_pt for it in small):.1f} pt, {_text(small)[:40]}")
            if colliding := list(_collisions(glyphs)):
                faults.collisions.append(f"{where}: {'; '.join(dict.fromkeys(colliding))[:120]}")
            if outside := _past_the_margin(glyphs, *page.get_size()):
                faults.past_the_margin.append(f"{where}: {outside[:40]}")
    return faults


def _section_ends(pdf: pdfium.PdfDocument) -> Iterator[int]:
    """The front pages, the last page of each chapter, and each page before a section such as 6.1.2."""
    labels = [pdf.get_page_label(number) for number in range(len(pdf))]
    prefixes = [label.rpartition("-")[0] for label in labels]
    for number, label in enumerate(labels):
        if label.isalpha() or prefixes[number + 1 : number + 2] != [prefixes[number]]:
            yield number
    for bookmark in pdf.get_toc():
        number = bookmark.get_dest().get_index()
        if "." in prefixes[number] and re.match(rf"{re.escape(prefixes[number])}\.\d+\s", bookmark.get_title()):
            yield number - 1


def _emptiness(page: pdfium.PdfPage) -> float:
    """The longest blank run down the text area, as a share of its height."""
    picture = page.render(scale=0.5, crop=(0, MARGIN_PT, 0, TOP_PT), grayscale=True).to_numpy()
    is_blank = picture.reshape(len(picture), -1).min(axis=1) > 250
    return max((len(list(run)) for blank, run in groupby(is_blank) if blank), default=0) / len(is_blank)


def _glyphs(page: pdfium.PdfPage) -> list[Glyph]:
    text, raw = page.get_textpage(), pdfium.raw
    matrix, x, y = raw.FS_MATRIX(), ctypes.c_double(), ctypes.c_double()
    glyphs = []
    for index in range(text.count_chars()):
        character = chr(raw.FPDFText_GetUnicode(text, index)).encode(errors="replace").decode()
        if character.strip() and not raw.FPDFText_IsGenerated(text, index):
            raw.FPDFText_GetMatrix(text, index, matrix)
            raw.FPDFText_GetCharOrigin(text, index, x, y)
            size_pt = raw.FPDFText_GetFontSize(text, index) * math.hypot(matrix.c, matrix.d)
            glyphs.append(Glyph(character, size_pt, (x.value, y.value), text.get_charbox(index)))
    return glyphs


def _small(glyphs: list[Glyph]) -> Iterator[Glyph]:
    """A subscript or superscript is not small type: it is off the baseline of a larger glyph just before it."""
    base = None
    for glyph in glyphs:
        if glyph.size_pt >= LEAST_PT:
            base = glyph
            continue
        along, off = np.abs(np.subtract(glyph.origin, base.origin)) if base else (math.inf, 0)
        if not (along < 8 * glyph.size_pt and 0.3 < off < glyph.size_pt):
            yield glyph


def _collisions(glyphs: list[Glyph]) -> Iterator[str]:
    """Glyphs whose ink boxes overlap, unless they are neighbours in one text."""
    boxes = np.array([shapely.box(*glyph.box) for glyph in glyphs], dtype=object)
    for first, second in shapely.STRtree(boxes).query(boxes, predicate="intersects").T:
        if second - first > 2 and boxes[first].intersection(boxes[second]).area > 0.5:
            yield " × ".join(_text(glyphs[max(at - 2, 0) : at + 3]) for at in (first, second))


def _past_the_margin(glyphs: list[Glyph], width_pt: float, height_pt: float) -> str:
    margin_pt = (MARGIN_PT if width_pt < height_pt else LANDSCAPE_MARGIN_PT) - 3
    outside = [it for it in glyphs if it.box[0] < margin_pt or it.box[2] > width_pt - margin_pt]
    return MARGIN_MARK.sub("", _text(outside))


def _text(glyphs: list[Glyph]) -> str:
    return "".join(glyph.character for glyph in glyphs)


def _built_examples() -> Iterator[Path]:
    for name in EXAMPLES:
        folder = ROOT / "output" / name
        command = [sys.executable, "-m", "generator", "build", f"examples/{name}", "--format", "pdf", "-o", str(folder)]
        subprocess.run(command, cwd=ROOT, check=True, capture_output=True)
        yield folder / "report.pdf"
        yield folder / "abstract.pdf"


def main(paths: list[str]) -> int:
    passes = True
    for path in map(Path, paths) if paths else _built_examples():
        faults = faults_of(path)
        listed = {name.replace("_", " "): lines for name, lines in vars(faults).items() if isinstance(lines, list)}
        counts = ", ".join(f"{name} {len(lines)}" for name, lines in listed.items())
        print(f"{path}: {faults.pages} pages; {counts} (half empty at a section's end {faults.short_last_pages})")
        for name, lines in listed.items():
            print(*(f"  {name}: {line}\n" for line in lines), sep="", end="")
        passes &= faults.passes
    return 0 if passes else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
