"""One invented count, typed in each layout, must give the same record."""

import numpy as np
import pytest

from generator.errors import InputError
from generator.readers.machinery.clock import Time, parse_time
from generator.readers.machinery.options import ReadOptions
from generator.readers.subjects.traffic import traffic_grid
from generator.readers.subjects.traffic.census import census_rows, read_section
from generator.readers.subjects.traffic.counts import read_counts
from generator.readers.subjects.traffic.words import Vocabulary
from models.traffic.counts import DAYTIME, Vehicle

SEVEN_AND_EIGHT = [[[100, 110], [10, 11]], [[200, 210], [20, 21]]]


@pytest.fixture
def counts(files, write):
    def counts(source, select=(), classes=None, directions=(), **options):
        how, words = ReadOptions(**options), Vocabulary(classes or {}, directions)
        grid = traffic_grid(files, write(source) if isinstance(source, str) else source, how, words)
        return [count.traffic for count in read_counts(files, grid, how, words, select)]

    return counts


@pytest.mark.parametrize(
    "text",
    [
        "hour_start,direction,light,heavy\n8,Down,210,21\n7,up,100,10\n8,up,110,11\n7,down,200,20",
        "方向,時間帯,小型車(台/時),大型車(台/時),合計,大型車混入率(%)\n上り,7時台,100,10,110,9.1\n,8時台,110,11,121,9.1\n"
        ",計,210,21,231,9.1\n下り,7時台,200,20,220,9.1\n,8時台,210,21,231,9.1\n断面合計,7時台,300,30,330,9.1",
        "時間,上り小型,上り大型,小型車（下り）,大型車（下り）\n7:00～8:00,100,10,200,20\n８時～９時,110,11,210,21\n7:00～19:00,1,1,1,1",
        "表 小型車・大型車別交通量\n時間帯,上り,,,下り,,,合計,\n"
        ",小型車,大型車,計,小型車,大型車,計,小型車,大型車\n,台,台,台,台,台,台,台,台\n"
        "7:00-7:59,100,10,110,200,20,220,300,30\n8:00-8:59,110,11,121,210,21,231,320,32\n昼間12時間計,1,1,1,1,1,1,1,1",
        "時間帯,車種,上り,下り\n7時台,小型車,100,200\n,大型車,10,20\n,合計,110,220\n8時台,小型車,110,210\n,大型車,11,21",
        "time,class,direction,count\n"
        + "".join(
            f"{7 + h}-{8 + h},{c},{d},{SEVEN_AND_EIGHT[i][j][h]}\n"
            for i, d in enumerate(("up", "down"))
            for j, c in enumerate(("Light vehicles", "Heavy vehicles"))
            for h in (0, 1)
        ),
        "方向,車種,7時台,8時台,合計\n上り,小型,100,110,210\n,大型,10,11,21\n下り,小型,200,210,410\n,大型,20,21,41",
        "終了時刻,方向,乗用車,小型貨物車,バス,普通貨物車\n8,上り,70,30,1,9\n9,上り,80,30,1,10\n8,下り,150,50,5,15\n9,下り,160,50,5,16",
    ],
)
def test_one_count_in_many_layouts(counts, warned, text):
    (traffic,) = counts(text)
    assert (traffic.directions, traffic.counts[..., 7:9].tolist()) == (("up", "down"), SEVEN_AND_EIGHT)
    assert np.isnan(np.delete(traffic.counts, [7, 8], axis=2)).all()
    assert not warned()


def test_a_workbook_with_a_cover(counts, workbook):
    (traffic,) = counts(
        workbook({"表紙": [["交通量調査"]], "結果": [["時台", "小型", "大型", "二輪車"], [7, 5, 2, 1]]})
    )
    assert (traffic.directions, traffic.counts[0, :, 7].tolist()) == (("total",), [5, 2, 1])


@pytest.mark.parametrize(("text", "start"), [("23:00～0:00", 23), ("23:00~24:00", 23), ("翌1時台", 1), ("7:00～", 7)])
def test_spans_of_an_hour(text, start):
    assert parse_time(text) == Time(60 * start, length=60)


def test_words_that_are_not_directions_are_never_added_up(counts):
    text = "hour_start,general_heavy,general_light,project_heavy,project_light,speed_km_h\n0,10,41,20,0,40"
    assert [traffic.total((0,)) for traffic in counts(text)] == [51, 20]
    (project,) = counts(text, select=["Project"])
    assert (project.total((0,)), project.mean_speed_km_h()) == (20, 40)
    (road,) = counts(text, directions=["general", "project"])
    assert road.total((0,)) == 71


def test_classes_choose_the_columns(counts, warned):
    text = "時台,小型車,中型車,大型車,ごみ収集車,合計\n7,100,5,10,3,118"
    with pytest.raises(InputError, match="could overlap"):
        counts(text)
    (traffic,) = counts(text, classes={Vehicle.HEAVY: ["大型車", "中型車"]})
    assert traffic.total((7,)) == 115
    assert 'passed over "ごみ収集車"' in warned() and "is 118, but its parts add up to 115" in warned()
    assert counts(text, classes={Vehicle.HEAVY: ["大型車", "中型車", "ごみ収集車"]})[0].total((7,)) == 118
    with pytest.raises(InputError, match="classes: has no ごみ車"):
        counts(text, classes={Vehicle.HEAVY: ["大型車", "ごみ車"]})


def test_the_most_particular_speed_holds(counts):
    (traffic,) = counts("時台,上り小型,上り大型,下り小型,下り大型,速度(m/s),下り大型速度\n7,1,1,1,1,10,30")
    assert traffic.speeds_km_h[..., 7].tolist() == [[36, 36], [36, 30]]


def test_a_blank_is_unknown(counts, warned):
    (traffic,) = counts("時台,小型,大型\n7,5,-\n8,5,0")
    assert np.isnan(traffic.total((7,))) and traffic.total((8,)) == 5
    assert "Write 0 where nothing passed" in warned()


def test_hours_from_1_to_24_must_be_settled(counts):
    text = "時,小型,大型\n" + "".join(f"{hour},{hour},0\n" for hour in range(1, 25))
    with pytest.raises(InputError, match="`hour_label`"):
        counts(text)
    assert counts(text, hour_label="end")[0].peak_hour == 23


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("時台,小型,大型\n7,1,1\n7,2,2", ":3: 7:00 is on line 2 too"),
        ("時台,小型,大型,小型,大型\n7,1,1,2,2", "Head each with its direction"),
        ("時台,小型,大型\n7,-1,x", r'(?s)"-1" is outside.*"x" is not a number'),
        ("時間,小型,大型\n7:00～7:10,1,1", "is not one hour"),
        ("時台,小型(百台),大型(百台)\n7,1,1", "is not a unit"),
        ("時台,方向,小型,大型\n7,A,1,1\n7,B,2,1\n7,AB,3,2", '"AB" is the sum of the other directions'),
        ("時台,大型\n7,1", "has no 小型車"),
        ("時台,車種,台数\n7,自転車,1", "is not a class of vehicle"),
        ("小型,大型\n1,1", "no column is headed hour"),
        ("時台,小型,大型\n7,,", "every count is blank"),
        ("時台,交通量\n7,1", "has no headings of a traffic count"),
    ],
)
def test_faults_name_their_cause(counts, text, message):
    with pytest.raises(InputError, match=message):
        counts(text)


def test_the_real_census(files, realdata):
    """The totals of section 10 and the numbers of sections were worked out separately."""
    grid = traffic_grid(files, realdata / "road_census", ReadOptions(), Vocabulary())
    sections = {key: read_section(rows) for key, rows in census_rows(files, grid, ReadOptions()).items()}
    traffic = sections[13000, 10].traffic
    assert [traffic.total(classes=(vehicle,)) for vehicle in traffic.classes] == [88_772, 51_653]
    assert (len(sections), sum(np.isfinite(one.traffic.total()) for one in sections.values())) == (1352, 266)
    assert all(one.traffic.total(DAYTIME) > 0 for one in sections.values())
    assert (sections[13100, 41740].basis, sections[13100, 41740].traffic.directions) == ("estimated", ("up",))
    assert not files.warnings
