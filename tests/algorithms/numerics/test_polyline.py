import numpy as np
import pytest
from shapely.geometry import LineString, Point

from self_potential.algorithms.numerics.polyline import Polyline


@pytest.mark.parametrize("seed", range(5))
def test_projection_agrees_with_shapely(seed):
    rng = np.random.default_rng(seed)
    vertices = np.cumsum(rng.normal(2, 9, (40, 2)), axis=0)
    points = vertices[rng.integers(40, size=60)] + rng.normal(0, 3, (60, 2))
    distance, gap = Polyline(vertices).project(points)
    line = LineString(vertices)
    assert gap == pytest.approx([line.distance(Point(point)) for point in points])
    assert distance == pytest.approx([line.project(Point(point)) for point in points])
