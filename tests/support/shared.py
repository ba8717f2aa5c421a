"""Reference data, read in place from beside the checkout."""

import csv
import json
from pathlib import Path

import numpy as np
import pytest

from self_potential.algorithms.network import build_network

ROOT = Path(__file__).resolve().parents[2]


def data(name):
    path = ROOT.parent / "shared" / "data" / name
    if not path.exists():
        pytest.skip(f"the reference data {name} is not in ../shared/data")
    return path


def table(name):
    with data(name).open(newline="") as file:
        return list(csv.DictReader(file))


def columns(name, *fields):
    return np.array([[float(row[field]) for field in fields] for row in table(name)]).T


def tongariro():
    """The network, its noisy readings, and the published potential of each station."""
    features = json.loads(data("tongariro/measurements.geojson").read_text())["features"]
    ends = np.array([feature["geometry"]["coordinates"] for feature in features])
    rear, front, value = (
        [feature["properties"][key] for feature in features] for key in ("rear", "front", "dv_mv")
    )
    network = build_network(ends[:, 0], ends[:, 1], rear, front)
    truth = {row["station"]: float(row["sp_mv"]) for row in table("tongariro/stations.csv")}
    return network, np.array(value), np.array([truth[name] for name in network.names])
