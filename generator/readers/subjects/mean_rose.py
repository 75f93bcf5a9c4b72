"""A wind rose with mean speeds (風向別出現頻度及び平均風速): a row for each direction, and one for calms."""

from pathlib import Path

import numpy as np

from generator.errors import InputError, Problem
from generator.readers.machinery.faults import Faults
from generator.readers.machinery.files import Files
from generator.readers.machinery.options import ReadOptions
from generator.readers.machinery.table import Column, Row, collect, read_table
from generator.readers.subjects.joint_frequency import HIGHEST_SUM, LOWEST_SUM
from generator.readers.subjects.yearly_counts import DIRECTION, DIRECTIONS
from models.weather.classes import CALM_UP_TO_M_S
from models.weather.compass import SECTORS, sector_of
from models.weather.mean_rose import MeanRose

FREQUENCY = Column("frequency", ("出現頻度", "頻度", "出現率"), unit="%")
SPEED = Column("mean_speed", ("平均風速", "風速", "speed"), unit="m/s")


def read_mean_rose(files: Files, path: Path, options: ReadOptions) -> MeanRose:
    rows = read_table(files, path, [DIRECTION, FREQUENCY, SPEED], options)
    read = collect(rows, _entry)
    sectors = [sector for sector, _, _ in read]
    with Faults() as faults:
        for index, row in enumerate(rows):
            if sectors[index] in sectors[:index]:
                faults.add(row.problem(DIRECTION.key, "repeats an earlier row. Give each direction once."))
        if lacking := ", ".join(name for sector, name in enumerate(DIRECTIONS) if sector not in sectors):
            faults.add(Problem(rows[0].file, None, f"has no row for {lacking}. Add it, with 0 if it never occurs."))
    _, percent, speed = np.array(sorted(read)).T
    if not LOWEST_SUM <= round(percent.sum(), 6) <= HIGHEST_SUM:
        message = f"the shares sum to {percent.sum():,.2f}, not {LOWEST_SUM} to {HIGHEST_SUM}. Give them in percent."
        raise InputError(Problem(rows[0].file, None, message))
    return MeanRose(percent[:SECTORS] / 100, speed[:SECTORS], float(percent[SECTORS]) / 100)


def _entry(row: Row) -> tuple[int, float, float]:
    """The sector, with calms after the last; its percentage; and its mean speed."""
    degrees, percent = row.direction(DIRECTION.key), row.number(FREQUENCY.key, at_least=0, at_most=100)
    if degrees is None:
        return SECTORS, percent, 0.0
    speed = row.number(SPEED.key, at_least=0, at_most=30) if percent else 0.0
    if percent and speed <= CALM_UP_TO_M_S:
        raise InputError(row.problem(SPEED.key, "is the speed of a calm. Count those hours in the row of calms."))
    return int(sector_of(np.nan_to_num(degrees))), percent, speed
