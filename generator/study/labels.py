"""The project file in words, for readers who never see it: what a key is called, its unit, and its value.

The terms are in `templates/wording/labels.toml` and `choices.toml`. A path is written as in an error message:
`stacks[main].height_m` is 煙突（焼却炉）の高さ.
"""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from generator.chapters.odour.substances import ANALYTES
from generator.results.input_tree import is_entry, is_file, is_text, lineage, walk
from generator.results.printing import show
from generator.terminal import clipped
from generator.wording import Wording
from models.air.pollutants import Pollutant
from models.common.rounding import as_decimal
from models.common.text import Text
from models.odour.odour import Substance

UNITS = {
    "_j_m_k_s": "J/(m·K·s)",
    "_per_m": "/m",
    "_s_m3n": "s/m³N",
    "_m3n_h": "m³N/h",
    "_l_kwh": "L/kWh",
    "_km_h": "km/h",
    "_m_s": "m/s",
    "_g_h": "g/h",
    "_t_h": "t/h",
    "_percent": "%",
    "_dbuv": "dBµV",
    "_deg": "°",
    "_ppm": "ppm",
    "_db": "dB",
    "_hz": "Hz",
    "_km": "km",
    "_kw": "kW",
    "_m2": "m²",
    "_mm": "mm",
    "_c": "°C",
    "_h": "h",
    "_m": "m",
    "_s": "s",
}
"""By the ending of a key. The first that fits is taken."""
EMPTY: tuple[Any, ...] = (None, [], {})
COMMON_TERMS = (*Pollutant, "NO", "PM25", "spring", "summer", "autumn", "winter")  # keys that the report has words for
FILE_KEYS = ("file", "files", "world_file", "tiles", "serif", "sans")
SECTION_KEYS = ("of", "parts", "section", "sections", "serves", "under")
REFERS_TO = {"station": ("stations", "samples"), "general_traffic": ("traffic",), "traffic_of": ("roads",)}
SPAN_KEYS = {"hours", "night_hours", "speeds_during", "working_hours"}
UNSAID_KEYS = ("id", "name", "changes")  # of a whole entry: it is named already, and its changes are inputs themselves
MOST_ITEMS, MOST_POINTS, LONGEST_NAME, LONGEST_INNER = 8, 6, 44, 60
_STEP = re.compile(r"\[[^\]]*\]|[^.\[\]]+")
CITED = re.compile(r"\[\[\s*(\S+?)\s*\]\]")  # a result in an author's text
_NUMBER = re.compile(r"-?(0|[1-9]\d*)(\.\d+)?")


@dataclass(frozen=True)
class Labels:
    """`projects` are inputs as results store them. They give entries their names; of two, the later does."""

    words: Wording
    projects: Sequence[dict[str, Any]] = ()

    def key(self, path: str) -> Text | None:
        """What the last key of a path is called. None for one that the author chose, such as a column's heading."""
        keys = _keys(path)
        terms = [f"section.{'.'.join(keys)}", *(f"label.{ending}" for ending in _endings(keys))]
        if keys[-1] in COMMON_TERMS:
            terms.append(keys[-1])
        if keys[-2:-1] == ["concentrations_ppm"] and keys[-1] in ANALYTES:
            return ANALYTES[keys[-1]].name
        return self._first(terms)

    def choice(self, path: str, chosen: str) -> Text | None:
        """What one of the choices of a key is called."""
        key = _keys(path)[-1]
        return self.key(chosen) if key.startswith("pollutant") else self.words.get(f"choice.{key}.{chosen}")

    def unit(self, path: str) -> Text:
        """Of the numbers at a path. Those under `concentrations_ppm` or `present_db` have the unit of that key."""
        keys = _keys(path)
        unit = self._pollutant_unit(path)
        for above in (keys, keys[:-1], keys[:-2]):
            if unit or not above:
                break
            if stated := self._first([f"label_unit.{ending}" for ending in _endings(above)]):
                return stated
            unit = next((unit for ending, unit in UNITS.items() if above[-1].endswith(ending)), "")
        return self.words.get(f"unit.{unit}", Text.of(unit))

    def name(self, path: str) -> Text:
        """The whole path: each key by its label, and each entry by its name."""
        names: list[Text] = []
        is_key = False
        for above in reversed(lineage(path)):
            step = _STEP.findall(above)[-1]
            if step in ("file", "ja", "en"):
                continue
            is_key = not step.startswith("[")
            own = self.key(above) or self._named(step)
            if not names:
                names.append(own)
            elif not is_key:
                names[-1] = self._with_entry(names[-1], above)
            elif step in COMMON_TERMS or step in list(Substance):
                names[-1] = self._say("for", key=names[-1], what=own)
            elif names[-1].ja in own.ja:  # 大気質の調査 needs no 大気質 before it
                names[-1] = own
            else:
                names.append(own)
        *owners, last = names
        if owners and is_key:
            return self._say("of", owner=Text.join(owners, "／", ", "), key=last)
        return Text.join(names, "／", ", ")

    def value(self, path: str, item: Any) -> Text:
        """With its unit. A file is never named, and a long list or a large block is cut short."""
        key = _keys(path)[-1]
        if is_prose(item):
            return Text(*(" ".join(item[lang].split()) for lang in ("ja", "en")))
        if item in (None, []):
            return self._say("unset")
        if is_file(item) or is_text(item) or key in FILE_KEYS:
            return self._say("data")
        match item:
            case bool() | "true" | "false":  # what a measure changes is stored as it was written
                return self._say("yes" if item in (True, "true") else "no")
            case dict():
                return self._block(path, item)
            case list():
                return self._list(path, item)
            case str() if not _NUMBER.fullmatch(item):
                return self._word(path, item)
        return self._amount(Text.of(_figure(item, grouped=bool(self.unit(path).ja))), path)

    def stored(self, path: str) -> Any:
        """What the projects hold at a path, or None."""
        return self._inputs.get(path)

    def _amount(self, figures: Text, path: str) -> Text:
        unit = self.unit(path)
        space = "" if unit.en in ("", "°", "%") else " "
        return Text(figures.ja + unit.ja, figures.en + space + unit.en)

    def _block(self, path: str, block: dict[str, Any]) -> Text:
        given = [
            key for key, item in block.items() if key not in UNSAID_KEYS and item not in EMPTY and item is not False
        ]
        return self._few([self._part(f"{path}.{key}", block[key]) for key in given]) if given else self._say("defaults")

    def _part(self, path: str, item: Any) -> Text:
        """A key of a block with its value. A large block inside it is only named."""
        name, value = self.key(path) or self._named(_keys(path)[-1]), self.value(path, item)
        if not isinstance(item, dict) or is_text(item) or is_file(item):
            return self._say("pair", key=name, value=value)
        return self._say("aside", name=name, remark=value) if len(value.ja) <= LONGEST_INNER else name

    def _list(self, path: str, items: list[Any]) -> Text:
        if all(map(is_entry, items)):
            return self._few([self._entry(item) for item in items])
        if {*_keys(path)[-2:]} & SPAN_KEYS and "excluded" not in _keys(path) and (spans := _spans(items)):
            return self._few([self._say("span", start=_figure(start), end=_figure(end)) for start, end in spans])
        if all(isinstance(item, int | float) for item in items):
            return self._amount(Text.join((Text.of(_figure(item)) for item in items), "、", ", "), path)
        if all(isinstance(item, list) for item in items):
            if len(items) > MOST_POINTS:
                return self._say("points", count=len(items))
            return Text.join((Text.of(f"({', '.join(map(_figure, point))})") for point in items), "、", ", ")
        return self._few(list(dict.fromkeys(self.value(path, item) for item in items)))

    def _few(self, items: list[Text]) -> Text:
        listed = Text.join((Text(it.ja.rstrip("。"), it.en.rstrip(".")) for it in items[:MOST_ITEMS]), "、", "; ")
        return listed if len(items) <= MOST_ITEMS else self._say("more", items=listed)

    def _word(self, path: str, written: str) -> Text:
        """A choice, a section, the id of an entry, or else words of the author's own."""
        if chosen := self.choice(path, written):
            return chosen
        key = _keys(path)[-1]
        return (key in SECTION_KEYS and self._section(written, key)) or self._named(written, key)

    def _section(self, written: str, key: str) -> Text | None:
        """The chapter and the section that an id lies in. The parts of a combined case end with an entry's id."""
        above = reversed(lineage(f"air.{written}" if key == "parts" else written))
        titles = [title for it in above if (title := self.words.get(f"section.{it}"))]
        entry = [self._named(written.partition(".")[2])] if key == "parts" and "." in written else []
        return Text.join([*titles, *entry], "／", ", ") if titles else self.words.get(f"statement.{written}")

    def _with_entry(self, kind: Text, path: str) -> Text:
        """煙突（焼却炉）; or the entry's name alone, if that says what kind of thing it is."""
        step = _STEP.findall(path)[-1].strip("[]")
        entry = self._inputs.get(path, {"id": step})
        name = self._entry(entry) if is_entry(entry) else self._say("nth", number=int(step) + 1)
        both = self._say("aside", name=kind, remark=name)
        return Text(name.ja if kind.ja in name.ja else both.ja, name.en if kind.en in name.en.lower() else both.en)

    def _entry(self, entry: dict[str, Any]) -> Text:
        """One with no name, such as a measure, is known by how its text begins."""
        if is_text(entry.get("name")):
            return Text(**entry["name"])
        for key in ("item", "not_selected", "text", "section"):
            if is_prose(entry.get(key)) or isinstance(entry.get(key), str):
                whole = self.value(key, entry[key])
                return Text(_opening(whole.ja), _opening(whole.en))
        identifier = str(entry["id"])
        return self.words.get(f"statement.{identifier}") or self._named(identifier)

    def _named(self, identifier: str, key: str = "") -> Text:
        """The one name that goes with an id, sought first in the lists that `key` refers to; or else the id."""
        named = self._names.get(identifier, set())
        likely = [name for listed, name in named if listed in REFERS_TO.get(key, (key, f"{key}s"))]
        names = set(likely or (name for _, name in named))
        return next(iter(names)) if len(names) == 1 else Text.of(identifier)

    def _pollutant_unit(self, path: str) -> str:
        *_, above, key = "", *_keys(path)
        if (above, key) == ("targets", "limit"):
            above, key = "background", self._inputs.get(f"{path.removesuffix('.limit')}.pollutant", "")
        if key not in list(Pollutant):
            return ""
        units = Pollutant(key).units
        return units.in_stack if above == "concentrations" else units.ambient if above.startswith("background") else ""

    @cached_property
    def _inputs(self) -> dict[str, Any]:
        return {path: item for project in self.projects for path, item in walk(project)}

    @cached_property
    def _names(self) -> dict[str, set[tuple[str, Text]]]:
        """By id: the key of each list that has it, and its name there. A later project's name replaces an earlier's."""
        names = defaultdict(set)
        for path, item in self._inputs.items():
            if is_entry(item) and is_text(item.get("name")):
                names[str(item["id"])].add((_keys(path)[-1], Text(**item["name"])))
        return names

    def _first(self, terms: list[str]) -> Text | None:
        return next((self.words[term] for term in terms if term in self.words), None)

    def _say(self, term: str, /, **fields: object) -> Text:
        return self.words[f"labelling.{term}"].format(**fields)


def is_prose(item: Any) -> bool:
    """Words in both languages, and not an author's file for each."""
    return is_text(item) and all(isinstance(side, str) for side in item.values())


def _keys(path: str) -> list[str]:
    return [step for step in _STEP.findall(path) if not step.startswith("[")] or [path]


def _endings(keys: list[str]) -> list[str]:
    return [".".join(keys[-2:]), keys[-1]]


def _spans(items: list[Any]) -> list[Any]:
    """Spans of the clock, if the list is one or holds some."""
    return [items] if all(isinstance(it, int | float) for it in items) else [it for it in items if isinstance(it, list)]


def _figure(number: Any, *, grouped: bool = False) -> str:
    """A year or a code is not `grouped` in thousands."""
    if isinstance(number, str) and not _NUMBER.fullmatch(number):
        return number
    exact = as_decimal(float(number)).normalize()
    return (show(exact) if grouped else f"{exact:f}").replace("-", "−")


def _opening(text: str) -> str:
    return clipped(CITED.sub("…", text).rstrip("。."), LONGEST_NAME)
