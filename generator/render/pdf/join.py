"""Laid-out sections as one PDF, with running heads, page labels, bookmarks and links that work across them."""

import io
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from typing import Any
from urllib.parse import unquote

from generator.render.pdf.pages import ELSEWHERE, Bookmark, Pages, Spot


@dataclass(frozen=True)
class Run:
    """Sections whose pages are numbered on from 1, in Roman figures if there is no `prefix`. All are packed `Pages`.

    A section is laid out before its first page is known, so the heads and numbers come from the empty pages `folios`.
    """

    prefix: str | None
    sections: Sequence[bytes]
    folios: bytes | None = None


def join(runs: Sequence[Run], title: str, lang: str) -> bytes:
    from pikepdf import Dictionary, Name, Pdf

    spots: dict[str, Spot] = {}
    bookmarks: list[Bookmark] = []
    labels: list[Any] = []
    with Pdf.new() as whole, ExitStack() as sources:

        def pages_of(pages: Pages) -> list[Any]:
            return list(sources.enter_context(Pdf.open(io.BytesIO(pages.pdf))).pages)

        for run in runs:
            first = len(whole.pages)
            style = Dictionary(S=Name.r) if run.prefix is None else Dictionary(S=Name.D, P=run.prefix)
            labels += [first, style]
            for section in map(Pages.unpack, run.sections):
                before = len(whole.pages)
                spots |= {name: spot.after(before) for name, spot in section.anchors.items()}
                bookmarks += [mark._replace(spot=mark.spot.after(before)) for mark in section.bookmarks]
                for page in pages_of(section):
                    whole.pages.append(page)
            for number, folio in enumerate(pages_of(Pages.unpack(run.folios)) if run.folios else (), first):
                _stamp(whole, whole.pages[number], folio, f"/Folio{number}")

        _share_images(whole)
        _add_bookmarks(whole, bookmarks)
        _add_links(whole, spots)
        whole.Root.PageLabels, whole.Root.Lang = Dictionary(Nums=labels), lang
        whole.docinfo[Name.Title], whole.docinfo[Name.Creator] = title, "asesu"
        whole.save(buffer := io.BytesIO(), min_version="1.7", deterministic_id=True)
    return buffer.getvalue()


def _stamp(whole: Any, page: Any, folio: Any, name: str) -> None:
    """Draw the folio beneath the page, without parsing the page's content."""
    from pikepdf import Name

    page.add_resource(whole.copy_foreign(folio.as_form_xobject()), Name.XObject, Name(name))
    page.contents_add(f"q {name} Do Q\n".encode(), prepend=True)


def _share_images(whole: Any) -> None:
    """Each section holds the base map anew. One copy is kept, and the others are not saved."""
    kept: dict[tuple[bytes, ...], Any] = {}
    for page in whole.pages:
        objects = page.obj.get("/Resources", {}).get("/XObject", {})
        for name, image in objects.items():
            if image.get("/Subtype") == "/Image" and "/SMask" not in image:
                objects[name] = kept.setdefault((image.stream_dict.unparse(), image.read_raw_bytes()), image)


def _destination(pages: list[Any], spot: Spot) -> Any:
    from pikepdf import Array, Name

    return Array([pages[spot.page].obj, Name.XYZ, None, spot.top_pt, None])


def _add_bookmarks(whole: Any, bookmarks: list[Bookmark]) -> None:
    from pikepdf import OutlineItem

    pages = list(whole.pages)
    with whole.open_outline() as outline:
        parents = [(0, outline.root)]
        for mark in bookmarks:
            parents = [(level, children) for level, children in parents if level < mark.level]
            item = OutlineItem(mark.label, _destination(pages, mark.spot))
            item.is_closed = not mark.is_open
            parents[-1][1].append(item)
            parents.append((mark.level, item.children))


def _add_links(whole: Any, spots: dict[str, Spot]) -> None:
    """Name each place that a link leads to. A link to a place that is not in this file is dropped."""
    from pikepdf import Dictionary, NameTree

    pages, names = list(whole.pages), NameTree.new(whole)
    for page in pages:
        kept = []
        for link in page.obj.get("/Annots", ()):
            if (uri := str(link.get("/A", {}).get("/URI", ""))).startswith(ELSEWHERE):
                del link.A
                link.Dest = unquote(uri.removeprefix(ELSEWHERE))
            if (name := str(link.get("/Dest", ""))) in spots:
                link.Dest, names[name] = name, _destination(pages, spots[name])
            if name in spots or not name:
                kept.append(link)
        page.obj.Annots = kept
    whole.Root.Names = Dictionary(Dests=names.obj)
