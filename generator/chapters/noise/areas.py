"""The area that a place lies in (地域の類型), and the limits on noise that follow from it."""

from dataclasses import replace
from typing import Literal

from generator.chapters.roadside.schema import Band as Band
from generator.project.block import Block
from generator.project.context import Context
from models.evaluation.limits import Limit

BANDS: dict[Band, tuple[int, ...]] = {"day": tuple(range(6, 22)), "night": (22, 23, *range(6))}
"""The starting hours of 昼間 and 夜間, for the environmental standards and the request limits alike."""


class Area(Block):
    """How the prefecture or the city has classed a place."""

    type: Literal["AA", "A", "B", "C", "none"]
    """The type under the environmental standards (地域の類型), or none where no type is designated."""
    facing: Literal["no_road", "one_lane", "two_or_more_lanes", "trunk_road"] = "no_road"
    """The road that it faces. trunk_road is the space next to one (幹線交通を担う道路に近接する空間)."""
    by_reference: bool = False
    """Whether the class is not designated here, but borrowed for the comparison (準用)."""

    @property
    def _standard_class(self) -> str:
        if self.type in ("AA", "none"):
            return self.type
        if self.facing == "trunk_road":
            return self.facing
        is_roadside = self.facing == "two_or_more_lanes" or (self.facing, self.type) == ("one_lane", "C")
        return f"{self.type}_roadside" if is_roadside else self.type

    def standards(self, context: Context, band: Band) -> list[Limit]:
        """The environmental standard on LAeq; none where no type is designated."""
        return named(context, context.limits(f"noise_area_{self._standard_class}", band), self.by_reference)


def named(context: Context, limits: list[Limit], by_reference: bool) -> list[Limit]:
    """A limit that is only borrowed says so in its name."""
    borrowed = context.words["roadside.by_reference"]
    return [replace(limit, name=borrowed.format(name=limit.name)) for limit in limits] if by_reference else limits
