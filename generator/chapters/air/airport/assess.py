"""Runs the section on an airport."""

from generator.chapters.activity import expect
from generator.chapters.air.airport import totals
from generator.chapters.air.airport.contribution import Contributions, OutsideAirport
from generator.chapters.air.airport.inventory import Inventory
from generator.chapters.air.airport.movements import band_name, record_movements
from generator.chapters.air.airport.schema import Airport
from generator.chapters.air.long_term import No2
from generator.chapters.air.standards import Standards
from generator.chapters.air.weather.assess import joint_frequency
from generator.chapters.air.weather.day_and_night import divided_table
from generator.chapters.air.weather.own_hours import record_joint_frequency
from generator.project.context import Context
from generator.results.recorder import Scope, Source
from generator.results.records import Level
from models.air.annual import AnnualModel
from models.air.pollutants import Pollutant
from models.air.shapes import Line
from models.traffic.airfield import TimeBand
from models.weather import time_bands
from models.weather.classes import STABILITY_GROUPS


def assess_airport(standards: Standards, section: Scope, airport: Airport) -> None:
    context, section = standards.context, section.worded("airport")
    airfield, site = context.project.airfield, context.project.site
    assert airfield
    assert site
    expect(section, airport, "engines_source")
    for entry in (*airport.helicopters, *airport.burners):
        expect(section, entry, "source")
    if airfield.present is None and len(airfield.scenarios) > 1:
        section.find(Level.WARNING, "airport_no_present", key=airfield.input("present").path)
    totals.record_engines(context, section, airport)
    for road in airport.access_roads:
        length = Line(tuple(road.path), 0).length_m
        section.at("access_roads").at(road).add("length", length, "m", 0, uses=[road.input("path")])

    scopes = {scenario.id: section.at("scenarios").at(scenario) for scenario in airfield.scenarios}
    emissions: dict[str, totals.Emissions] = {}
    sums: dict[str, totals.Totals] = {}
    for scenario in airfield.scenarios:
        key = scenario.id
        expect(section, scenario, "source")
        record_movements(context, scopes[key], airfield, scenario)
        factors = totals.record_factors(context, scopes[key], airport, scenario)
        emissions[key] = {
            p: Inventory(context, airport, airfield, scenario, factors, p).emissions() for p in airport.emitted
        }
        totals.record_operators(scopes[key], airfield, scenario, emissions[key])
        sums[key] = totals.record_totals(scopes[key], emissions[key])

    bands = {
        band for own in emissions.values() for every in own.values() for emission in every for band in emission.grams
    }
    weather = _record_weather(context, section.at("weather"), airport, bands)
    search = OutsideAirport(site, airport)
    no2 = No2(standards, airport, section) if Pollutant.NOX in airport.emitted else None
    contributions = Contributions(standards, airport, *weather, search, no2, context.project.receptors)
    contributions.note_receptors_too_near(section)
    for key, scope in scopes.items():
        contributions.record_own(scope, emissions[key], with_map=airfield.present is not None)
    for future in airfield.futures:
        if airfield.present:
            totals.record_change(scopes[future.id], sums[future.id], sums[airfield.present])
        present = emissions[airfield.present] if airfield.present else dict.fromkeys(airport.emitted, ())
        case = [future.label] if len(airfield.futures) > 1 else []
        contributions.record_change(scopes[future.id], emissions[future.id], present, case)


def _record_weather(
    context: Context, scope: Scope, airport: Airport, bands: set[TimeBand]
) -> tuple[dict[TimeBand, AnnualModel], list[Source]]:
    """`<section>.weather.bands.<band>`. Returns each band's model, and what they come from."""
    weather, models = context.project.weather, {}
    assert weather
    hours = context.read(weather).hours
    uses: list[Source] = [joint_frequency(scope)]
    if not hours:
        table, neutral_by_day = divided_table(context, scope)
        uses.append(neutral_by_day)
    for band in sorted(bands):
        if hours:
            among = hours.classed & time_bands.within(hours.weather.hour_ending, band.hours)
            frequency = hours.joint_frequency(among) if among.any() else None
        else:
            frequency = time_bands.estimated_for(table, band.hours)
        if not frequency:
            message = f"holds no weather for the hours {band}, when the airport emits. Give weather of the whole day."
            raise context.error(weather.input(), message)
        at = scope.at("bands").at(str(band), band_name(scope, band))
        for key, classes in STABILITY_GROUPS.items():
            at.add(key, frequency.rose(classes).total, "%", 1, name=context.words[f"group.{key}"], uses=uses)
        at.add("calm", frequency.rose().calm, "%", 1, uses=uses)
        record_joint_frequency(at, frequency, uses)
        models[band] = airport.annual_model(frequency, weather.anemometer_height_m, context.tables)
    return models, uses
