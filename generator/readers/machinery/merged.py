"""Merged cells of a workbook. A number that spans several cells may be their total or the value of each."""

import posixpath
import re
from collections.abc import Mapping
from typing import NamedTuple
from xml.etree import ElementTree

from generator.readers.machinery.plain_workbook import column_number

_RANGE = re.compile(rb"mergeCell ref=.([A-Z]{1,3})(\d{1,7}):([A-Z]{1,3})(\d{1,7})")


class Merge(NamedTuple):
    """Lines count from 1 and columns from 0."""

    lines: range
    columns: range


def merges_in(parts: Mapping[str, bytes]) -> dict[str, list[Merge]]:
    """By the title of the sheet, from the XML parts of an .xlsx file."""
    if not any(b"mergeCell " in xml for xml in parts.values()):
        return {}
    links = ElementTree.fromstring(parts["xl/_rels/workbook.xml.rels"])
    paths = {link.get("Id"): posixpath.join("/xl", link.get("Target", "")).lstrip("/") for link in links}
    merges = {}
    for sheet in ElementTree.fromstring(parts["xl/workbook.xml"]).iterfind(".//{*}sheet"):
        link = next(value for name, value in sheet.items() if name.endswith("}id"))
        merges[sheet.get("name", "")] = [
            Merge(range(int(top), int(bottom) + 1), range(column_number(left) - 1, column_number(right)))
            for left, top, right, bottom in _RANGE.findall(parts.get(paths[link], b""))
        ]
    return merges
