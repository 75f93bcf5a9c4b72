"""The finding on hourly directions whose steps bias whatever is counted by the 16 sectors."""

from generator.project.block import Input
from generator.results.recorder import Scope
from generator.results.records import Level
from models.weather.direction_steps import uneven_steps
from models.weather.hourly import HourlyWeather


def note_uneven_steps(scope: Scope, record: HourlyWeather, given: Input) -> None:
    if steps := uneven_steps(record):
        printer, percent = scope.recorder.printer, steps.even_wind_percent
        shares = {"least": printer.fixed(percent.min(), 1), "most": printer.fixed(percent.max(), 1)}
        scope.find(Level.WARNING, "weather_direction_steps", key=given.path, step=steps.step_deg, **shares)
