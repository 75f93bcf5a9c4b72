"""What the generated chapters of a statement lack. A chapter that the statement leaves out lacks nothing."""

from generator.chapters.activity import expect
from generator.chapters.overview.items import Overview
from generator.project.shared import Shared
from generator.results.outcome import Outcome
from generator.results.recorder import Recorder, Scope
from generator.results.records import Level


def note_gaps_in_statement(project: Shared, recorder: Recorder) -> None:
    if not project.statement:
        return
    chapters, whole = project.statement.numbers, Scope(recorder, "", "", ())
    if "proponent" in chapters:
        expect(whole, project.project, "proponent", "representative", "address")
    if "consultant" in chapters:
        expect(whole, project.project, "consultant", "consultant_representative", "consultant_address")
    expect(whole, project.statement, "conclusion")
    for factor in project.statement.factors:
        expect(whole, factor, "summary")
    if "selection" in chapters:
        _check_selection(project, whole)
    if "follow_up" in chapters:
        _check_follow_up(project, whole)


def _check_selection(project: Shared, whole: Scope) -> None:
    assert project.statement
    marked = {entry.factor for entry in project.selection}
    for factor in project.statement.factors:
        if factor.id not in marked:
            whole.find(Level.WARNING, "factor_unmarked", factor=factor.id, name=factor.label)

    words = whole.recorder.words
    own = {factor.id: factor.label for factor in project.statement.factors}
    selected = [(words[f"section.{item.factor}"], item.causes) for item in Overview.of(project).items]
    selected += [(own[entry.factor], entry.activities) for entry in project.selection if entry.factor]
    for entry in project.selection:
        for name, causes in selected:
            is_named = entry.not_selected and entry.not_selected.ja == name.ja
            if is_named and (not entry.activities or set(entry.activities) & set(causes)):
                whole.find(Level.ERROR, "selected_and_not", key=entry.input().path, factor=name)


def _check_follow_up(project: Shared, whole: Scope) -> None:
    expect(whole, project, "follow_up")
    for survey in project.follow_up:
        expect(whole, survey, "time", "method", "reason")
        if not survey.receptors:
            expect(whole, survey, "places")

    recorder = whole.recorder
    followed = {section for survey in project.follow_up for section in survey.sections}
    exceeded = Outcome(tuple(recorder.comparisons)).exceeded
    for section in recorder.sections.values():
        if exceeded.under(section.id) and not section.is_present_state and section.id not in followed:
            scope = Scope(recorder, section.id, section.id, ())
            scope.find(Level.WARNING, "no_follow_up", section=section.id, title=section.title)
