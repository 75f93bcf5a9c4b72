"""`draw.<module>.<function>(...)` in a template. The call is noted, and drawn only when a writer wants it."""

import base64
import io
import re
import warnings
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from importlib import util
from pathlib import Path
from typing import Any

from markupsafe import Markup
from PIL import Image

from generator.figures import Drawing
from generator.project.terrain import ContouredTerrain
from generator.results.records import Results
from generator.study.schema import Project
from generator.typesetting.fonts import Fonts
from generator.typesetting.translator import Translator

JPEG_QUALITY = 70


def as_svg(drawing: Drawing, translator: Translator, fonts: Fonts, prefix: str) -> bytes:
    """The caller checks the text of the result for glyphs that the fonts lack."""
    from generator.figures.pen import Pen

    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph")
        svg = Pen(translator, fonts, lambda text: None).svg(drawing, prefix)
    return re.sub(r'href="data:image/png;base64,([^"]*)"', _as_jpeg, svg).encode()


def _as_jpeg(found: re.Match[str]) -> str:
    """A base map stands in every map, and an aerial photograph is ten times the size as PNG."""
    with Image.open(io.BytesIO(base64.b64decode(found[1].replace("&#10;", "")))) as image:
        image.convert("RGB").save(buffer := io.BytesIO(), "JPEG", quality=JPEG_QUALITY, optimize=True)
    return f'href="data:image/jpeg;base64,{base64.b64encode(buffer.getvalue()).decode()}"'


@dataclass(frozen=True)
class _Module:
    _project: Project
    _ground: Mapping[str, Any]
    _name: str
    _noted: list[Drawing]

    def __getitem__(self, function: str) -> Callable[..., Markup]:
        def note(*args: Any, **kwargs: Any) -> Markup:
            self._noted.append(Drawing(self._name, function, tuple(map(self._handed, args)), kwargs))
            return Markup('<div class="drawing" data-drawing="{}"></div>').format(len(self._noted) - 1)

        return note

    def _handed(self, arg: Any) -> Any:
        if not isinstance(arg, Project):
            return arg
        # So that an edit to a chapter does not redraw every map, one that needs it asks: project.only("tv").
        shared = arg.only() if arg is self._project else arg
        return shared.model_copy(update=self._ground)


@dataclass(frozen=True)
class Drawings:
    """`_ground` is what every map lies on, as keys of the project."""

    _project: Project
    _ground: Mapping[str, Any] = field(default_factory=dict)
    _noted: list[Drawing] = field(default_factory=list)

    @classmethod
    def of(cls, project: Project, results: Results, root: Path) -> "Drawings":
        return cls(project, _ground(project, results, root))

    def __getitem__(self, module: str) -> _Module:
        if not (module.isidentifier() and util.find_spec(f"generator.figures.{module}")):
            raise KeyError(module)
        return _Module(self._project, self._ground, module, self._noted)

    def __iter__(self) -> Iterator[Drawing]:
        return iter(self._noted)


def _ground(project: Project, results: Results, root: Path) -> dict[str, Any]:
    """The author's base map and the contours of the terrain, where there are any."""
    maps = results.datasets.get("terrain.maps")
    return {
        "base_map": project.base_map and project.base_map.with_image(root, results.files),
        "terrain": project.terrain
        and maps
        and ContouredTerrain.model_construct(**vars(project.terrain), **maps.content),
    }
