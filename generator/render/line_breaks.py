"""Units such as mg/m³, kept on one line. A line would otherwise end at the slash."""

import re

from lxml.html import HtmlElement

_UNIT = re.compile(r"([\d.,]*[A-Za-zµμ-]{1,6}[²³]?(?:/(?:[A-Za-z]{1,2}[²³]?N?|[月日年]))+(?:以下)?)(?![A-Za-z./])")


def keep_units_whole(body: HtmlElement) -> None:
    for text in body.xpath(".//text()[contains(., '/')][not(ancestor::*[@class='nowrap' or self::style])]"):
        before, *rest = _UNIT.split(text)
        owner, spans = text.getparent(), []
        for unit, after in zip(rest[::2], rest[1::2], strict=True):
            spans.append(span := body.makeelement("span", {"class": "nowrap"}))
            span.text, span.tail = unit, after
        if text.is_tail:
            owner.tail, parent = before, owner.getparent()
            parent[parent.index(owner) + 1 : parent.index(owner) + 1] = spans
        else:
            owner.text, owner[:0] = before, spans
