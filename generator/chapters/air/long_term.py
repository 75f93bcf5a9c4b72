"""Records the way from an annual mean contribution to its verdict. Every activity goes this way."""

from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass
from functools import cached_property
from typing import Any, NamedTuple

from generator.chapters.activity import expect
from generator.chapters.air.background import background
from generator.chapters.air.conversions import AirActivity, DailyConversion, No2Conversion
from generator.chapters.air.fits import Fitted, fitted
from generator.chapters.air.standards import Standards
from generator.chapters.air.station_data import station_data
from generator.project.parts import Receptor
from generator.results.printing import decimals_of
from generator.results.recorder import Question, Scope, Source
from generator.results.records import Level, Value
from models.air import daily_value, no2
from models.air.long_term import combined, long_term, with_background
from models.air.pollutants import Pollutant
from models.common.rounding import decimals_for
from models.common.text import Text

Formula = daily_value.DailyFormula | no2.PowerLaw | no2.RoadFormula
FORMULAS = {
    daily_value.Line: "slope × C + intercept",
    daily_value.RoadFormula: "(a0 + a1 × exp(-R / BG)) × C + b0 + b1 × exp(-R / BG)",
    no2.PowerLaw: "a × (NOx + NOx_BG)^b - a × NOx_BG^b",
    no2.RoadFormula: "a × NOx^b × (1 - NOx_BG / (NOx + NOx_BG))^c",
}


class PredictionPoint(NamedTuple):
    """予測地点. `in_full` names it in a comparison, and `uses` are what its `coordinates_m` come from."""

    id: str
    label: Text
    in_full: Text
    coordinates_m: tuple[float, float, float]
    uses: Sequence[Source]

    @classmethod
    def of(cls, receptor: Receptor, in_full: Text) -> "PredictionPoint":
        uses = receptor.inputs("east_m", "north_m", "height_m")
        return cls(receptor.id, receptor.label, in_full, (*receptor.position, receptor.height_m), uses)


class Contribution(NamedTuple):
    """The project's annual mean at a point, in a column of `decimals` places, and that of any general traffic."""

    point: PredictionPoint
    decimals: int
    own: Value
    general: Value | None = None
    with_general: Value | None = None


def contribution_decimals(pollutant: Pollutant, contributions: Iterable[float]) -> int:
    """The places for a column of contributions: two digits of the largest, and no fewer than monitoring reports."""
    return max(pollutant.units.decimals + 1, decimals_for(max(map(abs, contributions)), 2))


def add_sum(scope: Scope, key: str, symbol: str, parts: Sequence[Value], decimals: int, **origin: Any) -> Value:
    """The sum of sources that run together, whose formula numbers them after `symbol`."""
    terms = {f"{symbol}{n}": part for n, part in enumerate(parts, 1)}
    total = combined(part.value for part in parts)
    return scope.add(key, total, parts[0].unit, decimals, small=True, formula=" + ".join(terms), terms=terms, **origin)


def add_total(
    scope: Scope, contribution: Value, background: Value, decimals: int, general: Value | None = None
) -> Value:
    """The sum, to the `decimals` of the contribution, but to at most one place more than the background is known to."""
    terms = {"R": contribution} | ({"G": general} if general else {}) | {"BG": background}
    known = decimals_of(background.printed)
    places = known + 1 if decimals > known else known
    total = with_background(contribution.value, background.value, general.value if general else 0.0).total
    return scope.add("total", total, background.unit, places, formula=" + ".join(terms), terms=terms)


def compare_hour(scope: Scope, pollutant: Pollutant, contribution: Value, decimals: int, question: Question) -> None:
    """Compare a one-hour contribution, with its background added."""
    if base := background(scope, pollutant, "hour"):
        scope.compare(add_total(scope, contribution, base, decimals), question, base.value)
    else:
        scope.cannot_compare("total", question, "no_hour_background")


class No2:
    """An activity's conversion of an annual mean of NOx. With the exponential model there is nothing left to do.

    Its coefficients are recorded as `<section>.no2_conversion.<symbol>`.
    """

    def __init__(self, standards: Standards, activity: AirActivity, section: Scope) -> None:
        self.choice = choice = activity.no2_conversion
        self.section, self.fit = section, _fit(standards, section, choice, Pollutant.NOX)
        self.formula = choice.formula(standards.context.tables, self.fit.as_printed if self.fit else None)
        self.terms: dict[str, Value] = {}
        if choice.a or choice.ozone_ppm:
            expect(section, choice, "source")
        if self.formula and (nox := background(section, Pollutant.NOX, "annual")):
            scope = section.at("no2_conversion")
            self.terms = _coefficients(scope, self.formula, choice, self.fit, [choice.record]) | {"NOx_BG": nox}
        self.conversion = no2.Conversion(self.formula, self.terms["NOx_BG"].value if self.terms else 0.0)

    def record(self, scope: Scope, nox: Sequence[Contribution]) -> list[Contribution]:
        """Record the NO2 at each point. Beside general traffic, it is the rise from `general` to `with_general`."""
        rises = [float(self.conversion.rise(one.own.value, one.general.value if one.general else 0.0)) for one in nox]
        decimals, converted = contribution_decimals(Pollutant.NO2, rises), []
        for one, rise in zip(nox, rises, strict=True):
            at, general = scope.at(one.point), None
            if one.general and one.with_general:
                general = self._add(at, "general", one.general, decimals)
                terms = {"T": self._add(at, "with_general", one.with_general, decimals), "G": general}
                own = at.add("contribution", rise, general.unit, decimals, small=True, formula="T - G", terms=terms)
            else:
                own = self._add(at, "contribution", one.own, decimals)
            converted.append(Contribution(one.point, decimals, own, general))
        return converted

    def _add(self, scope: Scope, key: str, nox: Value, decimals: int) -> Value:
        if self.conversion.gives_more_than(nox.value):
            scope.find(Level.WARNING, "no2_above_its_nox", key=self.choice.input().path)
        if self.fit:
            fitted_on = self.conversion.total_nox(nox.value) if isinstance(self.formula, no2.PowerLaw) else nox.value
            self.fit.note_extrapolation(self.section.at("no2_conversion"), fitted_on, Pollutant.NOX.units.decimals)
        return scope.add(
            key,
            float(self.conversion.no2(nox.value)),
            nox.unit,
            decimals,
            small=True,
            methods=[self.choice.record],
            formula=FORMULAS[type(self.formula)] if self.formula else "NOx",
            terms={"NOx": nox} | self.terms,
            uses=self.choice.settings,
        )

    def implied_background(self, scope: Scope) -> Value | None:
        """A power law gives the background of NO2 too, for a project that states none."""
        if not isinstance(self.formula, no2.PowerLaw):
            return None
        implied = float(self.formula.total(self.terms["NOx_BG"].value))
        methods = [self.choice.record]
        return scope.add("background", implied, "ppm", 5, methods=methods, formula="a × NOx_BG^b", terms=self.terms)


class Daily(NamedTuple):
    choice: DailyConversion
    formula: daily_value.DailyFormula
    coefficients: dict[str, Value]
    fit: Fitted | None


@dataclass(frozen=True)
class LongTerm:
    """The long-term evaluation of one pollutant. `scope` is `<section>.annual.<pollutant>`."""

    standards: Standards
    activity: AirActivity
    pollutant: Pollutant
    scope: Scope
    no2: No2 | None = None

    @cached_property
    def background(self) -> Value | None:
        if stated := background(self.scope, self.pollutant, "annual"):
            terms = {"BG": stated}
            return self.scope.add(
                "background", stated.value, stated.unit, decimals_of(stated.printed), formula="BG", terms=terms
            )
        return self.no2.implied_background(self.scope) if self.no2 and self.pollutant is Pollutant.NO2 else None

    def evaluate(self, contributions: Sequence[Contribution]) -> None:
        """Record the total, the project's share of it and the daily value at each point, and compare them."""
        for one in contributions:
            self._evaluate(self.scope.at(one.point), one.point.in_full, one.own, one.decimals, one.general)

    def _evaluate(self, at: Scope, place: Text, contribution: Value, decimals: int, general: Value | None) -> None:
        standards, base = self.standards, self.background
        annual, daily = (standards.question(self.pollutant, statistic, place) for statistic in ("annual", "daily"))
        has_annual, has_daily = (standards.exist(self.pollutant, statistic) for statistic in ("annual", "daily"))
        if base is None:
            for key, question, applies in (("total", annual, has_annual), ("daily", daily, has_daily)):
                if applies:
                    at.cannot_compare(key, question, "no_background")
            return
        conversion = self._daily if has_daily else None
        to_daily = conversion.formula if conversion else None
        year = long_term(contribution.value, base.value, to_daily, general.value if general else 0.0)
        total, share = add_total(at, contribution, base, decimals, general), year.annual.share_percent
        at.add("share", share, "%", 1, small=True, formula="100 × R / C", terms={"R": contribution, "C": total})
        if has_annual:
            at.compare(total, annual, year.annual.without_project)
        if not has_daily:
            return
        if conversion is None or year.daily is None:
            at.cannot_compare("daily", daily, "no_daily_conversion")
            return
        choice, formula, coefficients, fit = conversion
        if fit:
            fit.note_extrapolation(self.scope.at("daily_conversion"), total.value, self.pollutant.units.decimals)
        used = {"C": total} | ({} if isinstance(formula, daily_value.Line) else {"R": contribution, "BG": base})
        written = FORMULAS[type(formula)]
        if general and "R" in used:
            used, written = used | {"G": general}, written.replace("R", "(R + G)")
        value = at.add(
            "daily",
            year.daily.total,
            total.unit,
            self.pollutant.units.decimals,
            name=daily.statistic,
            methods=choice.methods(formula, standards.context.tables),
            formula=written,
            terms=used | coefficients,
        )
        if year.is_daily_below_annual:
            at.find(Level.ERROR, "daily_below_annual", pollutant=daily.subject, key=choice.input().path)
            at.cannot_compare("daily", daily, "daily_below_annual")
        else:
            at.compare(value, daily, year.daily.without_project)

    @cached_property
    def _daily(self) -> Daily | None:
        """The coefficients are recorded as `<scope>.daily_conversion.<symbol>`."""
        standards = self.standards
        choices = standards.air.daily_conversion | self.activity.daily_conversion
        if not (choice := next((given for key, given in choices.items() if key == self.pollutant), None)):
            return None
        fit = _fit(standards, self.scope, choice, self.pollutant)
        formula = choice.formula(standards.context.tables, fit.as_printed if fit else None)
        assert formula
        if not (choice.road_manual or fit):
            expect(self.scope, choice, "source")
        scope, methods = self.scope.at("daily_conversion"), choice.methods(formula, standards.context.tables)
        return Daily(choice, formula, _coefficients(scope, formula, choice, fit, methods), fit)


def _fit(standards: Standards, scope: Scope, choice: No2Conversion | DailyConversion, of: Pollutant) -> Fitted | None:
    context = standards.context
    return fitted(context, scope, station_data(context)[choice.fit_to], of) if choice.fit_to else None


def _coefficients(
    scope: Scope, formula: Formula, choice: No2Conversion | DailyConversion, fit: Fitted | None, methods: list[str]
) -> dict[str, Value]:
    return {
        symbol: scope.add(
            symbol,
            number,
            "",
            decimals_of(fit.coefficients[symbol].printed) if fit else None,
            name=scope.recorder.words.get(f"fit.{symbol}", Text.of(symbol)),
            methods=methods,
            uses=[fit.coefficients[symbol]] if fit else choice.settings,
        )
        for symbol, number in asdict(formula).items()
    }
