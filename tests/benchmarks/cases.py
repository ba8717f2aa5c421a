"""The cases. Each side takes a size and a scratch folder, and returns the work to be timed."""

from functools import partial
from typing import NamedTuple

from self_potential.algorithms.network import Method
from self_potential.tests.benchmarks import maps, networks, profiles, programs, sections, volumes


class Case(NamedTuple):
    title: str
    size: int
    ours: object
    baseline: object = None
    #: The greatest ratio to the baseline that is wanted.
    target: float = 0
    grows: bool = True


def _adjust(method, survey=networks.lines):
    return partial(networks.adjust, method, survey)


_GRID_LU, _LINES_LU = (partial(networks.factor, s) for s in (networks.grid, networks.lines))
CASES = [
    Case(
        "`qgis_process` adjustment, 100,000 readings", 100_000, programs.adjust, programs.copy, 2.2
    ),
    Case(
        "`qgis_process` import, 1,000,000 rows", 10**6, programs.import_book, programs.ogr2ogr, 1.5
    ),
    Case("`qgis_process` import, 100 books of 1,000 rows", 100_000, programs.import_campaign),
    Case("`qgis_process` comparison, 100,000 stations", 100_000, programs.compare),
    Case("`qgis_process` map sheet, 100,000 stations", 100_000, programs.sheet),
    Case("Least squares with errors, 1,000,000 readings", 1_000_000, _adjust(0), _LINES_LU, 2),
    Case(
        "The same with an offset on each of 200 lines",
        1_000_000,
        _adjust(0, networks.offset_lines),
        partial(networks.factor, networks.offset_lines),
        2,
    ),
    Case("Smooth L1, 100,000 readings", 100_000, _adjust(2), _LINES_LU, 60),
    Case("Robust, 100,000 readings", 100_000, _adjust(3), _LINES_LU, 60),
    *(
        Case(f"Sample survey, `{method.name}`", 500, _adjust(method, networks.sample), grows=False)
        for method in Method
    ),
    Case("Minimum curvature, 10,000 points, 500² cells", 10_000, maps.curvature, maps.gmt, 2),
    Case("Minimum curvature, 100,000 points, 1,000² cells", 100_000, maps.curvature, maps.gmt, 3),
    *(
        Case(f"{name}, 81 stations", 81, partial(profiles.interpret, method), grows=False)
        for name, method in profiles.METHODS.items()
    ),
    Case("Compact sources, 1,600 cells", 1600, sections.sources, sections.simpeg, 0.05),
    Case(
        "Permeability, 8,000 cells, per iteration", 8000, sections.permeability, sections.factor, 6
    ),
    Case("Volume under Tongariro, real data", 346, volumes.real, grows=False),
    Case("The same volume with 3,460 stations", 3460, volumes.real),
    Case("Volume of uniform ground, 250 m cells", 346, volumes.uniform, volumes.simpeg, 0.1, False),
    Case(
        "Starting QGIS with the plugin", 1, programs.start_with, programs.start_without, 1.05, False
    ),
    Case("Least squares with errors, full 224² grid", 100_000, _adjust(0, networks.grid), _GRID_LU),
    Case("Loops, 100,000 readings on lines", 100_000, partial(networks.loops, networks.lines)),
    Case("Loops, full 224² grid", 100_000, partial(networks.loops, networks.grid)),
    Case("Tying crossings, 100,000 readings", 100_000, networks.crossings),
    Case("Suggesting ties, 100,000 readings", 100_000, networks.ties),
    Case("Kriging, 100,000 points, 1,000² cells", 100_000, maps.kriging),
]
