"""The traffic on a road, and what it emits."""

from dataclasses import dataclass

import numpy as np

from generator.chapters.air.roads.schema import RoadUse
from generator.chapters.air.vehicle_emissions import DECIMALS, Factors
from generator.project.block import Block, Input
from generator.project.context import Context
from generator.project.road_traffic import Part, by_lane
from generator.project.roads import Lane, Road
from generator.project.traffic import TrafficTable
from generator.results.recorder import Scope
from generator.results.records import Dataset, Value
from models.air.pollutants import Pollutant
from models.air.road import line_emission
from models.air.vehicle_factors import EXHAUST, STEEPEST_PERCENT, gradient_factor
from models.common.arrays import FloatArray
from models.common.rounding import decimals_for, decimals_in
from models.traffic.counts import MOTOR_VEHICLES


@dataclass(frozen=True)
class Flow:
    """`counts` are vehicles an hour, indexed [lane in order of id, light or heavy, starting hour]."""

    counts: FloatArray
    hourly: Dataset


@dataclass(frozen=True)
class Emission:
    """`hourly` is in mL or mg for each metre and second, indexed [lane in order of id, starting hour]."""

    hourly: FloatArray
    daily: Value


Emissions = dict[tuple[Pollutant, Part], Emission]


def record_flows(context: Context, road_scope: Scope, use: RoadUse, road: Road) -> dict[Part, Flow]:
    """Record `traffic.<general or project>.<hourly, light, heavy or all>`, and the project's `traffic.share`."""
    words, flows, totals = context.words, {}, {}
    scope = road_scope.at("traffic", words["traffic.title"])
    for part, traffic in context.read(use).items():
        at, is_general = scope.at(part, words[f"roads.{part}"]), part == "general"
        counts = by_lane(traffic, road) * (use.general_growth if is_general else 1)
        table = use.count(context) if is_general else use.project_traffic
        assert table
        uses = _table_inputs(table) + [lane.input("directions") for lane in road.lanes_by_id]
        uses += use.inputs("general_traffic", "general_growth") if is_general else []
        content = {
            lane.id: {
                vehicle.value: {"hours": hours.tolist(), "daily": float(hours.sum())}
                for vehicle, hours in zip(MOTOR_VEHICLES, own, strict=True)
            }
            for lane, own in zip(road.lanes_by_id, counts, strict=True)
        }
        flows[part] = Flow(counts, hourly := at.dataset("hourly", content, uses, words["roads.hourly"]))
        light, heavy = (
            at.add(vehicle, daily, "vehicles", 0, name=words[f"traffic.{vehicle}"], uses=[hourly])
            for vehicle, daily in zip(MOTOR_VEHICLES, counts.sum(axis=(0, 2)), strict=True)
        )
        both, terms = light.value + heavy.value, {"L": light, "H": heavy}
        totals[part] = at.add("all", both, "vehicles", 0, name=words["traffic.all"], formula="L + H", terms=terms)
    if "general" in totals and (every := totals["general"].value + totals["project"].value):
        scope.add(
            "share",
            100 * totals["project"].value / every,
            "%",
            1,
            name=words["roads.share"],
            small=True,
            formula="100 × P / (G + P)",
            terms={"P": totals["project"], "G": totals["general"]},
        )
    return flows


def _table_inputs(table: TrafficTable) -> list[Input]:
    return table.inputs("counts", *(("census",) if table.census else ("select", "classes")))


def record_emissions(
    context: Context, scope: Scope, road: Road, flows: dict[Part, Flow], level: Factors, slope: Block
) -> Emissions:
    """Record `emission.<pollutant>.<general or project>` on the `gradient_percent` of the block `slope`."""
    lanes = [_on_gradient(context, scope, road, lane, level, slope) for lane in road.lanes_by_id]
    emissions = {}
    for pollutant in EXHAUST:
        factors = [[lane[pollutant, vehicle] for vehicle in MOTOR_VEHICLES] for lane in lanes]
        for part, flow in flows.items():
            grams = np.einsum("lv,lvh->lh", [[factor.value for factor in lane] for lane in factors], flow.counts)
            at, total = scope.at("emission").at(pollutant), float(grams.sum())
            daily = at.add(
                part,
                total,
                "g/(km·day)",
                max(0, decimals_for(total, 3)) if total else 0,
                name=context.words[f"roads.{part}"],
                methods=["road_emission"],
                uses=[flow.hourly, *(factor for lane in factors for factor in lane), slope.input("gradient_percent")],
            )
            emissions[pollutant, part] = Emission(np.asarray(line_emission(pollutant, grams)), daily)
    return emissions


def _on_gradient(context: Context, scope: Scope, road: Road, lane: Lane, level: Factors, slope: Block) -> Factors:
    """On a slope, record `lanes.<lane>.gradient` and `lanes.<lane>.<pollutant>.<light or heavy>`."""
    words, percent = context.words, float(dict(slope)["gradient_percent"])
    if not percent:
        return level
    at = scope.at("lanes", words["roads.lanes"]).at(lane)
    uses = [slope.input("gradient_percent"), lane.input("travels" if lane.travels else "offset_m")]
    decimals = max(1, decimals_in(percent))
    gradient = at.add("gradient", lane.sign * percent, "%", decimals, name=words["roads.gradient"], uses=uses)
    if abs(percent) > STEEPEST_PERCENT:
        steep = gradient.printed.lstrip("-")
        scope.out_of_range("vehicle_gradient", words["roads.steep"].format(road=scope.names[-1], gradient=steep))
    return {
        (pollutant, vehicle): at.at(pollutant).add(
            vehicle,
            factor.value * gradient_factor(pollutant, vehicle, road.speed_km_h, gradient.value, context.tables),
            factor.unit,
            DECIMALS[pollutant],
            name=words[f"traffic.{vehicle}"],
            methods=["vehicle_gradient"],
            uses=[factor, gradient, road.input("speed_km_h")],
        )
        for (pollutant, vehicle), factor in level.items()
    }
