"""The stages of the works and the time bands of a plant, each with its limit on the boundary."""

from collections.abc import Sequence
from dataclasses import replace

from generator.chapters.on_site.prediction import Case, Field, Prediction
from generator.chapters.on_site.schema import FactoryLimits, Stage
from generator.results.records import Level
from models.common.provenance import Standing
from models.evaluation.limits import Limit

RANGES = "factory_ranges"


def stage_case(prediction: Prediction, stage: Stage, statistic: str) -> Case:
    limits = prediction.context.limits(f"construction_{prediction.factor}", "boundary")
    return Case(stage.id, stage.label, prediction.word(statistic), limits, is_stage=True)


def band_case(prediction: Prediction, band: str, statistic: str, limits: Sequence[Limit] = ()) -> Case:
    name = prediction.word(f"band.{band}")
    return Case(band, name, prediction.word(statistic, band=name), list(limits))


def by_band(
    prediction: Prediction, bands: Sequence[str], limits: FactoryLimits | None, plant: Field
) -> dict[str, Field]:
    """Records the boundary in each band in which anything runs. Bands with the same sources are worked out once."""
    running = {band: tuple(it for it in plant.emitters if band in it.runs) for band in bands}
    fields = {emitters: replace(plant, emitters=emitters) for emitters in running.values()}
    statistic = f"{prediction.factor}.by_band"
    cases = [
        (band_case(prediction, band, statistic, _limit(prediction, limits, band)), fields[emitters])
        for band, emitters in running.items()
        if emitters
    ]
    prediction.on_boundary(cases)
    return {case.key: field for case, field in cases}


def _limit(prediction: Prediction, limits: FactoryLimits | None, band: str) -> list[Limit]:
    if not limits:
        return []
    figure, name = limits.bands[band].limit_db, prediction.word(f"band.{band}")
    if limits.zone:
        prediction.section.cite(RANGES)
        row = {"factor": prediction.factor, "zone": f"zone_{limits.zone}", "band": band}
        low, high = (prediction.context.tables[RANGES].number(end, **row) for end in ("lowest_db", "highest_db"))
        if not low <= figure <= high:
            level, code = (Level.WARNING, "on_site_looser") if figure > high else (Level.NOTE, "on_site_stricter")
            key = limits.input(band, "limit_db").path
            prediction.section.find(level, code, key=key, figure=figure, zone=limits.zone, low=low, high=high)
    limit = Limit(
        id="regulation",
        subject=f"factory_{prediction.factor}",
        statistic=band,
        name=limits.name or prediction.word("regulation"),
        figure=str(figure),
        unit="dB",
        wording=prediction.word("in_zone" if limits.zone else "in_band", zone=limits.zone, band=name, figure=figure),
        source=limits.source,
        standing=Standing.SUPPLIED,
        judged_decimals=0,
    )
    return [prediction.context.as_judged(limit)]
