"""One thing that two places describe differently, or that one chapter has and another lacks."""

from collections.abc import Iterator

from generator.chapters.contradictions import things
from generator.chapters.contradictions.things import Thing, warn
from generator.chapters.sections import scopes_resting_on
from generator.project.context import Context
from generator.results.recorder import Recorder
from generator.results.records import Level
from models.common.text import Text
from models.site.sameness import NAME, POSITION, Disagreement, disagreements, tower_disagreement


def note_differing_descriptions(context: Context, recorder: Recorder) -> None:
    for found in _disagreements(context):
        differences = Text.join((_difference(recorder, found, aspect) for aspect in found.aspects), "、", "; ")
        named = {"first": found.first.path, "second": found.second.path, "differences": differences}
        scope = scopes_resting_on(recorder, found.second.entry)[0]
        scope.find(Level.WARNING, "described_twice", name=found.first.entry.label, **named)


def note_silent_equipment(context: Context, recorder: Recorder) -> None:
    """Of the sources that the chapter on vibration lists itself. The site has its own finding."""
    if plant := things.part(context, "noise.plant"):
        equipment = list(things.equipment(context))
        heard = [one for one in equipment if one.list_name in ("equipment", "noise.plant")]
        for machine in equipment:
            if machine.list_name == "vibration.plant" and not any(map(machine.may_be, heard)):
                named = {"source": machine.path, "name": machine.entry.label, "key": plant.input().path}
                warn(recorder, "noise.plant", "vibrates_without_noise", **named)


def _disagreements(context: Context) -> Iterator[Disagreement[Thing]]:
    stacks, towers = list(things.stacks(context)), list(things.towers(context))
    for kind in (things.receptors(context), things.equipment(context), *things.machines_by_stage(context), stacks):
        yield from disagreements(list(kind))
    yield from filter(None, (tower_disagreement(stack, towers) for stack in stacks))


def _difference(recorder: Recorder, found: Disagreement[Thing], aspect: str) -> Text:
    def shown(thing: Thing) -> object:
        figure = thing.name if aspect == NAME else thing.figures[aspect]
        return recorder.printer.fixed(figure, None) if isinstance(figure, float) else figure

    wording = recorder.words[f"differs.{aspect}"]
    if aspect == POSITION:
        return wording.format(distance=recorder.printer.fixed(found.first.distance_m(found.second), 1))
    return wording.format(first=shown(found.first), second=shown(found.second))
