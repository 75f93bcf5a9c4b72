import pytest

from generator.chapters.soil.substances import LEACHATE
from generator.errors import InputError
from generator.readers.machinery.files import Files
from generator.readers.machinery.options import NO_OPTIONS
from generator.readers.subjects.laboratory import read_results


@pytest.fixture
def read(tmp_path):
    def results(text):
        (path := tmp_path / "lab.csv").write_text(text, encoding="utf-8")
        found = read_results(Files(tmp_path), path, NO_OPTIONS, LEACHATE, ["1-11", "11-1"])
        return [(r.analyte.key, r.point, r.number, r.below, r.decimals) for r in found]

    return results


@pytest.mark.parametrize(
    "text",
    [
        "項目,単位,1-11,11-1\n鉛,mg/L,0.010,<0.001\nふっ素,mg/L,1.6,-\n",
        "分析結果\nNo,計量の対象,単位,11-1,１－１１,定量下限値\n,採取日,,4/1,4/1,\n"
        "1,フッ素及びその化合物,mg/ℓ,,1.6,0.1\n2,鉛及びその化合物,mg/L,不検出,0.010,0.001\n",
        "単位：mg/L\n地点,Pb,F,pH\n11-1,0.001未満,,7.1\n1-11,0.010,1.6,6.8\n",
        "point,lead (mg/L),fluoride (mg/L)\n1-11,0.010,1.6\n11-1,ND,\nLOQ,0.001,0.1\n",
        "地点,鉛,ふっ素\n,mg/L,mg/L\n1-11,0.010,1.6\n11-1,<0.001,\n",
    ],
)
def test_every_layout_gives_the_same_results(read, text):
    assert read(text) == [
        ("lead", "1-11", 0.01, False, 3),
        ("lead", "11-1", 0.001, True, 3),
        ("fluorine", "1-11", 1.6, False, 1),
    ]


@pytest.mark.parametrize(
    ("text", "faults"),
    [
        (
            "項目,単位,1-11,9-9\nカドミュウム,mg/L,1,1\n鉛,mg/kg,1,1\n砒素,mg/L,-1,1\nほう素,,1,1\nF,mg/L,多い,1\n",
            {1: "not the id", 2: "カドミウム", 3: "mg/kg", 4: "not a possible", 5: "no unit", 6: "not a number"},
        ),
        ("地点,鉛(mg/L)\n1-11,1\n1-11,2\n,3\n2-2,4", {3: "twice", 4: "twice", 5: "not the id"}),
        ("x,y\n1,2\n", {None: "Add the headings"}),
    ],
)
def test_faults_come_together_with_their_lines(read, text, faults):
    with pytest.raises(InputError) as raised:
        read(text)
    found = {problem.line: problem.message for problem in raised.value.problems}
    assert found.keys() == faults.keys()
    assert all(words in found[line] for line, words in faults.items())
