"""The environmental standard at a receptor, which goes by its type of area and by the date."""

from generator.project.context import Context
from generator.results.recorder import Question, Scope
from generator.results.records import Value
from models.acoustics.aircraft_indices import index_in_force
from models.common.text import Text

UNITS = {"lden": "dB", "wecpnl": ""}


def judge(
    context: Context, at: Scope, area_type: str, place: Text, levels: dict[str, Value], present: Value | None = None
) -> None:
    """`levels` are by index. Nothing is judged where no type of area is designated."""
    if area_type == "none":
        return
    index, words = index_in_force(context.project.project.assessed_on), context.words
    limits = context.limits(f"aircraft_noise_{area_type}", index)
    question = Question(words["aircraft_noise.subject"], words[f"aircraft_noise.{index}"], place, UNITS[index], limits)
    if index in levels:
        at.compare(levels[index], question, present.value if present else None)
    else:
        at.cannot_compare(index, question, "aircraft_wecpnl")
