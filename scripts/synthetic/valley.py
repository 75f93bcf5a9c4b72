"""Writes the ground of examples/landfill. The valley is invented.

python scripts/synthetic/valley.py
"""

from pathlib import Path

import numpy as np
import rasterio

LANDFILL = Path(__file__).resolve().parents[2] / "examples" / "landfill"
ORIGIN_X_M, ORIGIN_Y_M, ZONE_9 = 44_400, -20_900, "EPSG:6677"
DOWN_THE_VALLEY = np.array([0.55, -0.835])
GROUND_REACH_M, CELL_M = 2000, 20


def elevation_m(east: np.ndarray, north: np.ndarray) -> np.ndarray:
    """The floor falls to the south-east, between two ridges with spurs."""
    along = east * DOWN_THE_VALLEY[0] + north * DOWN_THE_VALLEY[1]
    across = north * DOWN_THE_VALLEY[0] - east * DOWN_THE_VALLEY[1]
    sides = 1 - np.exp(-((across / 560) ** 2))
    spurs = 22 * np.sin(along / 170 + across / 400) + 14 * np.cos(across / 230 - along / 310)
    head = 70 * np.exp(-(((along + 1000) / 480) ** 2))
    return 120 - 0.025 * along + head + (125 + spurs) * sides


def write_ground() -> None:
    side = np.arange(-GROUND_REACH_M + CELL_M / 2, GROUND_REACH_M, CELL_M)
    decimetres = np.rint(10 * elevation_m(*np.meshgrid(side, side[::-1]))).astype(np.int16)
    place = rasterio.Affine(CELL_M, 0, ORIGIN_Y_M - GROUND_REACH_M, 0, -CELL_M, ORIGIN_X_M + GROUND_REACH_M)
    layout = {"width": len(side), "height": len(side), "count": 1, "dtype": "int16", "crs": ZONE_9, "transform": place}
    with rasterio.open(LANDFILL / "ground_synthetic.tif", "w", compress="deflate", predictor=2, **layout) as image:
        image.write(decimetres, 1)
        image.scales = [0.1]


if __name__ == "__main__":
    write_ground()
