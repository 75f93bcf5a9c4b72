"""The findings on heights of receptors that look like elevations, whatever their chapter."""

from generator.project.block import Block
from generator.results.recorder import Recorder, Scope
from generator.results.records import Dataset, Level, Value
from models.site.receptor_height import Plausibility, plausibility

FINDINGS = {
    Plausibility.RARE: (Level.NOTE, "height_rare"),
    Plausibility.LIKE_AN_ELEVATION: (Level.WARNING, "height_like_elevation"),
}


def note_doubtful_heights(project: Block, recorder: Recorder) -> None:
    """Once every chapter has run, so that each section that rests on such a height says so."""
    blocks, words = list(project.walk()), recorder.words
    tallest_m = max((getattr(block, key) for block in blocks for key in block.STRUCTURE_HEIGHTS), default=0.0)
    tallest = words["tallest_structure"].format(height=recorder.printer.fixed(tallest_m, None)) if tallest_m else ""
    for block in blocks:
        for key in block.RECEPTOR_HEIGHTS:
            height_m = getattr(block, key) or 0.0
            if finding := FINDINGS.get(plausibility(height_m, tallest_m)):
                for section in _sections_using(recorder, block, key):
                    scope = Scope(recorder, section, section, ())
                    scope.find(*finding, key=block.input(key).path, height=height_m, tallest=tallest)


def _sections_using(recorder: Recorder, block: Block, key: str) -> list[str]:
    """For a height that no result rests on, the first section of its chapter, or else of the report."""
    refs = {block.input().ref, block.input(key).ref}
    results: list[Value | Dataset] = [*recorder.values.values(), *recorder.datasets.values()]
    ids = [result.id for result in results if not refs.isdisjoint(result.uses)]
    using = [section for section in recorder.sections if any(one.startswith(f"{section}.") for one in ids)]
    chapter = block.input().path.partition(".")[0]
    of_chapter = [section.id for section in recorder.sections.values() if section.chapter == chapter]
    return using or (of_chapter or list(recorder.sections))[:1]
