"""`air.survey` in the project file."""

from collections.abc import Iterator

from pydantic import Field

from generator.chapters.air.monitoring.periods import Period
from generator.chapters.air.monitoring.places import SERIES, MonitoringStation, SampledPlace, SurveyPoint
from generator.errors import suggest
from generator.project.background import BACKGROUND_KEYS, FromSurvey, Kind
from generator.project.block import Block
from generator.project.context import Context
from generator.readers.machinery.faults import Faults
from models.air.statistics import BelowDetection

Origin = tuple[SurveyPoint, Period]
"""A place and period that a background is taken from."""


class AirSurvey(Block):
    """Measurements of the present air quality."""

    stations: list[MonitoringStation] = Field(default_factory=list)
    samples: list[SampledPlace] = Field(default_factory=list)
    below_detection: BelowDetection = BelowDetection.HALF
    """What a value such as <0.001 counts as in a mean: half the limit, the limit, or zero."""

    def read(self, context: Context) -> dict[tuple[Kind, str], list[Origin]]:
        """Where each background that is declared as a statistic comes from."""
        found = {}
        with Faults() as faults:
            for kind, key in BACKGROUND_KEYS.items():
                for pollutant, given in getattr(context.project, key).items():
                    if isinstance(given, FromSurvey):
                        with faults.catch():
                            found[kind, pollutant] = list(self._origins(context, kind, pollutant, given))
        return found

    def _origins(self, context: Context, kind: Kind, pollutant: str, given: FromSurvey) -> Iterator[Origin]:
        if kind == "annual" and given.statistic == "highest":
            raise context.error(given.input("statistic"), "an annual background is a mean. Remove this key.")
        key = "stations" if pollutant in SERIES else "samples"
        places = {place.id: place for place in getattr(self, key)}
        for wanted in sorted(set(given.station)):
            if wanted not in places:
                message = f"{self.input(key).path} has no {wanted}. {suggest(wanted, places)}"
                raise context.error(given.input("station"), message)
            periods = context.read(places[wanted]).periods_with(pollutant)
            years = [period.year for period in periods]
            held = ", ".join(str(year or "an unstated year") for year in years)
            if not periods:
                raise context.error(
                    given.input("station"), f"{wanted} has no {pollutant}. Name another, or give a number."
                )
            if given.fiscal_year is None and len(periods) > 1:
                raise context.error(given.input("fiscal_year"), f"missing: {wanted} has {held}. Name one, or several.")
            if not set(given.fiscal_year or ()) <= set(years):
                raise context.error(
                    given.input("fiscal_year"), f"{wanted} has {pollutant} only for {held}. Correct it."
                )
            yield from ((places[wanted], one) for one in periods if one.year in (given.fiscal_year or years))
