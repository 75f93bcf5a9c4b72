"""The day that the whole of the sunlight chapter is worked out for."""

from dataclasses import dataclass

from generator.chapters.sunlight.schema import Sunlight
from generator.project.block import Input
from generator.project.context import Context
from models.shadow.hours import Day
from models.shadow.regulation import statutory_day


@dataclass(frozen=True)
class Setting:
    context: Context
    chapter: Sunlight
    hokkaido: bool
    day: Day
    latitude: Input

    @classmethod
    def of(cls, chapter: Sunlight, context: Context) -> "Setting":
        origin = context.project.origin
        assert origin
        hokkaido = chapter.is_in_hokkaido(origin.latitude)
        return cls(context, chapter, hokkaido, statutory_day(origin.latitude, hokkaido), origin.input("latitude"))

    @property
    def inputs(self) -> list[Input]:
        """What `day` comes from."""
        return [self.latitude, self.chapter.input("hokkaido")]
