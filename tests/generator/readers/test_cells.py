import random
from datetime import date, timedelta

import pytest

from generator.readers.machinery.cells import Notation, Reading
from generator.readers.machinery.dates import parse_date, parse_hour, split_moment
from generator.readers.machinery.directions import CALM, parse_direction, point_names
from generator.readers.machinery.faults import CellError
from models.geometry.compass import POINTS

WIDE = {code: code + 0xFEE0 for code in range(0x21, 0x7F)}


def test_numbers_survive_every_notation():
    rng = random.Random(1)
    for _ in range(300):
        number = round(rng.uniform(-1, 1) * 10 ** rng.randint(0, 7), 3)
        grouped = f"{number:,.3f}"
        for text in (str(number), grouped, grouped.translate(WIDE), f"{number:.12E}", grouped.replace("-", "▲")):
            assert Notation().number(text) == number
        assert Notation("comma").number(grouped.translate(str.maketrans(",.", ".,"))) == number


@pytest.mark.parametrize("text", ["10²", "①", "1_000", "inf", "1e999", "1,23", "0,123", "1.2.3", "1 2", "5%", "<1"])
def test_what_only_looks_like_a_number_is_refused(text):
    with pytest.raises(CellError):
        Notation().number(text)


@pytest.mark.parametrize(
    ("text", "limit"),
    [("<0.001", 0.001), ("＜０．５", 0.5), ("0.1未満", 0.1), ("N.D.", None), ("定量下限値未満", None)],
)
def test_below_the_limit_of_detection_is_kept_as_such(text, limit):
    assert Notation().reading(text) == Reading(limit, below_limit=True)


def test_directions_by_name_and_by_code():
    for sector, point in enumerate(POINTS):
        spellings = [(name, None) for name in (*point_names(point), point.lower(), point.translate(WIDE))]
        spellings += [(sector or 16, "north_is_16"), (sector + 1, "north_is_1"), (sector, "north_is_0")]
        spellings += [(f"{sector * 22.5 or 360}°", "degrees")]
        assert {parse_direction(str(text), Notation(), coding) for text, coding in spellings} == {sector * 22.5}
    assert point_names("NNW")[1:3] == ("北北西", "北々西")
    assert {parse_direction(text, Notation(), "north_is_16") for text in ("0", "17", "静穏", "Calm")} == {CALM}


@pytest.mark.parametrize(("text", "coding"), [("北々東東", None), ("361", "degrees"), ("1.5", "north_is_16")])
def test_impossible_directions(text, coding):
    with pytest.raises(CellError):
        parse_direction(text, Notation(), coding)


def test_dates_survive_every_notation():
    rng = random.Random(2)
    for _ in range(200):
        day = date(1990, 1, 1) + timedelta(rng.randrange(15_000))
        era, letter, year = ("令和", "R", day.year - 2018) if day.year > 2018 else ("平成", "H", day.year - 1988)
        japanese = f"{era}{'元' if year == 1 else year}年{day.month}月{day.day}日"
        short = f"{letter}{year}.{day.month}.{day.day}"
        for text in (
            str(day),
            f"{day:%Y%m%d}",
            f"{day:%d %b %Y}",
            japanese,
            short.translate(WIDE),
            f"{japanese}（月）",
        ):
            assert parse_date(text) == day
            for joined in (f"{text} 7:00", f"{text} 7時"):
                day_text, clock = split_moment(joined)
                assert (parse_date(day_text), parse_hour(clock)) == (day, 7)
        assert parse_date(f"{day:%d/%m/%y}", "dmy") == parse_date(f"{day:%m/%d/%Y}", "mdy") == day


@pytest.mark.parametrize("text", ["2023/2/29", "45383", "4/5/2024", "24/4/1", "令和0年4月1日", "0024-04-01"])
def test_impossible_and_ambiguous_dates(text):
    with pytest.raises(CellError):
        parse_date(text)


@pytest.mark.parametrize(
    ("text", "hour"), [("01", 1), ("24:00", 24), ("７時", 7), ("12:00 AM", 0), ("1:00:00 PM", 13), ("9:00+09:00", 9)]
)
def test_hours(text, hour):
    assert parse_hour(text) == hour


@pytest.mark.parametrize("text", ["25", "1:10", "1:00Z", "1:00+00:00", "0.5", "午後12時"])
def test_what_is_no_whole_hour_in_japan(text):
    with pytest.raises(CellError):
        parse_hour(text)
