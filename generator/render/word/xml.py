"""Elements of Office Open XML, and the few that every part of the writer builds."""

import re
from collections.abc import Iterable
from functools import cache
from typing import Any

from lxml import etree

Element = Any
OPEN_XML = "http://schemas.openxmlformats.org"
NAMESPACES = {
    "w": f"{OPEN_XML}/wordprocessingml/2006/main",
    "m": f"{OPEN_XML}/officeDocument/2006/math",
    "r": f"{OPEN_XML}/officeDocument/2006/relationships",
    "wp": f"{OPEN_XML}/drawingml/2006/wordprocessingDrawing",
    "a": f"{OPEN_XML}/drawingml/2006/main",
    "pic": f"{OPEN_XML}/drawingml/2006/picture",
    "asvg": "http://schemas.microsoft.com/office/drawing/2016/SVG/main",
}
TWIPS_PER_PT = 20
TWIPS_PER_MM = 1440 / 25.4

# Word repairs or refuses a file whose properties are not in the order of the schema (ECMA-376, CT_PPr and CT_RPr).
_ORDER = {
    "pPr": "pStyle keepNext keepLines framePr widowControl numPr pBdr shd tabs autoSpaceDE autoSpaceDN spacing ind "
    "jc outlineLvl sectPr",
    "rPr": "rStyle rFonts b i strike color sz highlight u shd vertAlign lang",
}


@cache
def qualified(name: str) -> str:
    prefix, _, local = name.rpartition(":")
    return f"{{{NAMESPACES[prefix]}}}{local}" if prefix else local


def node(name: str, /, *children: Element | str | None, **attributes: object) -> Element:
    """`node("a:ext", cx=1)`. A child that is None is left out, and one that is a string is the element's text."""
    prefixes = {prefix: NAMESPACES[prefix] for key in (name, *attributes) if (prefix := key.rpartition(":")[0])}
    element = etree.Element(qualified(name), {qualified(key): str(it) for key, it in attributes.items()}, prefixes)
    for child in children:
        if isinstance(child, str):
            element.text = child
            element.set("{http://www.w3.org/XML/1998/namespace}space", "preserve")
        elif child is not None:
            element.append(child)
    return element


def w(name: str, /, *children: Element | str | None, **attributes: object) -> Element:
    """An element of WordprocessingML, whose attributes are in its namespace too."""
    return node(f"w:{name}", *children, **{key if ":" in key else f"w:{key}": it for key, it in attributes.items()})


def properties(kind: str, settings: Iterable[Element | None]) -> Element | None:
    """A `pPr` or an `rPr`, with its settings put in order."""
    order = _ORDER[kind].split()
    given = sorted((it for it in settings if it is not None), key=lambda it: order.index(it.tag.partition("}")[2]))
    return w(kind, *given) if given else None


def paragraph(style: str, content: Iterable[Element] = (), *settings: Element | None) -> Element:
    return w("p", properties("pPr", [w("pStyle", val=style), *settings]), *content)


def run(text: str, *settings: Element | None) -> Element:
    element = w("r", properties("rPr", settings))
    breaks = {"\n": "br", "\t": "tab"}
    for piece in re.findall(r"[\n\t]|[^\n\t]+", text):
        element.append(w(breaks[piece]) if piece in breaks else w("t", piece))
    return element


def field_start(instruction: str) -> list[Element]:
    begin, separate = (w("r", w("fldChar", fldCharType=kind)) for kind in ("begin", "separate"))
    return [begin, w("r", w("instrText", f" {instruction} ")), separate]


def field_end() -> Element:
    return w("r", w("fldChar", fldCharType="end"))


def field(instruction: str, *shown: Element) -> list[Element]:
    """A field, with the runs that it shows until Word updates it."""
    return [*field_start(instruction), *shown, field_end()]


def serialised(root: Element) -> bytes:
    etree.cleanup_namespaces(root, top_nsmap=NAMESPACES)
    return etree.tostring(root, xml_declaration=True, encoding="UTF-8", standalone=True)
