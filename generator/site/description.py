"""Records the figures with which a statement describes the project (事業の内容)."""

from generator.project.block import Block
from generator.project.context import Context
from generator.project.parts import Polygon
from generator.results.recorder import Recorder, Scope
from generator.site.crews import crews_of
from generator.site.roads import TRAFFIC
from generator.site.schema import WholeSite
from generator.site.works_schema import Works
from models.common.rounding import decimals_for
from models.site.structures import area_m2
from models.site.works import month_after
from models.traffic.counts import MOTOR_VEHICLES

AREA_FIGURES = 3


def record_description(context: Context, site: WholeSite, recorder: Recorder) -> None:
    scope = Scope(recorder, "", "project", (recorder.words["statement.project"],), terms="site")
    if site.site:
        _add_area(scope.at("site"), site.site, "boundary", site.site.boundary)
    for building in site.proper_buildings:
        _add_area(scope.at("buildings").at(building), building, "outline", building.outline)
    for key, works in (("works", site.works), ("operation_works", site.operation_works)):
        if works:
            _add_schedule(context, scope.at(key), works)
    for kind in TRAFFIC:
        for road in site.roads:
            if table := getattr(road, kind):
                traffic, on_road = context.read(table).traffic, scope.at(kind).at(road)
                counted = {str(vehicle): traffic.total(classes=(vehicle,)) for vehicle in MOTOR_VEHICLES}
                for key, number in {**counted, "all": traffic.total()}.items():
                    on_road.add(key, number, "vehicles", 0, uses=[table.input()])


def _add_area(scope: Scope, block: Block, key: str, outline: Polygon) -> None:
    area = area_m2(outline)
    scope.add("area", area, "m²", min(0, decimals_for(area, AREA_FIGURES)), uses=[block.input(key)])


def _add_schedule(context: Context, scope: Scope, works: Works) -> None:
    schedule, uses = context.read(works), works.inputs("schedule", "schedule_counts", "days_per_month", "working_hours")
    scope.add("months", schedule.months, "", 0, uses=[works.input("schedule")])
    rows = [
        {"machine": crew.machine.id, "area": crew.place.id, "shift": crew.shift, "at_once": crew.at_once.tolist()}
        for crew in crews_of(context, works)
        if crew.at_once.any()
    ]
    first = schedule.start or works.begins
    last = first and month_after(first, schedule.months - 1)
    content = {"rows": rows, "first": first and first.isoformat(), "last": last and last.isoformat()}
    scope.dataset("schedule", content, [*uses, *works.inputs("begins", "fleet")])
