"""`asesu build`: from a project to its files."""

import io
import json
from collections import Counter
from collections.abc import Sequence
from contextlib import nullcontext
from dataclasses import dataclass
from pathlib import Path

from generator.cache import Cache, file_fingerprint, fingerprint, folder_fingerprint
from generator.errors import InputError, Problem, suggest
from generator.output import publish
from generator.processes import worker_pool
from generator.project.extends import project_file
from generator.project.statement import ABSTRACT, ASSESSMENT
from generator.render import pdf
from generator.results import store
from generator.study.assessment import Study
from generator.tasks import TaskRunner
from models.common.text import Language

FORMATS = ("pdf", "html", "docx", "xlsx", "geojson")
DEFAULT_FORMATS = ("pdf", "html")


@dataclass(frozen=True)
class Options:
    """With no `formats` named, a PDF that cannot be made is only a warning. A `final` has no open item."""

    formats: Sequence[str] | None = None
    lang: Language = "ja"
    chapter: str | None = None
    final: bool = False


@dataclass(frozen=True)
class Built:
    """The files written, what the author should hear of, and how many comparisons have each verdict."""

    files: list[Path]
    warnings: list[str]
    verdicts: dict[str, int]


@dataclass(frozen=True)
class ReportFiles:
    """A build that is not yet in place. `also_read` has the fingerprints of the fonts and images that it used."""

    contents: dict[str, bytes]
    warnings: list[str]
    verdicts: dict[str, int]
    also_read: dict[str, str]

    def save(self, cache: Cache, key: str) -> None:
        sizes = {name: len(data) for name, data in self.contents.items()}
        head = json.dumps([sizes, self.warnings, self.verdicts, self.also_read]).encode()
        cache.put(key, b"".join([head, b"\n", *self.contents.values()]))

    @classmethod
    def load(cls, cache: Cache, key: str) -> "ReportFiles | None":
        if (packed := cache.get(key)) is None:
            return None
        stream = io.BytesIO(packed)
        sizes, warnings, verdicts, also_read = json.loads(stream.readline())
        if any(file_fingerprint(Path(path)) != then for path, then in also_read.items()):
            return None
        return cls({name: stream.read(size) for name, size in sizes.items()}, warnings, verdicts, also_read)


def default_folder(project: Path) -> Path:
    return Path("output") / project_file(project).resolve().parent.name


def build(study: Study, folder: Path, options: Options, cache: Cache, workers: int) -> Built:
    """Write the report and `results.json`. With one worker, all is done in this process."""
    _check(options, study)
    templates = [folder_fingerprint(folder) for folder in study.template_folders]
    key = fingerprint(options, study.files.root.resolve(), study.project, study.origins, study.files.hashes, templates)
    if not (made := ReportFiles.load(cache, key)):
        wanted = DEFAULT_FORMATS if options.formats is None else options.formats
        modules = ["generator.figures.maps", *(["weasyprint", "pikepdf"] if "pdf" in wanted else [])]
        with worker_pool(workers, modules) if workers > 1 and {"pdf", "html"} & set(wanted) else nullcontext() as pool:
            made = _make(study, wanted, options, TaskRunner(cache, pool))
        if "pdf" not in wanted or "report.pdf" in made.contents:  # or else Pango may be there next time
            made.save(cache, key)
        cache.prune()
    warnings = [*map(str, study.files.warnings), *made.warnings, *map(str, _left_behind(folder, made.contents))]
    return Built(publish(folder, made.contents), list(dict.fromkeys(warnings)), made.verdicts)


def _make(study: Study, formats: Sequence[str], options: Options, tasks: TaskRunner) -> ReportFiles:
    from generator.render.document import compose
    from generator.render.edition import settle_open_items
    from generator.render.html import write_html
    from generator.render.pdf.write import PdfOrder

    progress, results = study.progress, study.assess()
    stored = store.dumps(results)  # before any template can touch them
    progress("filling the templates")
    document = compose(results, options.lang, study.files.root, study.template_folders, options.chapter, tasks)
    skipped = _why_no_pdf(options, tasks) if "pdf" in formats else []
    volumes = {"report": document} | ({ABSTRACT: document.abstract} if document.abstract else {})
    contents: dict[str, bytes] = {}
    if "xlsx" in formats:  # first, as a cell has no margin and keeps its 【要記入】
        from generator.render.workbook.write import write_xlsx

        progress("writing the workbook")
        contents["report.xlsx"] = write_xlsx(document, results)
    settle_open_items(document, results, is_whole=options.chapter is None, final=options.final)
    if "html" in formats or "pdf" in formats:
        progress("drawing the figures")
        for volume in volumes.values():
            volume.start_drawing()
    pages = {name: PdfOrder(volume, name) for name, volume in volumes.items() if "pdf" in formats and not skipped}
    if "docx" in formats:
        from generator.render.word.write import write_docx

        progress("writing the Word file")
        contents |= {f"{name}.docx": write_docx(volume) for name, volume in volumes.items()}
    if "geojson" in formats:
        from generator.render.gis.write import write_geojson

        progress("writing the GeoJSON")
        contents |= write_geojson(results, options.lang, None if options.chapter == ASSESSMENT else options.chapter)
    if "html" in formats:
        progress("writing the HTML")
        contents |= {f"{name}.html": write_html(volume) for name, volume in volumes.items()}
    for order in pages.values():
        contents |= order.collect(progress)
    contents["results.json"] = stored
    findings = (finding.message.en for finding in results.findings if finding.is_open)
    return ReportFiles(
        contents,
        list(map(str, (*study.files.warnings, *document.warnings, *findings, *skipped))),
        dict(Counter(comparison.verdict.value for comparison in results.comparisons)),
        {str(path.absolute()): file_fingerprint(path) for path in (*_own_fonts(study), *document.images)},
    )


def _own_fonts(study: Study) -> list[Path]:
    return [study.files.root / font for _, font in study.project.report.fonts if font]


def _check(options: Options, study: Study) -> None:
    problems = [
        Problem("--format", None, f'no format "{name}". {suggest(name, FORMATS)}')
        for name in options.formats or ()
        if name not in FORMATS
    ]
    if "geojson" in (options.formats or ()) and not study.project.origin:
        message = "missing: GeoJSON is in degrees. Add `origin: {latitude: …, longitude: …}`."
        problems.append(study.origins[""].problem(message, "origin"))
    statement = study.project.statement
    known = [*study.project.chapters, *(it.id for it in (statement.chapters + statement.factors if statement else ()))]
    if (chapter := options.chapter) is not None and chapter not in known:
        problems.append(Problem("--chapter", None, f"no chapter {chapter}. {suggest(chapter, known)}"))
    if problems:
        raise InputError(*problems)


def _why_no_pdf(options: Options, tasks: TaskRunner) -> list[Problem]:
    """A worker is asked, since it has WeasyPrint imported already."""
    if not (remedy := tasks.start(pdf.why_unavailable)()):
        return []
    if options.formats is not None:
        raise InputError(Problem("--format", None, f"{remedy}. The other formats work without it."))
    return [Problem("report.pdf", None, f"not written. {remedy}")]


def _left_behind(folder: Path, contents: dict[str, bytes]) -> list[Problem]:
    """Reports of an earlier build that this one does not replace, although the results have changed."""
    earlier = folder / "results.json"
    if not earlier.is_file() or earlier.read_bytes() == contents["results.json"]:
        return []
    reports = [folder / f"{volume}.{name}" for volume in ("report", ABSTRACT) for name in FORMATS]
    reports += [*sorted(folder.glob("chapters/*.pdf")), folder / "contours.geojson", folder / "receptors.geojson"]
    return [
        Problem(str(path), None, "is from an earlier build with other inputs. Build it again or delete it.")
        for path in reports
        if path.exists() and path.relative_to(folder).as_posix() not in contents
    ]
