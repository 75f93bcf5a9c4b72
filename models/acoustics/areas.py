"""Which limit on noise applies, by the class of an area (地域の類型) and the time of day.

A subject is a name under which `models.evaluation.limits.in_force` finds a limit. Its statistic is the time band.
"""

from collections.abc import Set
from typing import Literal, get_args

Band = Literal["day", "night"]
AreaType = Literal["AA", "A", "B", "C", "none"]
Facing = Literal["no_road", "one_lane", "two_or_more_lanes", "trunk_road"]
BANDS: dict[Band, tuple[int, ...]] = {"day": tuple(range(6, 22)), "night": (22, 23, *range(6))}
"""The starting hours of 昼間 and 夜間, for the environmental standards and the request limits alike."""
JUDGED_ALONE = ("vibration",)
"""At a dwelling this is judged even with no present level. Noise is judged only together with one."""


def standard_subject(area_type: AreaType, facing: Facing) -> str:
    """The environmental standard on LAeq. Source: Environment Agency Notice 64 of 1998.

    >>> standard_subject("B", "one_lane"), standard_subject("C", "one_lane")
    ('noise_area_B', 'noise_area_C_roadside')
    """
    if area_type not in get_args(AreaType) or facing not in get_args(Facing):
        raise ValueError(f"an area has a type of {get_args(AreaType)}, and faces one of {get_args(Facing)}.")
    if area_type in ("AA", "none"):
        return f"noise_area_{area_type}"
    if facing == "trunk_road":
        return "noise_area_trunk_road"
    is_roadside = facing == "two_or_more_lanes" or (facing, area_type) == ("one_lane", "C")
    return f"noise_area_{area_type}_roadside" if is_roadside else f"noise_area_{area_type}"


def request_subject(zone: str, facing: Facing) -> str:
    """The request limit (要請限度) in zone a, b or c. Source: Prime Minister's Office Order 15 of 2000."""
    goes_by_road = facing == "trunk_road" or (facing == "one_lane" and zone != "c")
    return f"noise_request_{facing if goes_by_road else zone}"


def beside_road(lanes: int) -> tuple[Facing, int]:
    """What an area beside so many lanes faces, and how far (m) the space next to them reaches on a trunk road."""
    return "one_lane" if lanes == 1 else "two_or_more_lanes", 15 if lanes <= 2 else 20


def falls_in(band: Band, factory_band: str, hours: Set[int] | None) -> bool:
    """Whether a time band of the limits on factories has an hour in day or night. With no hours, it has if it may."""
    return (factory_band, band) != ("day", "night") if hours is None else not hours.isdisjoint(BANDS[band])


def is_judged(area_type: AreaType | None, *, has_present: bool) -> bool:
    """Whether the noise at a dwelling calls for a verdict. If its area is not stated, a present level calls for one."""
    return has_present if area_type is None else area_type != "none"
