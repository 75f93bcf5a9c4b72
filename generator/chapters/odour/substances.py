"""The odour index and the 22 specified substances (特定悪臭物質), in the order of the law."""

from generator.readers.subjects.laboratory import Analyte
from models.common.text import Text
from models.odour.odour import Substance

_JAPANESE = {
    Substance.AMMONIA: "アンモニア",
    Substance.METHYL_MERCAPTAN: "メチルメルカプタン",
    Substance.HYDROGEN_SULPHIDE: "硫化水素",
    Substance.DIMETHYL_SULPHIDE: "硫化メチル",
    Substance.DIMETHYL_DISULPHIDE: "二硫化メチル",
    Substance.TRIMETHYLAMINE: "トリメチルアミン",
    Substance.ACETALDEHYDE: "アセトアルデヒド",
    Substance.PROPIONALDEHYDE: "プロピオンアルデヒド",
    Substance.N_BUTYRALDEHYDE: "ノルマルブチルアルデヒド",
    Substance.ISOBUTYRALDEHYDE: "イソブチルアルデヒド",
    Substance.N_VALERALDEHYDE: "ノルマルバレルアルデヒド",
    Substance.ISOVALERALDEHYDE: "イソバレルアルデヒド",
    Substance.ISOBUTANOL: "イソブタノール",
    Substance.ETHYL_ACETATE: "酢酸エチル",
    Substance.METHYL_ISOBUTYL_KETONE: "メチルイソブチルケトン",
    Substance.TOLUENE: "トルエン",
    Substance.STYRENE: "スチレン",
    Substance.XYLENE: "キシレン",
    Substance.PROPIONIC_ACID: "プロピオン酸",
    Substance.N_BUTYRIC_ACID: "ノルマル酪酸",
    Substance.N_VALERIC_ACID: "ノルマル吉草酸",
    Substance.ISOVALERIC_ACID: "イソ吉草酸",
}


def _analyte(substance: Substance) -> Analyte:
    english = substance.removeprefix("n_").replace("_", " ")  # at the head of a cell, N- would mean nitrogen
    name = Text(_JAPANESE[substance], english)
    return Analyte(substance.value, name, "ppm", (english.replace("sulph", "sulf"),))


INDEX = Analyte("index", Text("臭気指数", "odour index"), "", ("odor index",))
ANALYTES = {analyte.key: analyte for analyte in (INDEX, *map(_analyte, Substance))}
