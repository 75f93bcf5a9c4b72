"""For each reader, an invented table and a function from a file to what the reader makes of it, as plain data."""

from dataclasses import asdict
from datetime import date

from generator.chapters.soil.substances import LEACHATE
from generator.readers.subjects import levels
from generator.readers.subjects.aircraft_engines import read_engines
from generator.readers.subjects.aircraft_noise import read_curves, read_events
from generator.readers.subjects.coefficients import read_replacement
from generator.readers.subjects.hourly import read_hourly
from generator.readers.subjects.joint_frequency import read_joint_frequency
from generator.readers.subjects.laboratory import read_results
from generator.readers.subjects.machine_schedule import read_schedule
from generator.readers.subjects.mean_rose import read_mean_rose, read_seasonal_wind
from generator.readers.subjects.operations import KnownRoute, read_operations
from generator.readers.subjects.samples import read_samples
from generator.readers.subjects.spectra import read_spectra
from generator.readers.subjects.station_years import read_station_years
from generator.readers.subjects.traffic import traffic_grid
from generator.readers.subjects.traffic.counts import read_counts
from generator.readers.subjects.traffic.words import Vocabulary
from generator.readers.subjects.tv_reception import read_voltages
from generator.readers.subjects.upper_air import read_winds
from generator.readers.subjects.vehicle_factors import read_vehicle_factors
from generator.readers.subjects.yearly_counts import read_direction_counts
from models.acoustics.low_frequency import BANDS_HZ
from models.common.tables import Table
from models.geometry.compass import POINTS
from models.traffic.airfield import Operation
from tests.generator.readers.layouts import Axis, Quantity, Tidy

KANJI = [point.translate(str.maketrans("NESW", "北東南西")) for point in POINTS]
DATES = Axis(
    ["日付", "年月日", "date"],
    [
        ["2024/6/13", "2024/6/14"],
        ["令和6年6月13日", "令和6年6月14日"],
        ["2024-06-13", "2024-06-14"],
        ["R6.6.13", "R6.6.14"],
    ],
)
ENDS = Axis(["時", "時刻", "hour"], [[form.format(hour) for hour in range(1, 25)] for form in ("{}", "{}時", "{}:00")])
STARTS = Axis(
    ["時間帯", "時間", "hour"],
    [[form.format(hour, hour + 1) for hour in range(24)] for form in ("{}時台", "{}:00～{}:00", "{}-{}時")],
)
SEASONS = Axis(
    ["季節", "調査時期", "season"], [["春季", "夏季", "秋季", "冬季"], ["spring", "summer", "autumn", "winter"]]
)
DIRECTIONS = Axis(["風向", "direction"], [[*POINTS, "calm"], [*KANJI, "静穏"]])
SPEED_UNITS = {"m/s": 1, "0.1m/s": 10, "km/h": 3.6, "cm/s": 100}
DECIBELS = {"dB": 1, "デシベル": 1}
SHARE = Quantity(
    ["出現頻度", "frequency"], lambda n: 4 if n % 17 == 16 else 5 + 2 * (n % 17 % 2), {"%": 1}, adds_up=True
)
MEAN_SPEED = Quantity(["平均風速", "mean_speed"], lambda n: 1.5 + n % 7 / 10, SPEED_UNITS)


def only(*spellings, names, across=False):
    return Axis(names, [list(spellings)], across)


def _hourly(files, path, options):
    (station,) = read_hourly(files, [(path, options)])
    return [str(station.hour_ending), station.calm, {name: one.values for name, one in station.series.items()}]


def _traffic(files, path, options):
    (count,) = read_counts(files, traffic_grid(files, path, options, Vocabulary()), options, Vocabulary())
    return asdict(count.traffic)


def _samples(files, path, options):
    samples = read_samples(files, path, options)
    return {f"{s.place} {s.season} {s.date} {key}": one.value for s in samples for key, one in s.readings.items()}


def _schedule(files, path, options):
    names = {"a": ("バックホウ",), "b": ("クレーン",)}, {"s": ("北工区",), "t": ("南工区",)}
    schedule = read_schedule(files, path, options, *names, ["day"], "machine_days")
    return [str(schedule.start), [(work.machine, work.source, work.amounts) for work in schedule.works]]


ROUTES = {name: KnownRoute(name, Operation.DEPARTURE, "16") for name in ("R1", "R2")}
TYPES = only("B738", "A320", names=["機種", "aircraft"])
SUBJECTS = {
    "weather": (
        Tidy(
            [DATES, ENDS],
            [
                Quantity(["風速", "平均風速", "wind speed"], lambda n: 1 + n * 7 % 31 / 10, SPEED_UNITS),
                Quantity(["風向", "wind direction"], lambda n: KANJI[n * 5 % 16]),
                Quantity(["日射量", "全天日射量"], lambda n: n % 24 / 50, {"kW/m2": 1, "W/m2": 1000, "MJ/m2": 3.6}),
            ],
        ),
        _hourly,
    ),
    "air": (
        Tidy(
            [only("中央局", names=["測定局", "地点"]), DATES, ENDS],
            [
                Quantity(["NO2", "二酸化窒素"], lambda n: (5 + n * 7 % 23) / 1000, {"ppm": 1, "ppb": 1000}),
                Quantity(["SPM", "浮遊粒子状物質"], lambda n: (9 + n % 13) / 1000, {"mg/m3": 1, "µg/m3": 1000}),
                Quantity(["CO", "一酸化炭素"], lambda n: (2 + n % 5) / 10, {"ppm": 1, "0.1ppm": 10}),
            ],
        ),
        _hourly,
    ),
    "traffic": (
        Tidy(
            [only("上り", "下り", names=["方向", "direction"]), STARTS],
            [
                Quantity(["小型車", "小型車類", "light"], lambda n: 300 + 7 * n, {"台/時": 1, "台": 1}, adds_up=True),
                Quantity(["大型車", "大型車類", "heavy"], lambda n: 20 + n % 9, {"台/時": 1, "台": 1}, adds_up=True),
            ],
        ),
        _traffic,
    ),
    "noise": (
        Tidy(
            [STARTS],
            [
                Quantity(["LAeq", "等価騒音レベル", "Leq"], lambda n: 50 + n % 7 * 1.1, DECIBELS),
                Quantity(["LA5", "L5"], lambda n: 60.5 + n % 5, DECIBELS),
            ],
        ),
        lambda files, path, options: levels.read_levels(files, path, levels.NOISE, options),
    ),
    "samples": (
        Tidy(
            [only("計画地", "北公園", names=["調査地点", "地点"]), SEASONS],
            [
                Quantity(["塩化水素", "HCl"], lambda n: (1 + n % 3) / 1000, {"ppm": 1, "ppb": 1000}),
                Quantity(["水銀", "Hg"], lambda n: (15 + n) / 10000, {"µg/m3": 1, "ng/m3": 1000}),
            ],
        ),
        _samples,
    ),
    "laboratory": (
        Tidy(
            [only("A1", "A2", "B1", names=["地点", "調査地点"], across=True)],
            [
                Quantity(["鉛", "鉛及びその化合物", "Pb"], lambda n: (11 + 2 * n) / 1000, {"mg/L": 1, "µg/L": 1000}),
                Quantity(["ふっ素", "fluoride"], lambda n: 0.75 + n / 10, {"mg/L": 1, "µg/L": 1000}),
            ],
        ),
        lambda files, path, options: [
            (one.point, one.analyte.key, one.number)
            for one in read_results(files, path, options, LEACHATE, ["A1", "A2", "B1"])
        ],
    ),
    "annual statistics": (
        Tidy(
            [
                only("中央局", "北局", names=["測定局", "測定局名"]),
                Axis(["年度"], [["2021", "2022"], ["令和3年度", "令和4年度"]]),
            ],
            [
                Quantity(["NO2年平均値"], lambda n: (8 + n) / 1000, {"ppm": 1, "ppb": 1000}),
                Quantity(["NO2日平均値の年間98%値"], lambda n: (22 + n) / 1000, {"ppm": 1, "ppb": 1000}),
            ],
        ),
        lambda files, path, options: read_station_years(files, [(path, options)]),
    ),
    "wind rose": (Tidy([DIRECTIONS], [SHARE, MEAN_SPEED]), read_mean_rose),
    "seasonal wind": (Tidy([SEASONS, DIRECTIONS], [SHARE, MEAN_SPEED]), read_seasonal_wind),
    "joint frequency": (
        Tidy(
            [
                only("B", "D", names=["大気安定度", "stability"]),
                Axis(["風速階級"], [["1.0-1.9", "2.0-2.9"], ["1.0～1.9", "2.0～2.9"]]),
            ],
            [
                Quantity([point, kanji], lambda n, at=at: 1.5625 + (n - 1.5) * (at % 3) / 8, {"%": 1}, adds_up=True)
                for at, (point, kanji) in enumerate(zip(POINTS, KANJI, strict=True))
            ],
        ),
        read_joint_frequency,
    ),
    "upper air": (
        Tidy(
            [SEASONS, Axis(["高度", "height_m"], [["50", "100", "200"], ["50m", "100m", "200m"]])],
            [
                Quantity(["昼間", "daytime"], lambda n: 4 + n / 10, SPEED_UNITS),
                Quantity(["夜間"], lambda n: 3 + n / 5, SPEED_UNITS),
            ],
        ),
        read_winds,
    ),
    "wind by year": (
        Tidy(
            [
                DIRECTIONS,
                Axis(["年度", "year"], [["2020", "2021", "2022"], ["FY2020", "FY2021", "FY2022"], ["R2", "R3", "R4"]]),
            ],
            [Quantity(["出現回数", "hours"], lambda n: 400 + 3 * n, adds_up=True)],
        ),
        read_direction_counts,
    ),
    "schedule": (
        Tidy(
            [
                only("バックホウ", "クレーン", names=["建設機械", "machine"]),
                only("北工区", "南工区", names=["工区"]),
                Axis(
                    ["年月", "month"], [["2027-04", "2027-05", "2027-06"], ["令和9年4月", "令和9年5月", "令和9年6月"]]
                ),
            ],
            [Quantity(["稼働台数", "台数"], lambda n: 20 * (n % 4), {"台日": 1}, adds_up=True)],
        ),
        _schedule,
    ),
    "flights": (
        Tidy(
            [
                only(*ROUTES, names=["経路", "route"]),
                TYPES,
                Axis(["時間帯"], [["07-19", "19-22"], ["7:00～19:00", "19:00～22:00"]]),
            ],
            [Quantity(["便数", "運航回数"], lambda n: 1.5 + n, {"回/日": 1, "回/週": 7}, adds_up=True)],
        ),
        lambda files, path, options: read_operations(files, path, options, ROUTES),
    ),
    "engines": (
        Tidy(
            [
                TYPES,
                Axis(
                    ["モード", "mode"], [["takeoff", "climb", "approach", "idle"], ["離陸", "上昇", "進入", "アイドル"]]
                ),
            ],
            [
                Quantity(["基数", "engines"], lambda n: 2),
                Quantity(["燃料流量", "fuel"], lambda n: 1.25 - n / 8, {"kg/s": 1, "kg/h": 3600}),
                Quantity(["NOx"], lambda n: 28.5 - n, {"g/kg": 1}),
                Quantity(["SPM"], lambda n: 0.12, {"g/kg": 1, "mg/kg": 1000}),
            ],
        ),
        read_engines,
    ),
    "noise curves": (
        Tidy(
            [
                TYPES,
                only("離陸", names=["離着陸"]),
                Axis(["距離", "distance_m"], [["100", "300", "900"], ["100m", "300m", "900m"]]),
            ],
            [
                Quantity(["LAE", "SEL"], lambda n: 99.5 - 4 * n, DECIBELS),
                Quantity(["LAmax"], lambda n: 95.5 - 6 * n, DECIBELS),
            ],
        ),
        read_curves,
    ),
    "flight log": (
        Tidy(
            [Axis(DATES.names, DATES.spellings, False), only("7:04:31", "19:30:10", names=["時刻", "time"])],
            [Quantity(["LAE"], lambda n: 80.5 + n, DECIBELS), Quantity(["LAmax"], lambda n: 70.5 + n, DECIBELS)],
        ),
        lambda files, path, options: read_events(files, path, options, date(2024, 6, 13), date(2024, 6, 14)),
    ),
    "spectra": (
        Tidy(
            [
                Axis(
                    ["周波数", "frequency_hz"],
                    [[form.format(band) for band in BANDS_HZ] for form in ("{:g}", "{:g} Hz")],
                )
            ],
            [Quantity(["fan"], lambda n: 80.5 - n, DECIBELS), Quantity(["L1"], lambda n: 50.5 + n, DECIBELS)],
        ),
        lambda files, path, options: read_spectra(files, path, options, ["fan", "L1"]),
    ),
    "television": (
        Tidy(
            [only("P1", "P2", "P3", names=["調査地点", "point"])],
            [Quantity([f"ch{n}", f"{n}ch"], lambda row, n=n: 20.5 + n + row, {"dBµV": 1}) for n in (27, 26)],
        ),
        read_voltages,
    ),
    "vehicle factors": (
        Tidy(
            [Axis(["速度", "speed_km_h"], [["20", "40", "60"], ["20km/h", "40km/h", "60km/h"]])],
            [
                Quantity([f"{what} {who}"], lambda n, size=size: size / (2 + 2 * n), {"g/km": 1, "mg/km": 1000})
                for what, who, size in (
                    ("NOx", "小型車", 0.12),
                    ("NOx", "大型車", 1.2),
                    ("SPM", "小型車", 0.006),
                    ("SPM", "大型車", 0.03),
                )
            ],
        ),
        read_vehicle_factors,
    ),
    "coefficients": (
        Tidy([only("A", "B", "C", names=["stability"])], [Quantity(["p"], lambda n: 0.1 + n / 20)]),
        lambda files, path, options: read_replacement(
            files, path, options, Table(("stability", "p"), (("A", 0.1), ("B", 0.15), ("C", 0.2)))
        ),
    ),
}
