"""Conversions fitted to station data. Each fit is recorded once, in the survey, however many activities use it."""

from dataclasses import dataclass

from generator.chapters.activity import expect
from generator.chapters.air.station_data import StationData
from generator.project.context import Context
from generator.results.printing import number_in
from generator.results.recorder import Scope
from generator.results.records import Level, Value
from models.air.pollutants import Pollutant
from models.common.regression import is_extrapolated
from models.common.text import Text

COEFFICIENT_DECIMALS = 4


@dataclass(frozen=True)
class Fitted:
    """A fit's coefficients by symbol, and the range of the annual means behind it."""

    coefficients: dict[str, Value]
    lowest: Value
    highest: Value

    @property
    def as_printed(self) -> dict[str, float]:
        """A prediction uses these, so that a reader can follow it with the formula in the report."""
        return {symbol: float(number_in(value.printed)) for symbol, value in self.coefficients.items()}

    def note_extrapolation(self, scope: Scope, annual_mean: float, decimals: int) -> None:
        """Stations report rounded means, so a mean that rounds into their range lies within it."""
        if is_extrapolated(annual_mean, self.lowest.value, self.highest.value, decimals):
            fields = {"lowest": self.lowest, "highest": self.highest, "unit": self.lowest.unit}
            scope.find(Level.WARNING, "extrapolated", what=scope.name, **fields)


def fitted(context: Context, asking: Scope, data: StationData, of: Pollutant) -> Fitted:
    """The fit for a pollutant, under `air.survey.fits.<data>.<pollutant>`; NOx stands for the power law to NO2."""
    survey = Scope(asking.recorder, "air.survey", "air.survey", (asking.recorder.sections["air.survey"].title,))
    scope, values = survey.at("fits").at(data).at(of), asking.recorder.values
    if f"{scope.id}.n" not in values:
        _record(context, scope, data, of)
    symbols = ("a", "b") if of is Pollutant.NOX else ("slope", "intercept")
    coefficients = {symbol: values[f"{scope.id}.{symbol}"] for symbol in symbols}
    return Fitted(coefficients, values[f"{scope.id}.lowest"], values[f"{scope.id}.highest"])


def _record(context: Context, scope: Scope, data: StationData, of: Pollutant) -> None:
    points = data.points(context, of)
    fit = points.fit
    assert fit
    expect(scope, data, "source")
    years = [record.fiscal_year for record in points.records]
    content = {"x": points.x.tolist(), "y": points.y.tolist(), "years": [min(years), max(years)]}
    content["stations"] = list(dict.fromkeys(record.station for record in points.records if record.station))
    dataset = scope.dataset("points", content, data.inputs("files", "stations", "fiscal_years"))

    def add(key: str, number: float, decimals: int, unit: str = "") -> Value:
        name = context.words.get(f"fit.{key}", Text.of(key))
        return scope.add(key, number, unit, decimals, name=name, methods=["least_squares"], uses=[dataset])

    line = {"slope": fit.slope, "intercept": fit.intercept}
    for symbol, number in (fit.as_power_law if of is Pollutant.NOX else line).items():
        add(symbol, number, COEFFICIENT_DECIMALS)
    n, r = add("n", fit.n, 0), add("r", fit.r, 3)
    add("left_out", points.left_out, 0)
    add("lowest", points.x.min(), of.units.decimals, of.units.ambient)
    add("highest", points.x.max(), of.units.decimals, of.units.ambient)
    if fit.is_poor:
        scope.find(Level.WARNING, "poor_fit", what=scope.name, r=r, n=n)
