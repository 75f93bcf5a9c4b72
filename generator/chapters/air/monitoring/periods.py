"""The years of a survey, and what the report calls them."""

from collections.abc import Iterable
from dataclasses import dataclass

from generator.project.block import Entry, Input
from generator.results.recorder import Scope
from generator.wording import Wording
from models.air import campaigns
from models.common.arrays import TimeArray
from models.common.eras import era_fiscal_year
from models.common.text import Text
from models.weather.periods import fiscal_year_of


@dataclass(frozen=True, eq=False)
class Period:
    """What is evaluated as one. `year` is the fiscal year in which it begins; undated samples have no `days`."""

    year: int | None
    days: TimeArray

    @property
    def key(self) -> str:
        return "undated" if self.year is None else f"fy{self.year}"

    def name(self, words: Wording) -> Text:
        if self.year is None:
            return words["monitoring.whole"]
        last = int(fiscal_year_of(self.days[-1:] + campaigns.NOON)[0]) if len(self.days) else self.year
        term, years = words["monitoring.fiscal_year"], sorted({self.year, last})
        return Text.join((term.format(era=era_fiscal_year(year), year=year) for year in years), "～", "–")

    def under(self, scope: Scope) -> Scope:
        return scope.at(self.key, self.name(scope.recorder.words))

    def place_name(self, words: Wording, place: Entry, several: bool) -> Text:
        """The place, with the year if it has `several`."""
        return words["monitoring.place_in"].format(place=place.label, year=self.name(words)) if several else place.label

    @property
    def spans(self) -> list[list[str]]:
        """The first and last day of each campaign, or else of the whole."""
        if not len(self.days):
            return []
        runs = campaigns.runs(self.days) if campaigns.is_by_campaign(self.days) else [self.days]
        return [[str(days[0]), str(days[-1])] for days in runs]


def record_periods(scope: Scope, periods: Iterable[Period], uses: list[Input]) -> None:
    words = scope.recorder.words
    content = {period.key: {"name": vars(period.name(words)), "spans": period.spans} for period in periods}
    scope.dataset("periods", content, uses, words["monitoring.periods"])
