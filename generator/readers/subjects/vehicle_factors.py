"""A table of vehicle emission factors: one row for each speed and, if it holds several, each fiscal year."""

from pathlib import Path

from generator.errors import InputError
from generator.readers.machinery.cells import Notation
from generator.readers.machinery.columns import Column, Label, Schema
from generator.readers.machinery.files import Files
from generator.readers.machinery.options import ReadOptions
from generator.readers.machinery.qualifiers import harmless
from generator.readers.machinery.rows import Row, collect, read_rows
from models.air.pollutants import Pollutant
from models.air.vehicle_factors import SpeedTable
from models.traffic.counts import Vehicle

FactorTables = dict[tuple[Pollutant, Vehicle], SpeedTable]

LARGEST_G_KM = 100
POLLUTANTS = {Pollutant.NOX: ("NOx", "窒素酸化物"), Pollutant.SPM: ("SPM", "浮遊粒子状物質")}
VEHICLES = {Vehicle.LIGHT: ("light", "小型車", "小型車類"), Vehicle.HEAVY: ("heavy", "大型車", "大型車類")}
FACTORS = {
    (pollutant, vehicle): Column(
        f"{pollutant.lower()}_{vehicle}",
        tuple(alias for what in substances for who in kinds for alias in (f"{what} {who}", f"{who} {what}")),
    )
    for pollutant, substances in POLLUTANTS.items()
    for vehicle, kinds in VEHICLES.items()
}
_SPEED_NAMES = ("speed", "速度", "走行速度", "平均走行速度", "旅行速度")
SCHEMA = Schema(
    Label("fiscal_year", ("year", "年度", "年次"), required=False),
    Label("speed_km_h", _SPEED_NAMES, unit="km/h", holds=Notation(unit="km/h").number, fewest_bare=2),
    *(
        Column(column.key, column.aliases, unit="g/km", qualifiers=(harmless("排出係数"),))
        for column in FACTORS.values()
    ),
)


def read_vehicle_factors(files: Files, path: Path, options: ReadOptions) -> dict[float | None, FactorTables]:
    """By fiscal year, which is None for a table that names none."""
    rows = read_rows(files, path, SCHEMA, options)
    dated = any(row.has("fiscal_year") for row in rows)
    years: dict[float | None, dict[float, list[float]]] = {}

    def take(row: Row) -> None:
        by_speed = years.setdefault(row.number("fiscal_year", at_least=1950, at_most=2200) if dated else None, {})
        speed = row.number("speed_km_h", at_least=1, at_most=200)
        factors = [row.number(column.key, at_least=0, at_most=LARGEST_G_KM) for column in FACTORS.values()]
        if by_speed.setdefault(speed, factors) is not factors:
            raise InputError(row.problem("speed_km_h", "repeats the speed of an earlier row. Keep one."))

    collect(rows, take)
    return {year: _by_column(dict(sorted(by_speed.items()))) for year, by_speed in years.items()}


def _by_column(by_speed: dict[float, list[float]]) -> FactorTables:
    columns = zip(*by_speed.values(), strict=True)
    return {key: SpeedTable(tuple(by_speed), column) for key, column in zip(FACTORS, columns, strict=True)}
