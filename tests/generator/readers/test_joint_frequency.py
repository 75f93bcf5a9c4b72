import numpy as np
import pytest

from generator.errors import InputError
from generator.readers.machinery.directions import point_names
from generator.readers.subjects.joint_frequency import read_joint_frequency
from models.geometry.compass import POINTS
from models.weather.classes import STABILITIES, SpeedClass
from models.weather.frequency import DAY, NIGHT, speed_classes

PRINTED = (*POINTS[1:], "N")
HEADER = f"stability,speed_m_s,{','.join(PRINTED)},calm"
D, G = STABILITIES.index("D"), STABILITIES.index("G")


def row(labels, empty="0", calm="", **shares):
    return ",".join([labels, *(str(shares.get(point, empty)) for point in PRINTED), str(calm)])


ROWS = [row("D,0.5-0.9", NNE=10), row("D,6.0-", N=60), row("G,1.0-1.9", W=25), row("G,0.0-0.4", "", 4.5)]


@pytest.fixture
def read(files, write):
    return lambda *lines: read_joint_frequency(files, write("\n".join(lines)))


def test_shares_are_as_printed(read):
    table = read(HEADER, *ROWS)
    assert table.total == pytest.approx(0.995)
    assert (table.wind[DAY, D, 0, 1], table.wind[DAY, D, 5, 0], table.wind[NIGHT, G, 1, 12]) == (0.1, 0.6, 0.25)
    assert table.calm[NIGHT, G] == 0.045
    assert table.speed_classes == (*speed_classes()[:5], SpeedClass(6.0, None, 7.0))


def test_a_japanese_table_with_merged_cells_and_totals(read, files):
    table = read(
        "風向別出現頻度（単位：％）",
        f"大気安定度,風速階級（m/s）,{','.join(point_names(point)[1] for point in PRINTED)},合計",
        row("Ｄ,0.5～0.9", "－", 10, NNE=10),
        row(",6.0以上", "－", 60, N=60),
        row(",計", "－", 70, NNE=10, N=60),
        row("Ｇ,1.0以上2.0未満", "－", 25, W=25),
        row(",静穏", "", 4.5, NNE=4.5),
        row("合計,0.5～0.9", "－", 10, NNE=10),
        row(",6.0以上", "－", 60, N=60),
    )
    clean = read(HEADER, *ROWS)
    np.testing.assert_array_equal(table.wind, clean.wind)
    np.testing.assert_array_equal(table.calm, clean.calm)
    assert not files.warnings


def test_blank_shares_are_pointed_out(read, warned):
    assert read(HEADER, row("A-B,8.0-", "", N=100)).speed_classes == speed_classes()
    assert "read 15 blank cells as 0" in warned()


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        (ROWS[1:], "sum to 89.50"),
        ([row("D,6.0-", N=1)], "look like fractions"),
        ([row("D,6.0-", N=8760)], "sum to 8,760.00.*counts of hours"),
        ([*ROWS, row("A,6.0-", N=-1)], ':6: N: "-1" cannot be less than 0'),
        ([*ROWS, row("D,0.5-0.9")], ":6: .* is on line 2 too"),
        ([*ROWS, row("H,1.0-2.9")], '(?s)"H" is not a stability class.*"1.0-2.9" is not a wind speed class'),
        ([*ROWS, row("A,8.0-")], "8.0- overlaps 6.0-"),
        ([*ROWS, row("G,6.0-", calm=0.5)], "the calm of G is on line 5 too"),
        ([*ROWS, row("A,6.0-", N="欠測")], "gives no value"),
        ([row("合計,6.0-", N=100)], "has only totals"),
    ],
)
def test_faults(read, rows, message):
    with pytest.raises(InputError, match=message):
        read(HEADER, *rows)
