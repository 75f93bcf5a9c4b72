"""The area that a place lies in (地域の類型), and the limits on noise that follow from it."""

from dataclasses import replace

from generator.project.block import Block
from generator.project.context import Context
from models.acoustics.areas import AreaType, Band, Facing, standard_subject
from models.evaluation.limits import Limit


class Area(Block):
    """How the prefecture or the city has classed a place."""

    type: AreaType
    """The type under the environmental standards (地域の類型), or none where no type is designated."""
    facing: Facing = "no_road"
    """The road that it faces. trunk_road is the space next to one (幹線交通を担う道路に近接する空間)."""
    by_reference: bool = False
    """Whether the class is not designated here, but borrowed for the comparison (準用)."""

    def standards(self, context: Context, band: Band) -> list[Limit]:
        """The environmental standard on LAeq; none where no type is designated."""
        return named(context, context.limits(standard_subject(self.type, self.facing), band), self.by_reference)


def named(context: Context, limits: list[Limit], by_reference: bool) -> list[Limit]:
    """A limit that is only borrowed says so in its name."""
    borrowed = context.words["roadside.by_reference"]
    return [replace(limit, name=borrowed.format(name=limit.name)) for limit in limits] if by_reference else limits
