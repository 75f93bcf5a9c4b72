"""One piece of HTML through WeasyPrint."""

import atexit
import base64
import contextlib
import gc
import logging
import re
import tempfile
from collections.abc import Iterator
from functools import cache
from typing import Any

from generator.errors import InputError, Problem
from generator.render.pdf.arrange import arranged
from generator.render.pdf.embedded import fallback_error, families_in
from generator.render.pdf.galley import Box
from generator.render.pdf.pages import Bookmark, Pages, Spot
from generator.render.pdf.variants import with_variants_outlined
from generator.staging import lasting_scratch_folder
from generator.typesetting.fonts import FAMILIES, Fonts

PT_PER_PX = 0.75
_EMOJI_SELECTOR = "\ufe0f"  # Pango would leave the report's fonts for an emoji font
_SVG_IMAGE = re.compile(r'src="(data:image/svg\+xml;base64,([^"]*))"')
_FONT_STYLE = re.compile(r"font(?:-family)?\s*:([^;}<>]*)")


def lay_out(page: str, fonts: Fonts, continued: str) -> bytes:
    """`Pages`, packed. `continued` is what the caption of a table says on its later pages."""
    in_order = arranged(page.replace(_EMOJI_SELECTOR, ""), continued, lambda trial: _boxes(trial, fonts))
    rendered, pdf = _rendered(with_variants_outlined(in_order, fonts), fonts)
    _check_fonts(pdf, page, fonts)
    anchors: dict[str, Spot] = {}
    bookmarks = []
    for number, sheet in enumerate(rendered.pages):
        for name, (_, y, *_) in sheet.anchors.items():
            anchors.setdefault(name, Spot(number, round((sheet.height - y) * PT_PER_PX, 2)))
        for level, label, (_, y), state in sheet.bookmarks:
            bookmarks.append(
                Bookmark(level, label, state == "open", Spot(number, round((sheet.height - y) * PT_PER_PX, 2)))
            )
    return Pages(pdf, len(rendered.pages), anchors, bookmarks).packed()


def _boxes(page: str, fonts: Fonts) -> dict[str, Box]:
    sheets = list(enumerate(_laid_out(page, fonts).pages))
    return {name: Box(number, *box) for number, sheet in reversed(sheets) for name, box in sheet.anchors.items()}


def _rendered(page: str, fonts: Fonts) -> tuple[Any, bytes]:
    rendered = _laid_out(page, fonts)
    with _failing_on_log():
        return rendered, rendered.write_pdf()


def _laid_out(page: str, fonts: Fonts) -> Any:
    from weasyprint import HTML

    with _failing_on_log():
        return HTML(string=page, url_fetcher=_fetcher(())).render(font_config=_configured(fonts))


def _check_fonts(pdf: bytes, page: str, fonts: Fonts) -> None:
    """Besides the report's own, a PDF may hold the fonts that a style names and those of the project's SVG images."""
    if not (others := families_in(pdf) - set(FAMILIES)):
        return
    named = {name.strip().casefold() for style in _FONT_STYLE.findall(page) for name in re.split("[,'\"]", style)}
    others = {family for family in others if family.casefold() not in named}
    lettered = [url for url, data in _SVG_IMAGE.findall(page) if b"text" in base64.b64decode(data)]
    if others and lettered:
        _, images = _rendered("".join(f'<img src="{url}">' for url in lettered), fonts)
        others -= families_in(images)
    if others:
        raise fallback_error(others)


@cache
def _configured(fonts: Fonts) -> Any:
    """The fonts, loaded once in each process."""
    from weasyprint import CSS
    from weasyprint.text.fonts import FontConfiguration

    configuration = FontConfiguration()
    fetcher = _fetcher((fonts.serif.as_uri(), fonts.sans.as_uri()))
    with _temporary_files_in_scratch():
        CSS(string=fonts.linked_css(), font_config=configuration, url_fetcher=fetcher)
    atexit.register(_release_fonts)
    return configuration


@contextlib.contextmanager
def _temporary_files_in_scratch() -> Iterator[None]:
    """WeasyPrint copies the fonts to the temporary folder, where Fontconfig needs a path in ASCII."""
    usual, tempfile.tempdir = tempfile.tempdir, str(lasting_scratch_folder())
    try:
        yield
    finally:
        tempfile.tempdir = usual


def _release_fonts() -> None:
    """WeasyPrint deletes its copies of the fonts when a configuration is collected, which fails late in an exit."""
    _configured.cache_clear()
    gc.collect()


def _fetcher(allowed: tuple[str, ...]) -> Any:
    """Reaches those files and what the document itself holds, and nothing else."""
    from weasyprint.urls import URLFetcher

    class Fetcher(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if url not in allowed and not url.startswith("data:"):
                raise ValueError("only images in the project's folder, named by <img>, are read")
            return super().fetch(url, headers)

    return Fetcher()


@contextlib.contextmanager
def _failing_on_log() -> Iterator[None]:
    """WeasyPrint only logs a lost image, glyph or style. In a statutory report each is a failure."""
    messages: list[str] = []

    class Collector(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            messages.append(record.getMessage())

    logger, collector = logging.getLogger("weasyprint"), Collector(logging.WARNING)
    logger.addHandler(collector)
    propagates, logger.propagate = logger.propagate, False
    try:
        yield
    finally:
        logger.removeHandler(collector)
        logger.propagate = propagates
    # The advice to install HarfBuzz-Subset is about speed alone.
    if lost := [message for message in messages if "HarfBuzz" not in message]:
        raise InputError(
            *(Problem("templates", None, f"{text[:300]} Mend the template or style.") for text in lost[:10])
        )
