"""What the two tests of soil look for, under the names that laboratories give them."""

from dataclasses import replace

from generator.readers.subjects.laboratory import Analyte
from models.common.text import Text


def _leached(key: str, ja: str, *aliases: str, en: str = "") -> Analyte:
    return Analyte(key, Text(ja, en or key.replace("_", " ")), "mg/L", aliases)


LEACHATE = (
    _leached("cadmium", "カドミウム", "Cd"),
    _leached("chromium_6", "六価クロム", "6価クロム", "Cr6+", "Cr(VI)", en="hexavalent chromium"),
    _leached("cyanide", "全シアン", "シアン", "CN", en="total cyanide"),
    _leached("mercury", "総水銀", "水銀", "Hg", "T-Hg", en="total mercury"),
    _leached("alkyl_mercury", "アルキル水銀", "R-Hg"),
    _leached("selenium", "セレン", "Se"),
    _leached("lead", "鉛", "Pb"),
    _leached("arsenic", "砒素", "ひ素", "ヒ素", "砒(ひ)素", "As"),
    _leached("fluorine", "ふっ素", "フッ素", "弗素", "F", "fluoride"),
    _leached("boron", "ほう素", "ホウ素", "B"),
    _leached("chloroethylene", "クロロエチレン", "塩化ビニルモノマー", "vinyl chloride"),
    _leached("carbon_tetrachloride", "四塩化炭素"),
    _leached("dichloroethane_1_2", "1,2-ジクロロエタン", en="1,2-dichloroethane"),
    _leached("dichloroethylene_1_1", "1,1-ジクロロエチレン", en="1,1-dichloroethylene"),
    _leached("dichloroethylene_1_2", "1,2-ジクロロエチレン", en="1,2-dichloroethylene"),
    _leached("dichloropropene_1_3", "1,3-ジクロロプロペン", en="1,3-dichloropropene"),
    _leached("dichloromethane", "ジクロロメタン"),
    _leached("tetrachloroethylene", "テトラクロロエチレン", "PCE"),
    _leached("trichloroethane_1_1_1", "1,1,1-トリクロロエタン", en="1,1,1-trichloroethane"),
    _leached("trichloroethane_1_1_2", "1,1,2-トリクロロエタン", en="1,1,2-trichloroethane"),
    _leached("trichloroethylene", "トリクロロエチレン", "TCE"),
    _leached("benzene", "ベンゼン"),
    _leached("simazine", "シマジン"),
    _leached("thiobencarb", "チオベンカルブ"),
    _leached("thiuram", "チウラム"),
    _leached("PCB", "PCB", "ポリ塩化ビフェニル"),
    _leached("organophosphorus", "有機燐", "有機りん", "有機リン", "有機燐(りん)"),
    _leached("dioxane_1_4", "1,4-ジオキサン", en="1,4-dioxane"),
)
_METALS = ("cadmium", "chromium_6", "mercury", "selenium", "lead", "arsenic", "fluorine", "boron")
CONTENT = (
    *(replace(analyte, unit="mg/kg") for analyte in LEACHATE if analyte.key in _METALS),
    Analyte("free_cyanide", Text("遊離シアン", "free cyanide"), "mg/kg", ("シアン", "cyanide", "CN")),
    Analyte("dioxins", Text("ダイオキシン類", "dioxins"), "pg-TEQ/g", ("ダイオキシン", "DXNs")),
)
TESTS = {"leachate": LEACHATE, "content": CONTENT}
