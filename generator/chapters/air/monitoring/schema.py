"""`air.survey` and the backgrounds in the project file."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Annotated, Any, Literal

from pydantic import Discriminator, Field, Tag

from generator.chapters.air.monitoring.periods import Period
from generator.chapters.air.monitoring.places import SERIES, MonitoringStation, Place, SampledPlace, Years
from generator.errors import suggest
from generator.project.block import Block
from generator.project.fields import Id, NonNegative
from generator.project.lists import one_or_more
from generator.readers.machinery.faults import Faults
from models.air.statistics import BelowDetection

if TYPE_CHECKING:
    from generator.study import Study

Kind = Literal["annual", "hour"]
BACKGROUND_KEYS: dict[Kind, str] = {"annual": "background", "hour": "background_one_hour"}
Ids = Annotated[list[Id], Field(min_length=1), one_or_more(Id)]


class FromSurvey(Block):
    """A background that is a statistic of the survey."""

    station: Ids
    """The id of a station or a sampled place in air.survey, or several."""
    statistic: Literal["mean", "highest"] | None = None
    """The mean of their means, or the highest hour or sample. Left out: mean, but highest for one hour."""
    fiscal_year: Years | None = None
    """The year or years to take, where a place has several."""

    def statistic_for(self, kind: Kind) -> str:
        return self.statistic or ("mean" if kind == "annual" else "highest")


def _form(value: Any) -> str:
    return "survey" if isinstance(value, dict | FromSurvey) else "number"


Level = Annotated[Annotated[NonNegative, Tag("number")] | Annotated[FromSurvey, Tag("survey")], Discriminator(_form)]
Background = dict[Literal["NO2", "NOx", "SO2", "SPM", "HCl", "Hg", "dioxins"], Level]


@dataclass(frozen=True)
class Origin:
    """A place and period that a background is taken from."""

    place: Place
    period: Period


class AirSurvey(Block):
    """Measurements of the present air quality."""

    stations: list[MonitoringStation] = Field(default_factory=list)
    samples: list[SampledPlace] = Field(default_factory=list)
    below_detection: BelowDetection = BelowDetection.HALF
    """What a value such as <0.001 counts as in a mean: half the limit, the limit, or zero."""

    def read(self, study: "Study") -> dict[tuple[Kind, str], list[Origin]]:
        """Where each background that is declared as a statistic comes from."""
        found = {}
        with Faults() as faults:
            for kind, key in BACKGROUND_KEYS.items():
                for pollutant, given in getattr(study.project, key).items():
                    if isinstance(given, FromSurvey):
                        with faults.catch():
                            found[kind, pollutant] = list(self._origins(study, kind, pollutant, given))
        return found

    def _origins(self, study: "Study", kind: Kind, pollutant: str, given: FromSurvey) -> Iterator[Origin]:
        if kind == "annual" and given.statistic == "highest":
            raise study.error(given.input("statistic"), "an annual background is a mean. Remove this key.")
        key = "stations" if pollutant in SERIES else "samples"
        places = {place.id: place for place in getattr(self, key)}
        for wanted in sorted(set(given.station)):
            if wanted not in places:
                message = f"{self.input(key).path} has no {wanted}. {suggest(wanted, places)}"
                raise study.error(given.input("station"), message)
            periods = study.read(places[wanted]).periods_with(pollutant)
            years = [period.year for period in periods]
            held = ", ".join(str(year or "an unstated year") for year in years)
            if not periods:
                raise study.error(
                    given.input("station"), f"{wanted} has no {pollutant}. Name another, or give a number."
                )
            if given.fiscal_year is None and len(periods) > 1:
                raise study.error(given.input("fiscal_year"), f"missing: {wanted} has {held}. Name one, or several.")
            if not set(given.fiscal_year or ()) <= set(years):
                raise study.error(given.input("fiscal_year"), f"{wanted} has {pollutant} only for {held}. Correct it.")
            yield from (Origin(places[wanted], one) for one in periods if one.year in (given.fiscal_year or years))
