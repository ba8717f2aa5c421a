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

#: The loops close worse if the error that they imply grows by the first factor plus the second
#: over the number of loops, since a few loops vary much by chance. Both are empirical.
_WORSE_FACTOR, _FEW_LOOPS_MARGIN = 1.2, 1.5
#: An implied error of up to this many mV gets no warning (empirical).
_NEGLIGIBLE_ERROR = 0.1
#: The report names this many of the lines of a loop.
_MAX_LISTED_LINES = 4


@dataclass(frozen=True)
class Closures:
    """For each loop: its closure in mV before and after, its number of readings, and its lines."""

    before: Array
    after: Array
    readings: Array
    lines: list[str]

    def error_per_reading(self) -> tuple[float, float]:
        """Return the RMS of closure / √(number of readings) in mV, before and after."""
        before = np.sqrt(np.mean(self.before**2 / self.readings))
        after = np.sqrt(np.mean(self.after**2 / self.readings))
        return before, after


def loop_closures(job: Job, table: Table, corrected: Array) -> Closures | str:
    """Return the closures, or a sentence on why there are none. Warn if they have grown."""
    if table.kind is None:
        return tr("The readings have no geometry, so their loops were not traced.")
    try:
        # What is amiss with the network is for the adjustment to say.
        survey = Measurements(job.args, RunLog(None), table=table)
        settings = Settings(offsets=Offsets.NONE)
        progress = job.log.stage(0.5, 0.7)
        result = adjust_network(survey.network, survey.readings, None, settings, progress)
    except InputError as error:
        return tr("The loops could not be traced. {why}", why=error)
    loops = find_loops(result, job.log.stage(0.7, 0.8))
    if not len(loops):
        return tr("There are no loops, so nothing tests the correction.")
    sign = np.where(loops.leaves == survey.network.rear[loops.reading], 1.0, -1.0)
    after = np.add.reduceat(sign * corrected[survey.rows][loops.reading], loops.start[:-1])
    lines = survey.reading_lines()
    names = [
        format_list(
            dict.fromkeys(lines[i] for i in readings.tolist() if lines[i]), _MAX_LISTED_LINES
        )
        for readings in np.split(loops.reading, loops.start[1:-1])
    ]
    closures = Closures(loops.closure, after, np.diff(loops.start), names)
    error_before, error_after = closures.error_per_reading()
    allowed = (_WORSE_FACTOR + _FEW_LOOPS_MARGIN / len(loops)) * error_before
    if error_after > max(allowed, _NEGLIGIBLE_ERROR):
        job.log.warn(
            tr(
                "The loops close worse after the correction. Make sure that the checks were read "
                "with the leads connected as in the survey, and that the field book was not "
                "corrected already."
            )
        )
    return closures
