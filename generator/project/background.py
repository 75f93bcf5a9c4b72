"""`background` and `background_one_hour` in the project file."""

from typing import Annotated, Any, Literal

from pydantic import Discriminator, Field, Tag

from generator.project.block import Block
from generator.project.fields import Id, NonNegative, Typed, between
from generator.project.lists import one_or_more

Year = Annotated[int, between(1900, 2200), Typed]
Years = Annotated[list[Year], Field(min_length=1), one_or_more(Year)]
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
