"""The 新旧対照表: the account of a diff, its difference maps, and both reports side by side where they differ."""

from dataclasses import dataclass, replace
from typing import Literal

from markupsafe import Markup

from generator.errors import InputError, Problem
from generator.render.document import Document, compose, compose_sheet, open_document
from generator.review.diff.account import Account
from generator.review.diff.changes import Diff
from generator.review.diff.digest import Digest
from generator.review.diff.maps import difference_maps
from generator.sheets.passages import Passage, Passages
from generator.study.source import Obtained, fonts_of, with_fonts
from models.common.text import Language

NAME = "diff"
_NO_PROJECT = {"format": 1, "project": {"name": "asesu", "assessed_on": "2000-01-01"}}


@dataclass
class _Landscape(Document):
    """Its style is the whole document's, so that the page numbers are set on the same paper as the pages."""

    def style(self, medium: Literal["print", "screen"]) -> Markup:
        return super().style(medium) + self.render("style/diff.css")


def compose_diff(
    diff: Diff, old: Obtained, new: Obtained, names: tuple[str, str], lang: Language, *, whole: bool = False
) -> Document:
    """The `whole` sheet quotes every table and figure, and ends with the lists by id, under the sides' `names`.

    Its `warnings` say if the two reports could not be compared.
    """
    old, new = _styled_like(old, new), _styled_like(new, old)
    document, has_project = _open(new, old, lang)
    document = _Landscape(**vars(document))
    passages: list[Passage] | None = None
    try:
        before, after = (compose(it.results, lang, it.root, it.template_folders) for it in (old, new))
        both = Passages(before, after, whole)
        passages = list(both)
        document.svg |= both.svg
    except Exception as error:  # results of another version can fail a schema, a template or a drawing in any way
        if not (stored := [name for name, side in zip(names, (old, new), strict=True) if side.stored]):
            raise
        reason = " ".join(str(error).split("\n")[:2])[:200]
        message = f"cannot be composed with today's templates ({reason}), so the sheet does not compare the text."
        document.warnings.append(Problem(" or ".join(stored), None, message))
    account = Account(diff, document.translator.words, lang)
    context = {"account": account, "names": names, "passages": passages, "has_project": has_project}
    context |= {"digest": Digest(diff, account.words), "whole": whole, "maps": difference_maps(diff) if whole else []}
    sheet = compose_sheet(document, "sheet/diff.j2", account.say("title"), **context)
    del sheet.parts[0].body[0].attrib["data-part"]  # its two columns must stay level, so nothing floats
    return sheet


def _styled_like(side: Obtained, other: Obtained) -> Obtained:
    """Stored results hold no templates, images or fonts. They borrow a project's, lest those pass for changes."""
    if not side.stored or other.stored:
        return side
    results = with_fonts(side.results, fonts_of(other.results))
    return replace(side, results=results, root=other.root, template_folders=other.template_folders)


def _open(new: Obtained, old: Obtained, lang: Language) -> tuple[Document, bool]:
    """On the inputs of either side, or failing both on none; and whether it has a project."""
    for side in (new, old):
        try:
            return open_document(side.results, lang, side.root, side.template_folders), True
        except (InputError, ValueError, LookupError):
            if not side.stored:
                raise
    return open_document(
        replace(new.results, inputs=_NO_PROJECT, origins={"": "results.json:1"}), lang, new.root
    ), False
