"""One-hour values from machines: at each receptor, in its worst month and its worst of the 16 wind directions."""

from dataclasses import dataclass

import numpy as np

from generator.chapters.air.annual_means import in_case
from generator.chapters.air.background import background
from generator.chapters.air.long_term import add_total, contribution_decimals
from generator.chapters.air.machines.emissions import Duty, Inventory
from generator.chapters.air.machines.schema import HourWeather, Phase
from generator.chapters.air.standards import Standards
from generator.project.parts import Receptor
from generator.readers.subjects.machine_schedule import Shift
from generator.results.recorder import Scope, Source
from models.air.areas import plume_dilution
from models.air.atmosphere import Atmosphere
from models.air.one_hour import Plume
from models.air.pollutants import Pollutant
from models.air.vehicle_factors import VOLUME_PER_GRAM
from models.common.arrays import FloatArray
from models.common.text import Text
from models.geometry.compass import CENTRES_DEG
from models.weather.classes import WEAK_WIND_BELOW_M_S

EMITTED_AS = {Pollutant.NO2: Pollutant.NOX, Pollutant.SPM: Pollutant.SPM}  # within the hour all NOx counts as NO2


@dataclass(frozen=True)
class OneHourValues:
    """Records `<section>.one_hour.<phase>.<shift>.<pollutant>.<receptor>`."""

    standards: Standards
    scope: Scope
    inventory: Inventory

    def record(self, phases: list[Phase]) -> None:
        settings, context = self.inventory.settings, self.standards.context
        if not context.project.receptors:
            for pollutant in EMITTED_AS:
                question = self.standards.question(pollutant, "hour", context.words["receptor"])
                self.scope.at(pollutant).cannot_compare("total", question, "machines_no_receptors")
            return
        shifts = settings.working_hours.shifts
        dilutions = {shift: self._dilutions(getattr(settings.one_hour, shift)) for shift in shifts}
        for phase in phases:
            for shift in shifts:
                case = [phase.label] * (len(phases) > 1) + [context.words[f"machines.{shift}"]] * (len(shifts) > 1)
                self._record_shift(phase, shift, dilutions[shift], case)

    def _dilutions(self, weather: HourWeather) -> dict[str, FloatArray]:
        """Each source's C/Q, indexed [receptor, wind direction]."""
        context, dilutions = self.standards.context, {}
        if weather.wind_m_s < WEAK_WIND_BELOW_M_S:
            self.scope.out_of_range("plume", context.words["trial.fumigation"].format(speed=weather.wind_m_s))
        for key, source in self.inventory.sources.items():
            plume, air = Plume(weather.stability, weather.wind_m_s, source.height_m), Atmosphere(context.tables)
            dilutions[key] = np.array(
                [
                    plume_dilution(plume, air, np.subtract(source.outline, r.position), r.height_m, CENTRES_DEG)
                    for r in context.project.receptors
                ]
            )
        return dilutions

    def _record_shift(self, phase: Phase, shift: Shift, dilutions: dict[str, FloatArray], case: list[Text]) -> None:
        inventory, receptors = self.inventory, self.standards.context.project.receptors
        months = phase.months(inventory.schedule)
        duties = [d for d in inventory.duties if d.work.shift == shift and d.at_once[months].any()]
        if not duties:
            return
        has_area = any(inventory.sources[duty.work.source].area for duty in duties)
        methods = ("plume", "sigma_y", "sigma_z", *["area_source"] * has_area)
        for pollutant, emitted in EMITTED_AS.items():
            scope = self.scope.at(phase).at(shift).at(pollutant)
            rates = np.array([d.at_once[months] * d.factors[emitted].value for d in duties])
            rates *= VOLUME_PER_GRAM[emitted] / 3600
            fields = np.einsum("dm,drw->rmw", rates, np.array([dilutions[duty.work.source] for duty in duties]))
            decimals = contribution_decimals(pollutant, [fields.max()])
            for receptor, field in zip(receptors, fields, strict=True):
                here, uses = scope.at(receptor), self._uses(phase, shift, duties, emitted, receptor)
                month, sector = np.argwhere(field >= field.max() * (1 - 1e-12))[0]
                top = here.add(
                    "contribution",
                    field.max(),
                    pollutant.units.ambient,
                    decimals,
                    small=True,
                    methods=methods,
                    uses=uses,
                )
                here.add("direction", CENTRES_DEG[sector], "°", 1, uses=[top])
                here.add("month", months[month] + 1, "", 0, uses=[top])
                here.add("emission", rates[:, month].sum(), emitted.units.emission, 1, small=True, uses=[top])
                question = self.standards.question(pollutant, "hour", in_case(receptor.label, case))
                if base := background(here, pollutant, "hour"):
                    here.compare(add_total(here, top, base, decimals), question, base.value)
                else:
                    here.cannot_compare("total", question, "no_hour_background")

    def _uses(self, phase: Phase, shift: Shift, duties: list[Duty], of: Pollutant, receptor: Receptor) -> list[Source]:
        inventory = self.inventory
        uses = [inventory.settings.one_hour.input(shift), *inventory.months_from(phase)]
        for duty in duties:
            source = inventory.sources[duty.work.source]
            uses += [duty.factors[of], *duty.at_once_from, *source.inputs(*source.placed_by)]
        return [*uses, *receptor.inputs("east_m", "north_m", "height_m")]
