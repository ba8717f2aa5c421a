"""Whole runs of qgis_process, from a clone in an empty profile."""

import numpy as np

from self_potential.tests.benchmarks import networks
from support.installed import PROGRAM, Profile


def _with_readings(size, folder):
    network, readings = networks.lines(size)
    ends = 10 * np.c_[network.position[network.rear], network.position[network.front]] + 5e5
    rows = np.c_[np.arange(size) // 500, network.rear, network.front, readings.value, ends]
    heading = "line,rear,front,dv_mv,rear_x,rear_y,front_x,front_y"
    np.savetxt(
        folder / "book.csv", rows, "L%d,S%d,S%d,%.2f,%d,%d,%d,%d", header=heading, comments=""
    )
    return Profile(folder).with_clone()


def _importing(profile):
    return profile.run(
        "selfpotential:importreadings", INPUT="book.csv", CRS="EPSG:32620", OUTPUT="in.gpkg"
    )


def import_book(size, folder):
    profile = _with_readings(size, folder)
    return lambda: _importing(profile)


def ogr2ogr(size, folder):
    profile = _with_readings(size, folder)
    options = ("X_POSSIBLE_NAMES=front_x", "Y_POSSIBLE_NAMES=front_y", "AUTODETECT_TYPE=YES")
    words = "-overwrite -a_srs EPSG:32620 points.gpkg book.csv".split()
    return lambda: profile.call("ogr2ogr", *words, *(w for one in options for w in ("-oo", one)))


def adjust(size, folder):
    profile = _with_readings(size, folder)
    _importing(profile)
    return lambda: profile.run(
        "selfpotential:adjustnetwork", INPUT="in.gpkg", OUTPUT="s.gpkg", RESIDUALS="r.gpkg"
    )


def copy(size, folder):
    profile = _with_readings(size, folder)
    _importing(profile)
    return lambda: profile.run("native:savefeatures", INPUT="in.gpkg", OUTPUT="out.gpkg")


def _starting(profile):
    return lambda: profile.call(PROGRAM, "help", "native:buffer")


def start_with(_, folder):
    return _starting(Profile(folder).with_clone())


def start_without(_, folder):
    return _starting(Profile(folder))
