"""Runs the section on an airport."""

from generator.chapters.activity import expect
from generator.chapters.air.airport import totals
from generator.chapters.air.airport.contribution import Contributions, OutsideAirport, SignedNo2
from generator.chapters.air.airport.dispersion import Dispersion
from generator.chapters.air.airport.inventory import Emission, Inventory
from generator.chapters.air.airport.schema import Airport
from generator.chapters.air.standards import Standards
from generator.results.recorder import Scope
from generator.results.records import Level
from models.air.shapes import Line


def assess_airport(standards: Standards, section: Scope, airport: Airport) -> None:
    context = standards.context
    airfield, site = context.project.airfield, context.project.site
    assert airfield
    assert site
    expect(section, airport, "engines_source")
    for burner in (*airport.ground_vehicles, *airport.boilers):
        expect(section, burner, "source")
    if airfield.present is None and len(airfield.scenarios) > 1:
        section.find(Level.WARNING, "airport_no_present", key=airfield.input("present").path)
    section.cite("lto_cycle")
    totals.record_engines(context, section, airport)
    for road in airport.access_roads:
        at = totals.step(section, "access_roads").at(road)
        length = Line(tuple(road.path), 0).length_m
        at.add("length", length, "m", 0, name=totals.term(at, "length"), uses=[road.input("path")])

    scopes = {scenario.id: totals.step(section, "scenarios").at(scenario) for scenario in airfield.scenarios}
    emissions: dict[str, list[Emission]] = {}
    sums: dict[str, totals.Totals] = {}
    for scenario in airfield.scenarios:
        key = scenario.id
        expect(section, scenario, "source")
        totals.record_movements(context, scopes[key], airfield, scenario)
        emissions[key] = Inventory(context, airport, airfield, scenario, scopes[key]).emissions()
        sums[key] = totals.record_totals(scopes[key], emissions[key])

    bands = {band for inventory in emissions.values() for emission in inventory for band in emission.grams}
    dispersion, no2 = Dispersion(context, section, airport, bands), SignedNo2(standards, airport, section)
    contributions = Contributions(standards, airport, dispersion, OutsideAirport(site, airport), no2)
    contributions.note_receptors_too_near(section)
    for key, scope in scopes.items():
        contributions.record_own(scope, emissions[key])
    for future in airfield.futures:
        if airfield.present:
            totals.record_change(scopes[future.id], sums[future.id], sums[airfield.present])
        present = emissions[airfield.present] if airfield.present else []
        case = [future.label] if len(airfield.futures) > 1 else []
        contributions.record_change(scopes[future.id], emissions[future.id], present, case)
