"""What the HTML report carries so that it can show how each of its results came about."""

import base64
import json
import zlib
from dataclasses import dataclass
from typing import Any

from generator.render.document import Document
from generator.review.explain.derivation import Derivation
from generator.review.explain.steps import Step


@dataclass(frozen=True)
class Explanations:
    """`packed` is JSON, deflated and in Base64, which no user's text can break out of.

    `characters` are those that the fonts must hold for it, and `equations` those that the report does not print.
    """

    packed: str
    characters: str
    equations: list[str]


def explanations(document: Document) -> Explanations:
    """The steps behind the results that the report prints, and no others."""

    def found(xpath: str) -> list[str]:
        return [str(text) for part in document.parts for text in part.body.xpath(xpath)]

    derivation = Derivation(document.guard.results, document.translator.words, document.translator.lang)
    steps = derivation.behind(sorted(set(found("//span[@class='value']/@data-id"))))
    text = json.dumps({ref: _filled(step) for ref, step in sorted(steps.items())}, ensure_ascii=False)
    needed = {latex for step in steps.values() for latex in step.equations}
    return Explanations(
        packed=base64.b64encode(zlib.compress(text.encode(), 9)).decode(),
        characters="".join(sorted(set(text))),
        equations=sorted(needed.difference(found("//div[@class='equation']/img/@alt"))),
    )


def _filled(step: Step) -> dict[str, Any]:
    return {key: item for key, item in vars(step).items() if item}
