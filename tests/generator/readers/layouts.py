"""One table written out in many ways, as people lay tables out, decorate them and save them.

This shares no code with the readers. A `Tidy` table has a row for each set of labels.
"""

import csv
import io
import itertools
import re
from dataclasses import dataclass, field

import openpyxl
import xlwt

TITLES = [
    ["表3.1-2 調査結果"],
    ["", "", "現地調査の結果"],
    ["事業名", "新清掃工場整備事業"],
    ["作成日：2025年1月10日"],
    ["# Invented for a test, at No.1"],
]
NOTES = [["注）「-」は欠測を示す。"], ["出典：令和6年度 環境調査報告書"], ["※ 風速0.4m/s以下を静穏とした。"]]


@dataclass
class Axis:
    """A label: its headings, and its values in each of several spellings."""

    names: list
    spellings: list
    may_run_across: bool = True


@dataclass
class Quantity:
    """`units` give, for each unit, how many of it make one of the first. `value(index)` is in the first."""

    names: list
    value: object
    units: dict = field(default_factory=dict)
    adds_up: bool = False


@dataclass
class Tidy:
    axes: list
    quantities: list
    may_be_long: bool = True
    may_be_turned: bool = True

    def keys(self):
        return list(itertools.product(*(range(len(axis.spellings[0])) for axis in self.axes)))


def number(value, times=1):
    return value if isinstance(value, str) else f"{value * times:.10g}"


def plain(table):
    headings = [axis.names[0] for axis in table.axes]
    headings += [f"{q.names[0]}({next(iter(q.units))})" if q.units else q.names[0] for q in table.quantities]
    rows = [
        [*(axis.spellings[0][at] for axis, at in zip(table.axes, key, strict=True))]
        + [number(quantity.value(index)) for quantity in table.quantities]
        for index, key in enumerate(table.keys())
    ]
    return [headings, *rows]


class Writer:
    """Makes every choice at random, and keeps in `choices` what it chose, for a failure to show."""

    def __init__(self, table, rng, *, unit_place=None):
        self.table, self.rng, self.choices = table, rng, []
        self.labels = [rng.choice(axis.names) for axis in table.axes]
        self.spellings = [rng.choice(axis.spellings) for axis in table.axes]
        self.names = [rng.choice(quantity.names) for quantity in table.quantities]
        self.units = [rng.choice(list(quantity.units) or [""]) for quantity in table.quantities]
        self.times = [q.units.get(unit, 1) for q, unit in zip(table.quantities, self.units, strict=True)]
        self.unit_place = unit_place or self.choose("heading", "beside", "title", "note")
        self.index = {key: index for index, key in enumerate(table.keys())}

    def choose(self, *options):
        self.choices.append(choice := self.rng.choice(options))
        return choice

    def cell(self, key, at):
        return number(self.table.quantities[at].value(self.index[key]), self.times[at])

    def heading(self, at):
        name, unit = self.names[at], self.units[at]
        if not unit or self.unit_place != "heading":
            return name
        return self.bracket.format(name, unit)

    def rows(self):
        table = self.table
        self.bracket = self.choose("{}({})", "{}（{}）", "{} [{}]", "{}\n({})")
        across = [at for at, axis in enumerate(table.axes) if axis.may_run_across]
        layouts = ["upright"] + ["turned"] * (table.may_be_turned and len(self.index) < 200)
        layouts += ["long"] * table.may_be_long + ["across"] * bool(across)
        layouts += ["long and across"] * (bool(across) and table.may_be_long)
        layout = self.choose(*layouts)
        top = self.rng.choice(across) if "across" in layout else None
        header, body = self._long(top) if "long" in layout else self._wide(top)
        if layout == "turned":
            return self._decorated([list(column) for column in zip(*header, *body, strict=True)])
        if self.choose("labels repeated", "labels once") == "labels once":
            body = _once(body, len(table.axes) - (top is not None))
        if self.choose("no remarks", "remarks") == "remarks":
            header = [[*row, "" if at else "備考"] for at, row in enumerate(header)]
            body = [[*row, "晴" if at == 1 else ""] for at, row in enumerate(body)]
        margin = [""] * self.choose(0, 0, 1)
        return self._decorated([[*margin, *row] for row in (*header, *body)])

    def _side(self, top):
        """The labels that stay down the side, and for each of their rows the keys of its cells."""
        down = [at for at in range(len(self.table.axes)) if at != top]
        rows = {}
        for key in self.index:
            rows.setdefault(tuple(key[at] for at in down), []).append(key)
        labelled = [
            ([self.spellings[at][one] for at, one in zip(down, side, strict=True)], keys) for side, keys in rows.items()
        ]
        return [self.labels[at] for at in down], labelled

    def _wide(self, top):
        labels, rows = self._side(top)
        count, blank = len(self.names), [""] * len(labels)
        if top is None:
            header = [[*labels, *map(self.heading, range(count))]]
            units = self.units
            body = [[*side, *(self.cell(keys[0], at) for at in range(count))] for side, keys in rows]
            if self.choose("no total", "total") == "total":
                body.append(["合計", *blank[1:], *(self._sum(list(self.index), at) for at in range(count))])
        else:
            values = self.spellings[top]
            upper = [self.heading(at) if place == 0 else "" for at in range(count) for place in range(len(values))]
            header = [[*labels, *upper], [*blank, *values * count]]
            units = [unit for unit in self.units for _ in values]
            body = [[*side, *(self.cell(key, at) for at in range(count) for key in keys)] for side, keys in rows]
        if self.unit_place == "beside" and any(units):
            header.append([*blank, *(self.rng.choice(["{}", "({})"]).format(unit) if unit else "" for unit in units)])
        return header, body

    def _long(self, top):
        labels, rows = self._side(top)
        beside = self.unit_place == "beside"
        values = ["測定値"] if top is None else self.spellings[top]
        has_total = top is not None and self.choose("no total", "total") == "total"
        header = [[*labels, "項目", *["単位"] * beside, *values, *["合計"] * has_total]]
        body = [
            [*side, self.heading(at), *[self.units[at]] * beside, *(self.cell(key, at) for key in keys)]
            + [self._sum(keys, at)] * has_total
            for side, keys in rows
            for at in range(len(self.names))
        ]
        return header, body

    def _sum(self, keys, at):
        return number(sum(float(self.cell(key, at)) for key in keys)) if self.table.quantities[at].adds_up else ""

    def _decorated(self, rows):
        above, below = self.rng.sample(TITLES, self.choose(0, 1, 2)), self.rng.sample(NOTES, self.choose(0, 1))
        pairs = [(name, unit) for name, unit in zip(self.names, self.units, strict=True) if unit]
        if pairs and self.unit_place == "title":
            one = {unit for _, unit in pairs}
            said = one.pop() if len(one) == 1 else "、".join(f"{name} {unit}" for name, unit in pairs)
            above.append(self.choose([f"単位：{said}"], ["単位", said], ["", "", f"（単位：{said}）"]))
        if pairs and self.unit_place == "note":
            below += [[f"注{at + 1}）{name}の単位は{unit}である。"] for at, (name, unit) in enumerate(pairs)]
        return [*above, *[[]] * self.choose(0, 1), *rows, *below]


def _once(body, labels):
    """Each label only where it changes, as merged cells are saved."""
    rows = [list(row) for row in body]
    for row, above, typed in zip(rows[1:], body, body[1:], strict=False):
        for at in range(labels):
            if typed[: at + 1] == above[: at + 1]:
                row[at] = ""
    return rows


def save(rows, folder, form):
    """`form` is a delimiter with an encoding, or the suffix of a workbook."""
    if form in ("xlsx", "xls"):
        return _workbook(rows, folder / f"table.{form}")
    delimiter, encoding = form
    if delimiter == ";":
        rows = [[re.sub(r"^(\d+)\.(\d+( Hz)?)$", r"\1,\2", cell) for cell in row] for row in rows]
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    content = text.getvalue().replace("µ", "μ").replace("～", "〜" if encoding == "euc-jp" else "～")
    (path := folder / "table.csv").write_bytes(content.encode(encoding))
    return path


FORMS = [(",", "utf-8"), (",", "cp932"), (",", "utf-8-sig"), ("\t", "utf-16"), (";", "cp932"), "xlsx", "xls"]


def _as_number(cell):
    try:
        return float(cell) if cell.isascii() and not cell.startswith(("00", "01")) else cell
    except ValueError:
        return cell


def _workbook(rows, path):
    if path.suffix == ".xlsx":
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append([_as_number(cell) if cell else None for cell in row])
    else:
        book = xlwt.Workbook()
        sheet = book.add_sheet("Sheet1")
        for line, row in enumerate(rows):
            for column, cell in enumerate(row):
                sheet.write(line, column, _as_number(cell))
    book.save(str(path))
    return path
