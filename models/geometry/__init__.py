"""Places on the ground: grids, boundaries, and the highest point of a surface."""
