"""The limits that apply to a pollutant in this project."""

from dataclasses import dataclass

from generator.chapters.air.schema import Air, Statistic, Target
from generator.project.context import Context
from generator.results.printing import Printer
from generator.results.recorder import Question
from models.air.pollutants import Pollutant
from models.air.statistics import BY_2_PERCENT_EXCLUSION
from models.common.text import Text
from models.evaluation.limits import Limit, versions


def daily_term(pollutant: Pollutant) -> str:
    return "daily_2_excluded" if pollutant in BY_2_PERCENT_EXCLUSION else "daily_98"


@dataclass(frozen=True)
class Standards:
    context: Context
    air: Air

    def exist(self, pollutant: Pollutant, statistic: Statistic) -> bool:
        """Whether the statistic has a local target, or a national limit on any date."""
        return bool(versions(pollutant, statistic) or self._targets(pollutant, statistic))

    def limits(self, pollutant: Pollutant, statistic: Statistic) -> list[Limit]:
        local = [self._as_limit(target) for target in self._targets(pollutant, statistic)]
        return self.context.limits(pollutant, statistic) + local

    def statistic_name(self, pollutant: Pollutant, statistic: Statistic) -> Text:
        return self.context.words[daily_term(pollutant) if statistic == "daily" else statistic]

    def question(self, pollutant: Pollutant, statistic: Statistic, place: Text) -> Question:
        name, limits = self.statistic_name(pollutant, statistic), self.limits(pollutant, statistic)
        return Question(self.context.words[pollutant], name, place, pollutant.units.ambient, limits)

    def _targets(self, pollutant: Pollutant, statistic: Statistic) -> list[Target]:
        return [target for target in self.air.targets if (target.pollutant, target.statistic) == (pollutant, statistic)]

    def _as_limit(self, target: Target) -> Limit:
        pollutant = Pollutant(target.pollutant)
        figure, unit = Printer().fixed(target.limit, None).replace(",", ""), pollutant.units.ambient
        statistic = self.statistic_name(pollutant, target.statistic)
        return Limit(
            id=target.id,
            subject=pollutant,
            statistic=target.statistic,
            name=target.name,
            figure=figure,
            unit=unit,
            wording=self.context.words["at_most"].format(statistic=statistic, figure=figure, unit=unit),
            source=target.source,
        ).as_supplied()
