"""The years of a survey, and what the report calls them."""

from dataclasses import dataclass
from typing import Any

from generator.project.block import Entry
from generator.results.recorder import Scope
from generator.wording import Wording
from models.air import campaigns
from models.common.arrays import TimeArray
from models.common.eras import era_fiscal_year
from models.common.text import Text
from models.weather.periods import fiscal_year_of


@dataclass(frozen=True)
class Period:
    """What is evaluated as one. `year` is the fiscal year in which it begins; undated samples have none."""

    year: int | None
    days: TimeArray | None = None

    @property
    def key(self) -> str:
        return "undated" if self.year is None else f"fy{self.year}"

    def name(self, words: Wording) -> Text:
        if self.year is None:
            return words["monitoring.whole"]
        last = self.year if self.days is None else int(fiscal_year_of(self.days[-1:] + campaigns.NOON)[0])
        return Text.join((_fiscal_year(words, year) for year in sorted({self.year, last})), "～", "–")

    def under(self, scope: Scope) -> Scope:
        return scope.at(self.key, self.name(scope.recorder.words))

    def place_name(self, words: Wording, place: Entry, several: bool) -> Text:
        """The place, with the year if it has `several`."""
        return words["monitoring.place_in"].format(place=place.label, year=self.name(words)) if several else place.label

    def described(self, words: Wording) -> dict[str, Any]:
        """For a dataset: the name, and the first and last day of each campaign or else of the whole."""
        spans = [] if self.days is None else [self.days]
        if self.days is not None and campaigns.is_by_campaign(self.days):
            spans = campaigns.runs(self.days)
        name = self.name(words)
        return {"name": {"ja": name.ja, "en": name.en}, "spans": [[str(days[0]), str(days[-1])] for days in spans]}


def _fiscal_year(words: Wording, year: int) -> Text:
    return words["monitoring.fiscal_year"].format(era=era_fiscal_year(year), year=year)
