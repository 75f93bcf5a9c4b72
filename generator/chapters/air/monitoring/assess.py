"""Runs the survey of air quality."""

from generator.chapters.activity import expect
from generator.chapters.air.monitoring.samples import record_samples
from generator.chapters.air.monitoring.stations import record_station
from generator.chapters.air.standards import Standards
from generator.results.recorder import Scope


def record_monitoring(standards: Standards, survey: Scope) -> None:
    given, words = standards.air.survey, standards.context.words
    for station in given.stations:
        record_station(standards, survey.at("stations", words["monitoring.stations"]).at(station), station)
    for sampled in given.samples:
        record_samples(standards, survey.at("samples", words["monitoring.samples"]).at(sampled), sampled)
    for place in (*given.stations, *given.samples):
        expect(survey, place, "source")
