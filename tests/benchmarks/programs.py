"""Whole runs of qgis_process, from a clone in an empty profile."""

import sys

import numpy as np

from self_potential.tests.benchmarks import networks
from support import surveys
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


def import_campaign(size, folder):
    """Books of 1,000 rows that each number from 1, and start where the last one ended."""
    rng, files = np.random.default_rng(0), [f"day{day}.csv" for day in range(size // 1000)]
    for day, file in enumerate(files):
        x = np.arange(999)[:: 1 - 2 * (day % 2)]
        x, y = np.r_[x[0], x], np.r_[day - 1, np.full(999, day)]
        place = 20 * np.c_[x, y] + 5e5 + rng.normal(0, 0.5, (1000, 2))
        steps = ["", *rng.normal(0, 5, 999).round(1)]
        rows = (f"{n + 1},{e:.1f},{s:.1f},{v}" for n, ((e, s), v) in enumerate(zip(place, steps)))
        (folder / file).write_text("\n".join(["Station,X,Y,dV (mV)", *rows]))
    profile, more = Profile(folder).with_clone(), [f"MORE_FILES={file}" for file in files[1:]]
    settings = f"INPUT={files[0]} CRS=EPSG:32620 OUTPUT=in.gpkg".split()
    return lambda: profile.call(
        PROGRAM, "run", "selfpotential:importreadings", "--", *settings, *more
    )


def compare(size, folder):
    rng, side = np.random.default_rng(0), round(size**0.5)
    places, profile = 20.0 * np.indices((side, side)).reshape(2, -1).T, Profile(folder).with_clone()
    for name in ("old", "new"):
        value = surveys.peaks_at(places / 20, side) + rng.normal(0, 1, len(places))
        np.savetxt(folder / "t.xyz", np.c_[places + 5e5 + rng.normal(0, 1.5, places.shape), value])
        profile.run(
            "selfpotential:importstations", INPUT="t.xyz", CRS="EPSG:32620", OUTPUT=f"{name}.gpkg"
        )
    return lambda: profile.run(
        "selfpotential:comparesurveys", INPUT="new.gpkg", BEFORE="old.gpkg", OUTPUT="change.gpkg"
    )


def sheet(size, folder):
    side, profile = round(size**0.5), Profile(folder).with_clone()
    places = 20.0 * np.indices((side, side)).reshape(2, -1).T
    np.savetxt(folder / "t.xyz", np.c_[places + 5e5, surveys.peaks_at(places / 20, side)])
    profile.run("selfpotential:importstations", INPUT="t.xyz", CRS="EPSG:32620", OUTPUT="s.gpkg")
    profile.run("selfpotential:gridpotential", INPUT="s.gpkg", OUTPUT="m.tif", CONTOURS="c.gpkg")
    layers = {"RASTER": "m.tif", "STATIONS": "s.gpkg", "CONTOURS": "c.gpkg"}

    def work():
        profile.run("selfpotential:mapsheet", **layers, OUTPUT="sheet.pdf")
        print(
            f"The sheet has {(folder / 'sheet.pdf').stat().st_size / 1e6:.2g} MB", file=sys.stderr
        )

    return work
