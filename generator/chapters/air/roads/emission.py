"""The traffic on a road, and what it emits."""

from typing import NamedTuple

from generator.chapters.air.roads.schema import RoadUse, VehicleActivity
from generator.chapters.air.vehicle_emissions import DECIMALS, Factors, Speed, record_factors_at
from generator.chapters.air.vehicle_factors import PERIODS, Period
from generator.chapters.traffic import VEHICLES
from generator.project.block import Block
from generator.project.context import Context
from generator.project.road_traffic import Part, by_lane
from generator.project.roads import Lane, Road
from generator.results.recorder import Scope
from generator.results.records import Dataset, Value
from models.air.pollutants import Pollutant
from models.air.road import Emissions, LineEmission, traffic_emission
from models.air.vehicle_factors import STEEPEST_PERCENT, gradient_factor
from models.common.rounding import decimals_in
from models.common.units import percent
from models.traffic.counts import MOTOR_VEHICLES, WHOLE_DAY, Traffic, Vehicle, together

DAILY_DECIMALS = {Pollutant.NOX: 1, Pollutant.SPM: 2}


class Flow(NamedTuple):
    """The directions of `traffic` are the lanes, in order of id."""

    traffic: Traffic
    hourly: Dataset


def record_flows(context: Context, road_scope: Scope, use: RoadUse, road: Road) -> dict[Part, Flow]:
    """Record `traffic.<general or project>.<hourly, light, heavy or all>`, and the project's `traffic.share`."""
    words, flows, totals = context.words, {}, {}
    scope = road_scope.at("traffic", words["traffic.title"])
    for part, counted in context.read(use).items():
        at, is_general = scope.at(part, words[f"roads.{part}"]), part == "general"
        traffic = by_lane(counted, road).times(use.general_growth if is_general else 1)
        uses = use.tables(context)[part].counted_from + [lane.input("directions") for lane in road.lanes_by_id]
        uses += use.inputs("general_traffic", "general_growth") if is_general else []
        content = {lane: _by_class(traffic.towards(lane)) for lane in traffic.directions}
        flows[part] = Flow(traffic, hourly := at.dataset("hourly", content, uses, words["roads.hourly"]))
        terms = {
            symbol: at.add(one, traffic.total(classes=(one,)), VEHICLES, 0, name=words[f"traffic.{one}"], uses=[hourly])
            for symbol, one in zip("LH", MOTOR_VEHICLES, strict=True)
        }
        name = words["traffic.all"]
        totals[part] = at.add("all", traffic.total(), VEHICLES, 0, name=name, formula="L + H", terms=terms)
    if "general" in totals and (every := together([flow.traffic for flow in flows.values()]).total()):
        share, terms = percent(totals["project"].value, every), {"P": totals["project"], "G": totals["general"]}
        name = words["roads.share"]
        scope.add("share", share, "%", 1, name=name, small=True, formula="100 × P / (G + P)", terms=terms)
    return flows


def _by_class(lane: Traffic) -> dict[str, object]:
    return {v.value: {"hours": lane.hourly((v,)).tolist(), "daily": lane.total(classes=(v,))} for v in lane.classes}


class Driving(NamedTuple):
    """The speed and the factors on the level in a `period` of the day or, with none, in all of it."""

    period: Period | None
    speed: Speed
    factors: Factors


def record_driving(
    context: Context, road_scope: Scope, activity: VehicleActivity, use: RoadUse, road: Road
) -> list[Driving]:
    """Record `factors` or, if the speed or the mix of vehicles changes, `factors.<day or night>`, with its `speed`."""
    given, scope = activity.emission_factors, road_scope.at("factors", context.words["vehicles.factors"])
    if not (use.day_speed_km_h or use.night_speed_km_h or given.differs_by_night):
        speed = Speed.of(road)
        return [Driving(None, speed, record_factors_at(context, scope, given, speed, activity.emitted))]
    driving = []
    for period in PERIODS:
        key, at = f"{period}_speed_km_h", _in_period(context, scope, period)
        speed = Speed.of(use, key) if getattr(use, key) else Speed.of(road)
        at.add("speed", speed.km_h, "km/h", None, name=context.words["traffic.speed"], uses=[speed.stated_at])
        driving.append(Driving(period, speed, record_factors_at(context, at, given, speed, activity.emitted, period)))
    return driving


def _in_period(context: Context, scope: Scope, period: Period | None) -> Scope:
    return scope.at(period, context.words[f"roads.{period}"]) if period else scope


def record_emissions(
    context: Context, scope: Scope, road: Road, flows: dict[Part, Flow], driving: list[Driving], slope: Block
) -> tuple[Emissions, dict[tuple[Pollutant, str], Value]]:
    """Record the daily `emission.<pollutant>.<general or project>` on the `gradient_percent` of the block `slope`."""
    lanes = [_on_gradient(context, scope, lane, driving, slope) for lane in road.lanes_by_id]
    emissions: dict[tuple[Pollutant, str], LineEmission] = {}
    daily: dict[tuple[Pollutant, str], Value] = {}
    for pollutant in dict.fromkeys(pollutant for pollutant, _ in driving[0].factors):
        factors = [[_by_hour(lane, (pollutant, vehicle)) for vehicle in MOTOR_VEHICLES] for lane in lanes]
        factors_g_km = [[[factor.value for factor in hours] for hours in lane] for lane in factors]
        used = [factor for lane in factors for hours in lane for factor in hours]
        at = scope.at("emission").at(pollutant)
        for part, flow in flows.items():
            emissions[pollutant, part] = emission = traffic_emission(pollutant, factors_g_km, flow.traffic.counts)
            daily[pollutant, part] = at.add(
                part,
                emission.daily_g_km,
                "g/(km·day)",
                DAILY_DECIMALS[pollutant],
                name=context.words[f"roads.{part}"],
                small=True,
                methods=["road_emission"],
                uses=[flow.hourly, *used, slope.input("gradient_percent")],
            )
    return emissions, daily


def _by_hour(driving: list[Driving], key: tuple[Pollutant, Vehicle]) -> list[Value]:
    """The factor of each hour from 0:00."""
    factors = {hour: one.factors[key] for one in driving for hour in (PERIODS[one.period] if one.period else WHOLE_DAY)}
    return [factors[hour] for hour in sorted(factors)]


def _on_gradient(context: Context, scope: Scope, lane: Lane, driving: list[Driving], slope: Block) -> list[Driving]:
    """On a slope, record `lanes.<lane>.gradient` and, under any period, `lanes.<lane>.<pollutant>.<light or heavy>`."""
    words, slope_percent = context.words, float(dict(slope)["gradient_percent"])
    if not slope_percent:
        return driving
    at = scope.at("lanes", words["roads.lanes"]).at(lane)
    uses = [slope.input("gradient_percent"), lane.input("travels" if lane.travels else "offset_m")]
    decimals = max(1, decimals_in(slope_percent))
    gradient = at.add("gradient", lane.sign * slope_percent, "%", decimals, name=words["roads.gradient"], uses=uses)
    if abs(slope_percent) > STEEPEST_PERCENT:
        steep = gradient.printed.lstrip("-")
        scope.out_of_range("vehicle_gradient", words["roads.steep"].format(road=scope.names[-1], gradient=steep))
    return [_corrected(context, _in_period(context, at, one.period), one, gradient) for one in driving]


def _corrected(context: Context, scope: Scope, level: Driving, gradient: Value) -> Driving:
    factors = {
        (pollutant, vehicle): scope.at(pollutant).add(
            vehicle,
            factor.value * gradient_factor(pollutant, vehicle, level.speed.km_h, gradient.value, context.tables),
            factor.unit,
            DECIMALS[pollutant],
            name=context.words[f"traffic.{vehicle}"],
            methods=["vehicle_gradient"],
            uses=[factor, gradient, level.speed.stated_at],
        )
        for (pollutant, vehicle), factor in level.factors.items()
    }
    return level._replace(factors=factors)
