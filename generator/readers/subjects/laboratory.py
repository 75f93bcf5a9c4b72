"""A laboratory's table of results (計量証明), with the substances down the side or across the top.

項目,単位,定量下限値,基準値,A1,A2          地点,鉛(mg/L),ふっ素(mg/L)
鉛,mg/L,0.001,0.01,0.016,ND               A1,0.016,0.82

A name that is not known is a fault, since passing over it could lose an exceedance.
"""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from generator.errors import InputError, Problem, suggest
from generator.readers.machinery.faults import CellError, Faults, quoted
from generator.readers.machinery.fields import Body, Field
from generator.readers.machinery.files import Document, Files
from generator.readers.machinery.grid import Grid, read_grids
from generator.readers.machinery.headings import Column, Match, split_unit
from generator.readers.machinery.options import ReadOptions
from generator.readers.machinery.table import only_document, several_sheets
from generator.readers.machinery.text import fold, narrow
from models.rounding import decimals_in
from models.text import Text


def _words(listed: str) -> frozenset[str]:
    return frozenset(map(fold, listed.split()))


SUBSTANCE = _words("項目 分析項目 測定項目 調査項目 計量の対象 物質 物質名 substance item analyte")
POINT = _words("地点 調査地点 測定地点 採取地点 地点名 区画 試料名 point place cell")
UNIT = _words("単位 unit units")
DETECTION = _words("定量下限値 定量下限 検出下限値 検出下限 detection_limit LOQ LOD")
LIMIT = _words("基準値 基準 規制基準 環境基準 limit standard")
PASSED_OVER = _words(
    "no 番号 分類 区分 備考 分析方法 計量の方法 測定方法 採取日 調査日 日付 時刻 採取時刻 天候 天気 気温 湿度 "
    "風向 風速 臭質 深度 採取深度 含水率 pH 最大 最大値 最小 最小値 平均 平均値 note notes remarks method "
    "date time weather temperature humidity wind_direction wind_speed depth max min mean"
)


@dataclass(frozen=True)
class Analyte:
    """What is analysed. An index has no `unit`."""

    key: str
    name: Text
    unit: str
    aliases: tuple[str, ...] = ()

    @property
    def column(self) -> Column:
        return Column(self.key, (self.name.ja, self.name.en, *self.aliases), unit=self.unit or None, needs_unit=True)


@dataclass(frozen=True)
class Result:
    """If `below`, `number` is the limit of detection, or None where the table gives none.

    `decimals` are the places as written, and `stated_limit` is the legal limit as the table prints it.
    """

    point: str
    analyte: Analyte
    number: float | None
    below: bool
    decimals: int
    stated_limit: float | None


@dataclass(frozen=True)
class _Strip:
    """A row or a column of the table: the heading, its line, and a cell under each label of the other side."""

    heading: str
    line: int
    lines: Sequence[int]
    cells: Sequence[str]


def read_results(
    files: Files, path: Path, options: ReadOptions, analytes: Sequence[Analyte], points: Sequence[str]
) -> list[Result]:
    """Every result, in the order of `analytes` and then of the ids of `points`. A blank cell was not analysed."""
    table = _Table(only_document(files, path), options, analytes, points)
    files.warn(*table.body.warnings)
    table.body.check_unit_keys(tuple(analyte.column for analyte in analytes))
    results: dict[tuple[int, str], Result] = {}
    with Faults() as faults:
        faults.add(*table.unknown_labels())
        for strip in table.strips:
            with faults.catch():
                for line, result in table.results(strip, faults):
                    if results.setdefault((analytes.index(result.analyte), result.point), result) is not result:
                        message = f"{result.point} has this result twice. Give each sampling a table of its own."
                        faults.add(table.problem(line, message, strip.heading))
    if not results:
        raise InputError(table.problem(None, "holds no result. Fill it in."))
    return [results[key] for key in sorted(results)]


class _Table:
    """Either layout as `strips`, one for each substance, and the `labels` that run along them."""

    def __init__(
        self, document: Document, options: ReadOptions, analytes: Sequence[Analyte], points: Sequence[str]
    ) -> None:
        self.analytes = {_name(name): analyte for analyte in analytes for name in analyte.column.names}
        self.points = {_id(point): point for point in points}
        grids = read_grids(document, options)
        found = [(grid, corner) for grid in grids if (corner := self._corner(grid))]
        if len(found) > 1:
            raise several_sheets(document, [grid for grid, _ in found])
        if not found:
            message = (
                "no row has 項目 (substance) and the points, or 地点 (point) and the substances. Add the headings."
            )
            raise grids[0].error(None, message)
        ((grid, (top, side)),) = found
        self.body = body = Body.under(grid, range(top, top + 1), grid.rows[top], options)
        line = grid.lines[top]
        others = [index for index in range(len(body.headings)) if index != side]
        columns = [_Strip(body.headings[index], line, body.lines, body.cells[index]) for index in others]
        rows = [
            _Strip(body.cells[side][row], at, [at] * len(columns), [column.cells[row] for column in columns])
            for row, at in enumerate(body.lines)
        ]
        self.strips, self.labels = (rows, columns) if fold(body.headings[side]) in SUBSTANCE else (columns, rows)

    def problem(self, line: int | None, message: str, field: str = "") -> Problem:
        return Problem(self.body.grid.name, line, message, field)

    def unknown_labels(self) -> Iterator[Problem]:
        for label in self.labels:
            known = _id(label.heading) in self.points or _bare(label.heading) in UNIT | DETECTION | LIMIT | PASSED_OVER
            if not known and any(label.cells) and not self._is_row_of_units(label):
                remedy = suggest(label.heading, self.points.values())
                yield self.problem(label.line, f"{quoted(label.heading)} is not the id of a survey point. {remedy}")

    def results(self, strip: _Strip, faults: Faults) -> Iterator[tuple[int, Result]]:
        """Those of one substance, each with its line."""
        at_points = {
            index: self.points[_id(label.heading)]
            for index, label in enumerate(self.labels)
            if _id(label.heading) in self.points and strip.cells[index]
        }
        if not at_points or _bare(strip.heading) in PASSED_OVER:
            return
        analyte, field = self._field(strip)
        stated = None
        with suppress(CellError):  # It may be in words, and is only read to be checked.
            stated = field.notation.number(re.sub(r"以下|[≦≤]", "", self._under(LIMIT, strip)).strip())
        for index, point in at_points.items():
            if field.notation.is_blank(text := strip.cells[index]):
                continue
            try:
                number, below, decimals = _read(field, text, self._under(DETECTION, strip))
            except CellError as error:
                faults.add(field.fault(index, error))
            else:
                yield strip.lines[index], Result(point, analyte, number, below, decimals, stated)

    def _corner(self, grid: Grid) -> tuple[int, int] | None:
        """The row of the headings, and the column that names the rows."""
        for corners, is_known in (
            (SUBSTANCE, lambda cell: _id(cell) in self.points),
            (POINT, lambda cell: self._analyte(cell) is not None),
            (SUBSTANCE, lambda cell: _bare(cell) in UNIT),
        ):
            for top, row in enumerate(grid.top):
                sides = [index for index, cell in enumerate(row) if fold(cell) in corners]
                if sides and any(map(is_known, row)):
                    return top, sides[0]
        return None

    def _analyte(self, heading: str) -> Analyte | None:
        return self.analytes.get(_name(heading)) or self.analytes.get(_name(split_unit(heading)[0]))

    def _field(self, strip: _Strip) -> tuple[Analyte, Field]:
        if not (analyte := self._analyte(strip.heading)):
            names = [name for known in dict.fromkeys(self.analytes.values()) for name in (known.name.ja, known.key)]
            remedy = suggest(split_unit(strip.heading)[0], names)
            raise InputError(self.problem(strip.line, f"{quoted(strip.heading)} is not a known substance. {remedy}"))
        in_heading = "" if _name(strip.heading) in self.analytes else split_unit(strip.heading)[1]
        beside = [cell for label, cell in zip(self.labels, strip.cells, strict=True) if self._is_row_of_units(label)]
        stated = {fold(unit): unit.strip("()（）") for unit in (in_heading, *beside) if fold(unit)}
        if len(stated) > 1:
            message = f"has the units {' and '.join(stated.values())}. Keep one."
            raise InputError(self.problem(strip.line, message, strip.heading))
        header = self.body.grid.lines.index(strip.line)
        alone = replace(self.body, header=header, headings=(strip.heading,), lines=strip.lines, cells=[strip.cells])
        return analyte, alone.field(Match(analyte.column, 0, "".join(stated.values())))

    def _is_row_of_units(self, label: _Strip) -> bool:
        return fold(label.heading) in UNIT or not (label.heading or re.search(r"\d", "".join(label.cells)))

    def _under(self, words: frozenset[str], strip: _Strip) -> str:
        pairs = zip(self.labels, strip.cells, strict=True)
        return next((cell for label, cell in pairs if _bare(label.heading) in words), "")


def _read(field: Field, text: str, detection_limit: str) -> tuple[float | None, bool, int]:
    reading = field.notation.reading(text)
    number = reading.value
    if number is None and not field.notation.is_blank(detection_limit):
        number = field.notation.reading(text := detection_limit).value
    if number is None:
        return None, True, 0
    if number < 0 or (reading.below_limit and not number):
        raise CellError(text, "is not a possible result. Correct it.")
    places = re.search(r"\.(\d+)(?![\de])", narrow(text).lower())
    as_written = places and field.notation.factor == 1 and field.notation.decimal_mark != "comma"
    return number, reading.below_limit, max(decimals_in(number), len(places[1]) if places and as_written else 0)


def _id(text: str) -> str:
    """Unlike `fold`, this keeps the cells 1-11 and 11-1 apart."""
    return narrow(text).casefold()


def _bare(heading: str) -> str:
    return fold(split_unit(heading)[0])


def _name(text: str) -> str:
    return re.sub("(及び|および)その化合物$|化合物$", "", fold(text)).replace("ノルマル", "n").replace("、", ",")
