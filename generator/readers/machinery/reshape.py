"""Any layout brought to one: a row for each set of labels, and a column for each value.

日,1時,2時          日,時,値            日,時,NO2
1,12,14      →      1,1時,12      →     1,1時,12          with 項目：NO2 in the title, or in a column
                    1,2時,14            1,2時,14
"""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace

from generator.readers.machinery.cells import DITTO
from generator.readers.machinery.columns import Label
from generator.readers.machinery.header import holds
from generator.readers.machinery.headings import Heading, column_of, meaning_of, pieces, understand
from generator.readers.machinery.strips import Frame, Strip
from generator.readers.machinery.summaries import Summary, summary_of
from generator.readers.machinery.text import fold, is_numeric
from generator.readers.machinery.totals import check_summary_columns, take_out_summary_rows

UNNAMED = Heading(("値",))


def reshape(frame: Frame) -> None:
    _name_by_content(frame)
    take_out_summary_rows(frame)
    is_across = False
    while across := _label_across(frame):
        _unpivot(frame, *across)
        is_across = True
    if not is_across:
        _check_sums_of_values(frame)
    _pivot(frame)


def _name_by_content(frame: Frame) -> None:
    """A column that is headed 区分, or not at all, is known by what it holds: items, units, or a label's values."""
    schema = frame.schema
    named = {frame.column(strip) for strip in frame.strips}
    for index, strip in enumerate(frame.strips):
        if frame.column(strip) or strip.heading.replaced is not None:
            continue
        is_vague = fold(strip.heading.text) in ("", "区分")
        may_be_items = schema.item not in named and not any(map(schema.is_value, named))
        words = [cell for cell in dict.fromkeys(strip.cells) if cell] if is_vague or may_be_items else []
        if not words or any(map(is_numeric, words)):
            continue
        column = None
        if may_be_items:
            column = schema.item if any(schema.is_value(column_of(word, schema)) for word in words) else None
        if not column and is_vague:
            fits = (label for label in schema.labels if all(holds(label, w) or label.is_summary(w) for w in words))
            column = next((label for label in fits if label not in named and label.holds), None)
        if column:
            named.add(column)
            frame.strips[index] = replace(strip, heading=Heading((column.aliases[0],), strip.heading.parts))


@dataclass(frozen=True)
class _Across:
    """A column headed by one `value` of a label. `about` are its words on that label, and `rest` the others."""

    strip: Strip
    value: str
    about: tuple[str, ...]
    rest: tuple[str, ...]


def _across(strip: Strip, label: Label) -> _Across | None:
    parts = strip.heading.parts
    for level in reversed(range(len(parts))):
        words = [word for word in pieces(parts[level]) if fold(word)]
        # 春季 in 水銀(春季), or the whole of 夜間(22~7時).
        value = next((word for word in words if holds(label, word)), None)
        if value is None and not holds(label, parts[level]):
            continue
        beside = [word for word in words if word != value] if value else []
        others = [*parts[:level], *beside, *parts[level + 1 :]]
        about = tuple(other for other in others if not understand(pieces(other), label).unknown)
        return _Across(strip, value or parts[level], about, tuple(other for other in others if other not in about))
    is_split = len(parts) > 1 and parts[0].endswith("年") and holds(label, "".join(parts))  # 2027年 over 11月
    return _Across(strip, "".join(parts), (), ()) if is_split else None


def _label_across(frame: Frame) -> tuple[Label, list[_Across]] | None:
    """The label that has the most values across the top, if it has no column of its own."""
    candidates = []
    in_full = {meaning.column for strip in frame.strips if (meaning := frame.meaning(strip)) and not meaning.unknown}
    has_values = any(frame.schema.is_value(column) and not column.repeats for column in in_full)
    for label in frame.schema.labels:
        if not label.holds or (has_values and not label.required):
            continue
        found = [one for strip in frame.strips if not strip.heading.is_ignored and (one := _across(strip, label))]
        found = [one for one in found if not _is_named_in_full(frame, one)]
        values = {one.value for one in found}
        spread = {one.strip for one in found}
        others = [frame.column(strip) for strip in frame.strips if strip not in spread]
        if not values or label in others or (all(map(is_numeric, values)) and len(values) < label.fewest_bare):
            continue
        if frame.schema.value in others and label.in_title and any(label.in_title(r.text) for r in frame.remarks):
            continue  # The certificate of one sample, with 定量下限値 beside its results.
        if label.required or not any(map(frame.schema.is_value, others)):
            candidates.append((len(values), label, found))
    return max(candidates, key=lambda candidate: candidate[0])[1:] if candidates else None


def _is_named_in_full(frame: Frame, one: _Across) -> bool:
    """As N is a direction's own column in a table of joint frequency."""
    meaning = frame.meaning(one.strip)
    return meaning is not None and not meaning.unknown and not meaning.column.repeats


def _unpivot(frame: Frame, label: Label, found: list[_Across]) -> None:
    """Each row becomes one row for each value of the label. Columns with the same other words become one."""
    groups: dict[tuple[str, ...], list[_Across]] = defaultdict(list)
    for one in found:
        groups[tuple(map(fold, one.rest))].append(one)
    spread = {one.strip for one in found}
    spread |= _take_summary_columns(frame, label, groups, spread)

    # A value that heads two columns of one group gives two rows, which the reader then finds doubled.
    slots: dict[tuple[str, int], dict[tuple[str, ...], Strip]] = defaultdict(dict)
    for key, group in groups.items():
        seen: Counter[str] = Counter()
        for one in group:
            slots[one.value, seen[one.value]][key] = one.strip
            seen[one.value] += 1
    count, first = len(frame.lines), found[0].strip
    rows = [row for row in range(count) for _ in slots]
    values = [value for value, _ in slots] * count
    heading = Heading((label.key, *dict.fromkeys(word for one in found for word in one.about)))
    strips = [strip.take(rows) for strip in frame.strips if strip not in spread]
    strips.append(Strip(heading, "across the top", first.line, values, [first.line or 0] * len(rows), values))
    for key, group in groups.items():
        sources = [slot.get(key) for slot in slots.values()]
        cells = [source.cells[row] if source else "" for row in range(count) for source in sources]
        lines = [(source or first).lines[row] for row in range(count) for source in sources]
        origins = [source.heading.text if source else "" for source in sources] * count
        place = _span(group[0].strip.place, group[-1].strip.place)
        heading = Heading(group[0].rest)
        if not meaning_of(heading, frame.schema):
            heading = UNNAMED + heading
        heading = frame.renames.applied_to(heading)
        strips.append(Strip(heading, place, first.line, cells, lines, origins))
    frame.strips, frame.lines = strips, [frame.lines[row] for row in rows]
    frame.account.layout.append(f"{label.key} runs across the top, from {found[0].value} to {found[-1].value}")


def _span(first: str, last: str) -> str:
    return first if first == last else f"{first.partition(' to ')[0]} to {last.rpartition(' ')[2]}"


def _take_summary_columns(
    frame: Frame, label: Label, groups: dict[tuple[str, ...], list[_Across]], spread: set[Strip]
) -> set[Strip]:
    """Checks the 合計 and 平均 that stand beside a label's values, and returns them."""
    by_group: dict[tuple[str, ...] | None, list[tuple[str, Strip]]] = defaultdict(list)
    for strip in frame.strips:
        word = next((part for part in reversed(strip.heading.parts) if label.is_summary(part)), None)
        column = frame.column(strip)
        if word is None or strip in spread or isinstance(column, Label):
            continue
        rest = tuple(fold(part) for part in strip.heading.parts if part != word)
        by_group[rest if rest in groups else next(iter(groups)) if len(groups) == 1 else None].append((word, strip))
    for key, summaries in by_group.items():
        parts = [one.strip for one in groups[key]] if key is not None else []
        check_summary_columns(frame, summaries, parts)
    return {strip for summaries in by_group.values() for _, strip in summaries}


def _check_sums_of_values(frame: Frame) -> None:
    """A 合計 beside the reader's own columns, as beside the sixteen directions."""
    sums = [
        strip for strip in frame.strips if not frame.column(strip) and summary_of(strip.heading.text) is Summary.SUM
    ]
    if sums:
        parts = [strip for strip in frame.strips if frame.schema.is_value(frame.column(strip))]
        check_summary_columns(frame, [(strip.heading.text, strip) for strip in sums], parts)
        frame.strips = [strip for strip in frame.strips if strip not in sums]


def _pivot(frame: Frame) -> None:
    """A column of items becomes a column for each item. Rows with the same labels become one."""
    schema = frame.schema
    candidates = [(strip, _item_headings(frame, strip)) for strip in frame.strips_of(schema.item)]
    if not candidates:
        return
    # A table may give both a code and a name for each item.
    items, headings = max(candidates, key=lambda pair: sum(bool(meaning_of(h, schema)) for h in pair[1].values()))
    spread = [strip for strip in frame.strips if _goes_with_items(frame, strip, list(headings.values()))]
    if not spread:
        return
    unit = next(iter(frame.strips_of(schema.unit)), None)
    others = [strip for strip in frame.strips if strip not in (items, unit, *spread)]
    kept = [strip for strip in others if frame.column(strip) and not schema.is_layout(frame.column(strip))]
    frame.aside += [strip for strip in others if strip not in kept]

    new_rows: dict[tuple[tuple[str, ...], int], int] = {}
    sources: list[int] = []
    placed: dict[tuple[str, str], dict[int, int]] = defaultdict(dict)
    seen: Counter[tuple[tuple[str, ...], tuple[str, str]]] = Counter()
    keys = zip(*(strip.cells for strip in kept), strict=True) if kept else [()] * len(frame.lines)
    for row, (key, item) in enumerate(zip(keys, zip(items.cells, _units_of(items, unit), strict=True), strict=True)):
        new_row = new_rows.setdefault((key, seen[key, item]), len(sources))
        seen[key, item] += 1
        if new_row == len(sources):
            sources.append(row)
        placed[item][new_row] = row

    strips = [strip.take(sources) for strip in kept]
    for (name, unit_text), rows in placed.items():
        line = items.lines[next(iter(rows.values()))]
        for strip in spread:
            heading = headings[name] + without_unnamed(strip.heading)
            if fold(unit_text):
                heading += Heading((f"({unit_text.strip('()（）')})",))
            heading = frame.renames.applied_to(heading)
            cells = [strip.cells[rows[new]] if new in rows else "" for new in range(len(sources))]
            lines = [strip.lines[rows.get(new, source)] for new, source in enumerate(sources)]
            strips.append(Strip(heading, f"from line {line}", line, cells, lines))
    frame.account.layout.append(f"{items.place} ({items.heading.text}) names the items")
    if unit:
        frame.account.layout.append(f"{unit.place} ({unit.heading.text}) gives their units")
    frame.strips, frame.lines = strips, [frame.lines[row] for row in sources]


def without_unnamed(heading: Heading) -> Heading:
    return replace(heading, parts=tuple(part for part in heading.parts if part not in UNNAMED.parts))


def _item_headings(frame: Frame, items: Strip) -> dict[str, Heading]:
    return {item: frame.renames.applied_to(Heading((item,))) for item in dict.fromkeys(items.cells)}


def _goes_with_items(frame: Frame, strip: Strip, items: Sequence[Heading]) -> bool:
    """Whether a column holds the items' values: it is headed 値, or it makes a heading together with an item."""
    column = frame.column(strip)
    if column is frame.schema.value or (column and column.repeats):
        return True
    if column or strip.heading.is_ignored or not strip.heading.parts:
        return False
    meanings = (meaning_of(item + without_unnamed(strip.heading), frame.schema) for item in items)
    columns = [meaning.column for meaning in meanings if meaning and not meaning.unknown]
    return any(frame.schema.is_value(column) and not column.repeats for column in columns)


def _units_of(items: Strip, unit: Strip | None) -> list[str]:
    """A blank unit is that of the row above only while the item is the same."""
    if unit is None:
        return [""] * len(items.cells)
    found: list[str] = []
    for row, cell in enumerate(unit.cells):
        repeats = row > 0 and (cell in DITTO or (not cell and items.cells[row] == items.cells[row - 1]))
        found.append(found[-1] if repeats else cell)
    return found
