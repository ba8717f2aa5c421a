"""How well the loops close before and after a correction, which is an independent test of it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....algorithms.errors import InputError
from ....algorithms.i18n import format_list, tr
from ....algorithms.network import Offsets, Settings, adjust_network, find_loops
from ....algorithms.numerics import Array
from ...toolkit.inputs.measurements import Measurements
from ...toolkit.inputs.table import Table
from ...toolkit.job import Job
from ...toolkit.log import RunLog


@dataclass(frozen=True)
class Closures:
    #: For each loop: mV before and after, its number of readings, and its lines.
    before: Array
    after: Array
    readings: Array
    lines: list[str]

    def per_reading(self) -> tuple[float, float]:
        """The RMS closure over the root of each loop's readings, before and after."""
        before, after = np.sqrt(
            np.mean(np.array([self.before, self.after]) ** 2 / self.readings, 1)
        )
        return before, after


def loop_closures(job: Job, table: Table, corrected: Array) -> Closures | str:
    """Or else why there are none."""
    if table.kind is None:
        return tr("The readings have no geometry, so their loops were not traced.")
    try:
        # What is amiss with the network is for the adjustment to say.
        survey = Measurements(job.args, RunLog(None), table=table)
        bare, progress = Settings(offsets=Offsets.NONE), job.log.stage(0.5, 0.7)
        result = adjust_network(survey.network, survey.readings, None, bare, progress)
    except InputError as error:
        return tr("The loops could not be traced. {why}", why=error)
    loops, lines = find_loops(result, job.log.stage(0.7, 0.8)), survey.reading_lines()
    if not len(loops):
        return tr("There are no loops, so nothing tests the correction.")
    sign = np.where(loops.leaves == survey.network.rear[loops.reading], 1.0, -1.0)
    after = np.add.reduceat(sign * corrected[survey.rows][loops.reading], loops.start[:-1])
    names = [
        format_list(dict.fromkeys(lines[i] for i in readings.tolist() if lines[i]), 4)
        for readings in np.split(loops.reading, loops.start[1:-1])
    ]
    closures = Closures(loops.closure, after, np.diff(loops.start), names)
    worse = closures.per_reading()
    if worse[1] > max((1.2 + 1.5 / len(loops)) * worse[0], 0.1):
        job.log.warn(
            tr(
                "The loops close worse after the correction. Check that the checks were read with "
                "the leads as in the survey, and that the book was not corrected already."
            )
        )
    return closures
