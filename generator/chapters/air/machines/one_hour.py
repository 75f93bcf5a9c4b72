"""One-hour values from machines: at each receptor, in its worst month and its worst of the 16 wind directions."""

from dataclasses import dataclass

import numpy as np

from generator.chapters.air.annual_means import in_case
from generator.chapters.air.long_term import compare_hour, contribution_decimals
from generator.chapters.air.machines.emissions import Inventory
from generator.chapters.air.machines.schema import HourWeather, Phase
from generator.chapters.air.standards import Standards
from generator.readers.subjects.machine_schedule import Shift
from generator.results.recorder import Scope, Source
from models.air.areas import plume_dilution
from models.air.atmosphere import Atmosphere
from models.air.machines import worst_hour
from models.air.one_hour import Plume
from models.air.vehicle_factors import JUDGED_EXHAUST
from models.common.arrays import FloatArray
from models.common.text import Text
from models.geometry.compass import CENTRES_DEG


@dataclass(frozen=True)
class OneHourValues:
    """Records `<section>.one_hour.<phase>.<shift>.<pollutant>.<receptor>`."""

    standards: Standards
    scope: Scope
    inventory: Inventory

    def record(self, phases: list[Phase]) -> None:
        settings, context = self.inventory.settings, self.standards.context
        if not context.project.receptors:
            for pollutant in JUDGED_EXHAUST:
                question = self.standards.question(pollutant, "hour", context.words["receptor"])
                self.scope.at(pollutant).cannot_compare("total", question, "machines_no_receptors")
            return
        shifts = settings.working_hours.shifts
        dilutions = {shift: self._dilutions(getattr(settings.one_hour, shift)) for shift in shifts}
        for phase in phases:
            for shift in shifts:
                case = [phase.label] if len(phases) > 1 else []
                if len(shifts) > 1:
                    case.append(context.words[f"machines.{shift}"])
                self._record_shift(phase, shift, dilutions[shift], case)

    def _dilutions(self, weather: HourWeather) -> dict[tuple[str, str], FloatArray]:
        """C/Q in the 16 winds, by source and receptor."""
        context, dilutions = self.standards.context, {}
        for key, source in self.inventory.sources.items():
            plume, air = Plume(weather.stability, weather.wind_m_s, source.height_m), Atmosphere(context.tables)
            if plume.is_out_of_range:
                self.scope.out_of_range("plume", context.words["trial.fumigation"].format(speed=weather.wind_m_s))
            for receptor in context.project.receptors:
                offsets = np.subtract(source.outline, receptor.position)
                dilutions[key, receptor.id] = plume_dilution(plume, air, offsets, receptor.height_m, CENTRES_DEG)
        return dilutions

    def _record_shift(
        self, phase: Phase, shift: Shift, dilutions: dict[tuple[str, str], FloatArray], case: list[Text]
    ) -> None:
        inventory, receptors = self.inventory, self.standards.context.project.receptors
        months = phase.months(inventory.schedule)
        duties = [d for d in inventory.duties if d.work.shift == shift and d.at_once[months].any()]
        if not duties:
            return
        sources = [inventory.sources[duty.work.source] for duty in duties]
        methods = ["plume", "sigma_y", "sigma_z", *("area_source" for source in sources if source.area)]
        given: list[Source] = [inventory.settings.one_hour.input(shift), *inventory.months_from(phase)]
        for duty, source in zip(duties, sources, strict=True):
            given += [*duty.at_once_from, *source.placed_by]
        for pollutant in JUDGED_EXHAUST:
            hours = [worst_hour(duties, [dilutions[s.id, r.id] for s in sources], pollutant, months) for r in receptors]
            units, decimals = pollutant.units, contribution_decimals(pollutant, (hour.concentration for hour in hours))
            factors = [duty.factors[pollutant.emitted_as] for duty in duties]
            for receptor, worst in zip(receptors, hours, strict=True):
                here = self.scope.at(phase).at(shift).at(pollutant).at(receptor)
                uses = [*factors, *given, *receptor.inputs("east_m", "north_m", "height_m")]
                top = here.add(
                    "contribution", worst.concentration, units.ambient, decimals, small=True, methods=methods, uses=uses
                )
                here.add("direction", worst.from_deg, "°", 1, uses=[top])
                here.add("month", worst.month + 1, "", 0, uses=[top])
                here.add("emission", worst.emission, units.emission, 1, small=True, uses=[top])
                question = self.standards.question(pollutant, "hour", in_case(receptor.label, case))
                compare_hour(here, pollutant, top, decimals, question)
