"""The sandboxed Jinja environment of one report, and its errors as the user should see them."""

import traceback
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from importlib.resources import files
from pathlib import Path
from typing import Any

from jinja2 import (
    BaseLoader,
    Environment,
    MemcachedBytecodeCache,
    StrictUndefined,
    TemplateError,
    TemplateNotFound,
    TemplateSyntaxError,
)
from jinja2.sandbox import SandboxedEnvironment
from pydantic import BaseModel

from generator.cache import Cache
from generator.errors import InputError, Problem, suggest
from generator.readers.machinery.files import decode_text
from generator.render import filters
from generator.render.bilingual import Bilingual
from generator.render.drawings import Drawings
from generator.render.equations import chemical_formula, equation, symbol
from generator.render.list_tag import ListTag
from generator.render.rows import Cell, Rows
from generator.results import lookup
from generator.results.outcome import Outcome
from generator.results.records import Results
from generator.study.schema import Project
from generator.tasks import TaskRunner
from generator.typesetting.translator import Translator, Unprintable
from models.air.pollutants import Pollutant
from models.geometry.compass import POINTS

SHIPPED = Path(str(files("generator.templates")))
ORIGINAL = "asesu/"
COMMON_MACROS = ("macros/layout.j2", "macros/methods.j2", "macros/evaluation.j2", "macros/activity.j2")


def shipped_names() -> list[str]:
    return sorted(file.relative_to(SHIPPED).as_posix() for kind in ("j2", "css") for file in SHIPPED.rglob(f"*.{kind}"))


class Loader(BaseLoader):
    """A project's own template comes before the shipped one, which stays within reach as `asesu/<name>`."""

    def __init__(self, folders: Sequence[Path]) -> None:
        self.folders = folders
        self.used: dict[Path, str] = {}

    def get_source(self, environment: Environment, template: str) -> tuple[str, str, Callable[[], bool]]:
        name = template.removeprefix(ORIGINAL)
        for folder in [*self.folders, SHIPPED] if name == template else [SHIPPED]:
            path = folder / name
            if path.is_file() and path.resolve().is_relative_to(folder.resolve()):
                self.used[path] = source = decode_text(path.read_bytes(), f"templates/{name}")
                return source, f"templates/{name}", lambda: True
        raise TemplateNotFound(template, f"there is no template {template}. {suggest(name, shipped_names())}")

    def unused(self) -> list[Problem]:
        """A project's templates that neither replace a shipped one nor were included, as a misspelt name would."""
        shipped = shipped_names()
        return [
            Problem(f"templates/{name}", None, f"replaces no template and is not included. {suggest(name, shipped)}")
            for folder in self.folders
            for path in sorted(folder.rglob("*"))
            if path.suffix in (".j2", ".css")
            and path not in self.used
            and (name := path.relative_to(folder).as_posix()) not in shipped
        ]


@dataclass(frozen=True)
class _Compiled:
    """The cache, as Jinja wants it for compiled templates. Jinja checks each against its source."""

    store: Cache

    def get(self, key: str) -> bytes:
        return self.store.get(key) or b""

    def set(self, key: str, value: bytes, timeout: int | None = None) -> None:
        self.store.put(key, value)


class Sandbox(SandboxedEnvironment):
    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        """Pydantic's own methods, some of which open files, are not for templates."""
        is_pydantic = isinstance(obj, BaseModel) and hasattr(BaseModel, attr)
        return not is_pydantic and super().is_safe_attribute(obj, attr, value)


def environment(
    results: Results, project: Project, translator: Translator, drawings: Drawings, loader: Loader, tasks: TaskRunner
) -> Sandbox:
    jinja = Sandbox(
        loader=loader,
        autoescape=True,
        undefined=StrictUndefined,
        finalize=lambda item: translator.html(item),
        extensions=[Bilingual, ListTag, "jinja2.ext.do"],
        optimized=False,
        bytecode_cache=MemcachedBytecodeCache(_Compiled(tasks.store)),
    )
    rows = Rows(translator)
    said: dict[str, str] = {}

    def first_said(key: object, here: str) -> str | None:
        """Where `key` came before; or None, noting that it is `here`."""
        earlier = said.get(repr(key))
        said.setdefault(repr(key), here)
        return earlier

    jinja.filters.update(
        unit=translator.with_unit,
        fixed=translator.fixed,
        number=rows.number,
        point=translator.point,
        day=translator.day,
        listed=translator.listed,
        cap=translator.sentence_case,
        prose=translator.prose,
        word=translator.word,
        html=translator.html,
        symbol=symbol,
        formula_of=chemical_formula,
        leaves=lookup.leaves,
        flat=filters.flat,
        paired=filters.paired,
        with_id=filters.with_id,
        having=filters.having,
        greatest=filters.greatest,
        span=Cell,
        units=lambda pollutant: Pollutant(pollutant).units,
        centre=lambda content: Cell(content, kind="centre"),
        nowrap=lambda content: Cell(content, kind="nowrap"),
    )
    jinja.globals.update(
        lang=translator.lang,
        project=project,
        results=lookup.tree(results),
        values=results.values,
        outcome=Outcome(tuple(results.comparisons)),
        sections=results.sections,
        findings=results.findings,
        methods=results.methods,
        tables=results.tables,
        points=POINTS,
        pollutant_order=list(Pollutant),
        first_said=first_said,
        t=translator.t,
        word=translator.word,
        head=rows.head,
        row=rows.row,
        span=Cell,
        extent=lookup.extent,
        ranked=lookup.ranked,
        equation=lambda latex: equation(tasks, latex),
        draw=drawings,
    )
    with template_errors():
        for name in COMMON_MACROS:
            macros = vars(jinja.get_template(name).module)
            jinja.globals.update({key: macro for key, macro in macros.items() if not key.startswith("_")})
    return jinja


@contextmanager
def template_errors() -> Iterator[None]:
    """Turn whatever goes wrong inside a template into an error at its file and line."""
    try:
        yield
    except TemplateSyntaxError as error:
        raise InputError(Problem(error.filename or "", error.lineno, f"{error.message} Mend the template.")) from None
    except (TemplateError, Unprintable, ArithmeticError, LookupError, TypeError, ValueError, RecursionError) as error:
        frames = [f for f in traceback.extract_tb(error.__traceback__) if f.filename.startswith("templates/")]
        if not frames:
            raise
        # A shared macro fails on what its caller passed, so the caller's line is the one to mend.
        frame = next((f for f in reversed(frames) if not f.filename.startswith("templates/macros/")), frames[-1])
        raise InputError(
            Problem(frame.filename, frame.lineno, f"{str(error).rstrip('.')}. Mend the template.")
        ) from None
