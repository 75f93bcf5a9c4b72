"""Runs the section on construction machines."""

import shapely

from generator.chapters.activity import expect
from generator.chapters.air.annual_means import AnnualMeans, Emitted, OutsideSite
from generator.chapters.air.long_term import No2
from generator.chapters.air.machines.emissions import Inventory, Rates
from generator.chapters.air.machines.one_hour import record_one_hour
from generator.chapters.air.machines.schema import WHOLE_WORKS, Machines, Phase, WorkSource
from generator.chapters.air.machines.shifts import ShiftWeather, record_shift
from generator.chapters.air.point_sources import over_terrain
from generator.chapters.air.standards import Standards
from generator.project.context import Context
from generator.project.shared import Site
from generator.project.terrain import relief_of
from generator.readers.subjects.machine_schedule import Shift
from generator.results.recorder import Scope, Source
from generator.results.records import Level
from models.air.annual import PointSource, Release
from models.air.areas import AreaSource
from models.air.field import Field, Layer
from models.common.rounding import decimals_for

ON_BOUNDARY_M = 0.01


def assess_machines(standards: Standards, section: Scope, settings: Machines) -> None:
    context, site = standards.context, standards.context.project.site
    assert site
    section = section.worded("machines")
    expect(section, settings, "fleet_source")
    inventory = Inventory(context, section, settings)
    for source in inventory.sources.values():
        _record_source(section.at("sources").at(source), source, site)
        if relief := relief_of(context):
            elevation_m, uses = (
                relief.base_m(_as_emitter(source, 0).foot),
                [*over_terrain(context)[1], *source.placed_by],
            )
            section.at("sources").at(source).add("elevation", elevation_m, "m", 1, uses=uses)
    shifts = {shift: record_shift(context, section, settings, shift) for shift in settings.working_hours.shifts}
    phases = settings.phases or [Phase(id=WHOLE_WORKS, name=context.words["machines.works"])]
    inventory.note_if_worst_year_is_missed(phases)

    no2 = No2(standards, settings, section)
    for phase in phases:
        scope, case = section.at("phases").at(phase), [phase.label] if len(phases) > 1 else []
        emitted = {
            p: _emitted(context, inventory, inventory.record_year(scope, phase, p), shifts) for p in settings.emitted
        }
        AnnualMeans(standards, settings, scope.at("annual"), OutsideSite(site), no2, "engine", case).record(emitted)
    record_one_hour(standards, section.at("one_hour"), inventory, phases)


def _record_source(scope: Scope, source: WorkSource, site: Site) -> None:
    shape = shapely.Polygon(source.area) if source.area else shapely.Point(source.outline[0])
    if source.area:
        scope.add("area", shape.area, "m²", min(0, decimals_for(shape.area, 3)), uses=[source.input("area")])
    if not shapely.Polygon(site.boundary).buffer(ON_BOUNDARY_M).contains(shape):
        scope.find(Level.WARNING, "machines_off_site", source=source.label)


def _emitted(context: Context, inventory: Inventory, rates: Rates, shifts: dict[Shift, ShiftWeather]) -> Emitted:
    """A layer for each shift: its sources, emitting their mean over the year, in the weather of its hours."""
    settings, layers = inventory.settings, []
    ground_methods, ground = over_terrain(context)
    uses: list[Source] = [*rates.values(), *settings.dispersion_inputs, *ground]
    for shift, weather in shifts.items():
        if own := [(inventory.sources[key], rate) for (key, worked), rate in rates.items() if worked == shift]:
            layers.append(Layer(weather.model, [_as_emitter(source, rate.value) for source, rate in own]))
            uses += [*weather.uses, *(given for source, _ in own for given in source.placed_by)]
    of_areas = ("area_source" for key, _ in rates if inventory.sources[key].area)
    return Emitted(Field(layers), (*settings.dispersion_methods, *of_areas, *ground_methods), uses)


def _as_emitter(source: WorkSource, emission: float) -> PointSource:
    release = Release(source.height_m)
    if source.area:
        return AreaSource(0.0, 0.0, release, emission, source.area)
    return PointSource(*source.outline[0], release, emission)
