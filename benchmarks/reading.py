"""How long hourly weather takes to read, against its size. The data are synthetic.

Run `python benchmarks/reading.py`. It exits 1 if ten years take too long, or if time grows faster than size.
"""

import argparse
import csv
import io
import random
import sys
import tempfile
import time
import zipfile
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from datetime import date, timedelta
from multiprocessing import get_context
from pathlib import Path

from generator.readers.machinery.files import Files
from generator.readers.machinery.options import NO_OPTIONS
from generator.readers.subjects.hourly import read_hourly

YEARS = (1, 5, 10, 20)
TARGET_YEARS, TARGET_S = 10, 3.0
MOST_GROWTH = 1.5  # of the time for each hour, from the second size to the last
POINTS = ("北", "北北東", "北東", "東", "南東", "南", "南西", "西", "北西", "北北西")
HEADINGS = ["日付", "時", "風向", "風速(m/s)", "気温(℃)", "湿度(%)", "日射量(MJ/m2)", "雲量"]
PAGE = (
    "date,時,現地気圧,海面気圧,降水量 (mm),気温 (℃),露点 温度 (℃),蒸気圧 (hPa),湿度 (％),{wind},{speed},"
    "日照 時間 (h),全天 日射量 (MJ/㎡),降雪,積雪,天気,雲量,視程 (km)\n"
)
Row = tuple[date, int, str, float, float, int, float, int]


def days(years: int) -> Iterator[list[Row]]:
    draw = random.Random(0)
    for number in range(round(365.25 * years)):
        day = date(2000, 4, 1) + timedelta(number)
        yield [
            (
                day,
                hour,
                draw.choice(POINTS),
                draw.randint(5, 90) / 10,
                draw.randint(100, 190) / 10,
                draw.randint(40, 90),
                draw.randint(0, 300) / 100,
                draw.randint(0, 10),
            )
            for hour in range(1, 25)
        ]


def write_csv(path: Path, years: int) -> None:
    with path.open("w", encoding="cp932", newline="") as file:
        csv.writer(file).writerows([HEADINGS, *(row for rows in days(years) for row in rows)])


def write_pages(path: Path, years: int) -> None:
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for rows in days(years):
            page = io.StringIO()
            page.write(PAGE.format(wind="風向・風速(m/s)", speed="風向・風速(m/s).1"))
            page.write(PAGE.format(wind="風速", speed="風向").replace("date", str(rows[0][0])))
            for day, hour, point, speed, celsius, humidity, solar, cloud in rows:
                page.write(f"{day},{hour},1010.1,1013.2,--,{celsius},5.1,8.8,{humidity},")
                page.write(f"{speed},{point},0.5,{solar},--,--,,{cloud},20.0\n")
            archive.writestr(f"site_{rows[0][0]:%Y%m%d}.csv", page.getvalue())


def write_workbook(path: Path, years: int) -> None:
    import openpyxl

    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet()
    for row in (HEADINGS, *(row for rows in days(years) for row in rows)):
        sheet.append(row)
    book.save(path)


WRITERS: dict[str, Callable[[Path, int], None]] = {"csv": write_csv, "zip": write_pages, "xlsx": write_workbook}


def read(path: Path) -> tuple[float, float, int]:
    """CPU seconds, wall seconds and hours read."""
    cpu, wall = time.process_time(), time.perf_counter()
    (station,) = read_hourly(Files(path.parent), [(path, NO_OPTIONS)])
    return time.process_time() - cpu, time.perf_counter() - wall, len(station.hour_ending)


def best_of(runs: int, paths: list[Path]) -> list[tuple[float, float, int]]:
    """Each run is a new process, so that no cache is warm. The files take turns, so that a busy spell hits all."""
    with ProcessPoolExecutor(1, get_context("spawn"), max_tasks_per_child=1) as pool:
        timings = list(pool.map(read, paths * runs))
    return [min(timings[index :: len(paths)]) for index in range(len(paths))]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--kinds", nargs="+", choices=WRITERS, default=list(WRITERS))
    parser.add_argument("--runs", type=int, default=5)
    given = parser.parse_args()
    misses = []
    print("| File | Years | MB | CPU s | Wall s | CPU µs an hour |\n|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        for kind in given.kinds:
            each = []
            paths = {years: Path(folder, f"{years}.{kind}") for years in YEARS}
            for years, path in paths.items():
                WRITERS[kind](path, years)
            for years, (cpu, wall, hours) in zip(YEARS, best_of(given.runs, list(paths.values())), strict=True):
                each.append(1e6 * cpu / hours)
                size = paths[years].stat().st_size / 1e6
                print(f"| {kind} | {years} | {size:.1f} | {cpu:.2f} | {wall:.2f} | {each[-1]:.0f} |", flush=True)
                if years == TARGET_YEARS and cpu > TARGET_S:
                    misses.append(f"{kind}: {years} years took over {TARGET_S:g} s")
            if each[-1] > MOST_GROWTH * each[1]:
                misses.append(f"{kind}: time grows faster than size")
    print(*misses, sep="\n", file=sys.stderr)
    return bool(misses)


if __name__ == "__main__":
    sys.exit(main())
