"""Typeset equations and the symbols of their legends."""

import base64
import re
from functools import cache

from markupsafe import Markup, escape

from generator.tasks import TaskRunner
from generator.typesetting.translator import Unprintable

SIZE_PX, TALLEST_PX = 14, 120


@cache
def typeset(latex: str) -> bytes:
    """LaTeX as SVG."""
    import ziamath

    if not latex.isascii():
        raise Unprintable("an equation holds a character that cannot be typeset. Use symbols, and a legend for words")
    ziamath.config.svg2 = False  # plain paths, which WeasyPrint draws
    typeset = ziamath.Latex(latex, size=SIZE_PX)
    if typeset.getsize()[1] > TALLEST_PX:  # ziamath can stretch \left( round a \sum without end
        raise Unprintable(f"the equation {latex} comes out too tall. Write its brackets without \\left and \\right")
    return typeset.svg().encode()


def equation(tasks: TaskRunner, latex: str) -> Markup:
    """LaTeX as an image, which keeps its source as the alternative text."""
    svg = base64.b64encode(tasks.order(typeset, str(latex))()).decode()
    return Markup('<div class="equation"><img alt="{}" src="data:image/svg+xml;base64,{}"></div>').format(latex, svg)


def symbol(name: str) -> Markup:
    """σ_z with its subscript. A concentration in brackets, [NO_2], stays upright."""
    text = re.sub(r"_(\w+)", r"<sub>\1</sub>", str(escape(name)))
    return Markup(text if name.startswith("[") else f"<var>{text}</var>")


def chemical_formula(pollutant: str) -> Markup:
    """NO2 with its subscript."""
    return Markup(re.sub(r"(?<=O)[2x]|2\.5", r"<sub>\g<0></sub>", str(escape(pollutant.replace("PM25", "PM2.5")))))
