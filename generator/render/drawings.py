"""`draw.<module>.<function>(...)` in a template. The call is noted, and drawn only when a writer wants it."""

import base64
import io
import re
import warnings
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from importlib import util
from pathlib import Path
from typing import Any

from jinja2 import pass_context
from jinja2.runtime import Context
from markupsafe import Markup
from PIL import Image

from generator.figures import Drawing
from generator.render.map_ground import MapGround
from generator.results.records import Results
from generator.study.schema import Project
from generator.typesetting.fonts import Fonts
from generator.typesetting.translator import Translator

JPEG_QUALITY = 60


def as_svg(drawing: Drawing, translator: Translator, fonts: Fonts, prefix: str) -> bytes:
    """The caller checks the text of the result for glyphs that the fonts lack."""
    from generator.figures.pen import Pen

    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph")
        svg = Pen(translator, fonts, lambda text: None).svg(drawing, prefix)
    return re.sub(r'(?<=href=")data:image/png;base64,([^"]*)', lambda found: _smallest(found[1]), svg).encode()


@lru_cache(maxsize=4)
def _smallest(png: str) -> str:
    """A base map stands in every map. Line work is smaller as a grey PNG, and an aerial photograph as a JPEG."""
    with Image.open(io.BytesIO(base64.b64decode(png.replace("&#10;", "")))) as image:
        grey = image.convert("L")
    files = {"png": io.BytesIO(), "jpeg": io.BytesIO()}
    grey.save(files["png"], "PNG")
    grey.save(files["jpeg"], "JPEG", quality=JPEG_QUALITY, optimize=True)
    kind = min(files, key=lambda kind: files[kind].tell())
    return f"data:image/{kind};base64,{base64.b64encode(files[kind].getvalue()).decode()}"


@dataclass(frozen=True)
class _Module:
    _ground: MapGround
    _name: str
    _noted: list[Drawing]

    def __getitem__(self, function: str) -> Callable[..., Markup]:
        @pass_context
        def note(template: Context, /, *args: Any, **kwargs: Any) -> Markup:
            is_map = any(isinstance(arg, Project) for arg in args)
            grid = self._ground.grid_of(template.get("id")) if is_map else None
            self._noted.append(Drawing(self._name, function, tuple(map(self._ground.handed, args)), kwargs, grid))
            return Markup('<div class="drawing" data-drawing="{}"></div>').format(len(self._noted) - 1)

        return note


@dataclass(frozen=True)
class Drawings:
    """A map stands in the section that its template's `id` lies in."""

    _ground: MapGround
    _noted: list[Drawing] = field(default_factory=list)

    @classmethod
    def of(cls, project: Project, results: Results, root: Path) -> "Drawings":
        return cls(MapGround(project, results, root))

    def __getitem__(self, module: str) -> _Module:
        if not (module.isidentifier() and util.find_spec(f"generator.figures.{module}")):
            raise KeyError(module)
        return _Module(self._ground, module, self._noted)

    def __iter__(self) -> Iterator[Drawing]:
        return iter(self._noted)
