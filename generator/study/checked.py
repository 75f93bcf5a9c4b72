"""Closing the findings that the author has checked. A reviewer still sees each, as a note."""

from collections.abc import Sequence
from dataclasses import replace

from generator.project.checked import Checked
from generator.results.recorder import Recorder
from generator.results.records import CHECKED, Finding, Level
from models.common.provenance import Standing


def close_checked(entries: Sequence[Checked], recorder: Recorder) -> None:
    closable = {finding.id for finding in recorder.findings if finding.can_be_checked}
    closing = {entry.id: entry for entry in entries if entry.id in closable}
    recorder.findings[:] = [
        _closed(it, closing[it.id], recorder) if it.id in closing else it for it in recorder.findings
    ]
    for entry in entries:
        if entry.id not in closing:
            message = recorder.words["finding.checked_in_vain"].format(item=entry.id)
            recorder.findings.append(Finding(CHECKED, Level.NOTE, "", message, entry.id))
        elif method := recorder.cited.get(entry.id):
            recorder.cited[entry.id] = replace(method, source=method.source or entry.against, standing=Standing.CHECKED)


def _closed(finding: Finding, entry: Checked, recorder: Recorder) -> Finding:
    method = recorder.cited.get(entry.id)
    message = recorder.words["finding.checked" if method is None else "finding.checked_method"].format(
        what=method.title if method else finding.message, against=entry.against, date=entry.date.isoformat()
    )
    return replace(finding, code=CHECKED, level=Level.NOTE, message=message)
