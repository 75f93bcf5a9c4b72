"""Hours of shade from one building on a 201 × 201 grid, at steps of a minute, against pybdshadow.

pybdshadow casts the shadow at the middle of each step, and its own `cal_shadowcoverage` counts them on the grid.
The building is invented.
"""

import sys
import warnings
from datetime import datetime, timedelta
from importlib.util import find_spec

import numpy as np
import shapely

from benchmarks.measure import Figure, report, timed
from models.common.arrays import FloatArray
from models.shadow.hours import Day, shade_hours
from models.shadow.prism import Prism

LONGITUDE, DAY, SOLSTICE = 135.0, Day(35.0), datetime(2025, 12, 22)
STEP_S, PLANE_M = 60, 4.0
BUILDING = Prism.of([(-40, -20), (40, -20), (40, 30), (10, 30), (10, 5), (-40, 5)], 35)
# Set off from whole metres, so that no point lies on a wall.
EAST, NORTH = np.meshgrid(np.linspace(-200, 200, 201) + 0.3, np.linspace(-30, 170, 201) + 0.3)


def ours() -> FloatArray:
    return shade_hours([BUILDING], EAST, NORTH, DAY, PLANE_M, STEP_S)


def theirs() -> tuple[float, FloatArray]:
    """The seconds that pybdshadow takes once its inputs are made, and its hours. It gives none inside the building."""
    import geopandas
    import pandas
    import pybdshadow
    import pyproj
    import suncalc

    plane = pyproj.Proj(proj="aeqd", lon_0=LONGITUDE, lat_0=DAY.latitude_deg, datum="WGS84")
    outline = np.column_stack(plane(*shapely.get_coordinates(BUILDING.footprint).T, inverse=True))
    buildings = geopandas.GeoDataFrame(
        {"building_id": [0], "height": [BUILDING.height_m]}, geometry=[shapely.Polygon(outline)]
    )
    row, column = np.indices(EAST.shape).reshape(2, -1)
    points = shapely.points(*plane(EAST.ravel(), NORTH.ravel(), inverse=True))
    grid = geopandas.GeoDataFrame({"LONCOL": column, "LATCOL": row}, geometry=points)

    # True noon is when pybdshadow's own sun is due south.
    near_noon = [SOLSTICE + timedelta(hours=12 - LONGITUDE / 15, seconds=second) for second in range(-600, 600)]
    noon = min(near_noon, key=lambda time: abs(suncalc.get_position(time, LONGITUDE, DAY.latitude_deg)["azimuth"]))
    start = noon + timedelta(hours=DAY.first_hour - 12)
    times = [start + timedelta(seconds=(step + 0.5) * STEP_S) for step in range(DAY.steps(STEP_S))]

    def work() -> geopandas.GeoDataFrame:
        cast = [pybdshadow.bdshadow_sunlight(buildings, time, ground=PLANE_M).assign(date=time) for time in times]
        shadows = pandas.concat(cast).assign(height=PLANE_M)
        return pybdshadow.cal_shadowcoverage(shadows, buildings, grid, roof=False, precision=STEP_S)

    seconds, counted = timed(work)
    hours = np.full(EAST.shape, np.nan)
    hours[counted["LATCOL"], counted["LONCOL"]] = counted["time"] / 3600
    return seconds, hours


def main() -> int:
    if not find_spec("pybdshadow"):
        print('This benchmark needs pybdshadow. Install it: pip install ".[benchmarks]"', file=sys.stderr)
        return 1
    seconds, hours = min((timed(ours) for _ in range(3)), key=lambda run: run[0])
    with warnings.catch_warnings(action="ignore"):
        their_seconds, their_hours = theirs()
    shaded = ~np.isnan(their_hours) & ((hours > 0) | (their_hours > 0))
    apart = np.rint(np.abs(hours - their_hours)[shaded] * 3600 / STEP_S)
    ratio, close = their_seconds / seconds, 100 * float((apart <= 1).mean())
    return report(
        Figure(f"{hours.size:,} points, {DAY.steps(STEP_S)} steps", f"{seconds:.3f} s, against {their_seconds:.1f} s"),
        Figure("Times pybdshadow", f"{ratio:,.0f}", "20 or more", ratio >= 20),
        Figure(
            "Shaded points that agree within a step", f"{close:.2f} % of {apart.size:,}", "99 % or more", close >= 99
        ),
        Figure("Difference in steps", f"{apart.mean():.2f} on average, {apart.max():.0f} at most"),
    )


if __name__ == "__main__":
    sys.exit(main())
