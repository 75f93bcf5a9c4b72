"""The environmental standard at a receptor, which goes by its type of area and by the date."""

from generator.chapters.aircraft_noise.schema import AircraftReceptor
from generator.project.context import Context
from generator.results.recorder import Question
from models.common.text import Text

UNITS = {"lden": "dB", "wecpnl": ""}


def index_in_force(context: Context) -> str:
    return "wecpnl" if context.limits("aircraft_noise_I", "wecpnl") else "lden"


def question(context: Context, receptor: AircraftReceptor, place: Text) -> Question:
    """Its limits are none where no type of area is designated."""
    index, words = index_in_force(context), context.words
    limits = context.limits(f"aircraft_noise_{receptor.area_type}", index)
    return Question(words["aircraft_noise.subject"], words[f"aircraft_noise.{index}"], place, UNITS[index], limits)
