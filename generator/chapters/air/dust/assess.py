"""Runs the section on dust."""

from generator.chapters.air.dust.bare_ground import record_bare_ground
from generator.chapters.air.dust.fall import DustFall
from generator.chapters.air.dust.schema import Dust
from generator.chapters.air.standards import Standards
from generator.results.recorder import Scope


def assess_dust(standards: Standards, section: Scope, dust: Dust) -> None:
    section = section.worded("dust")
    if dust.sources:
        DustFall(standards.context, section, dust).record()
    if dust.bare_ground:
        record_bare_ground(standards.context, section, dust.bare_ground)
