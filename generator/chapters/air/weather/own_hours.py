"""The joint frequency of a part of the day."""

from generator.results.recorder import Scope, Source
from models.weather.classes import STABILITIES
from models.weather.frequency import JointFrequency


def record_joint_frequency(scope: Scope, frequency: JointFrequency, uses: list[Source]) -> None:
    """A reader cannot read it from the survey's table, which has no hours."""
    roses = {stability: frequency.rose([stability]) for stability in STABILITIES}
    content = {
        "speed_classes": [str(speed_class) for speed_class in frequency.speed_classes],
        "wind_percent": {stability: rose.wind.round(6).tolist() for stability, rose in roses.items()},
        "calm_percent": {stability: round(rose.calm, 6) for stability, rose in roses.items()},
    }
    scope.dataset("joint_frequency", content, uses)
