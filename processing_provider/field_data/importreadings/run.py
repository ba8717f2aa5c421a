"""Read the field books, place them in a CRS, join them, and write their readings."""

from __future__ import annotations

from ....algorithms.fieldbook import Survey, join_books
from ...toolkit.job import Job
from .. import books
from .input_books import InputBooks
from .placing import placed_books


def run(job: Job) -> None:
    inputs = InputBooks(job)
    placed, frame = placed_books(job, inputs)
    surveys: dict[str, Survey] = {}
    for title in list(placed):
        job.log.progress(0.3 + 0.2 * len(surveys) / len(inputs.paths))
        with inputs.about(title) as log:
            surveys[title] = books.pair(job, log, placed.pop(title), frame.to_metres)
    inputs.warn()
    campaign = join_books(surveys, job.args.optional("JOIN_TOLERANCE"))
    job.log.info(*campaign.notes)
    job.log.warn(*campaign.warnings)
    ends, columns = books.measurements(job, campaign, frame, frame.wrapped)
    del surveys, campaign  # A long book would double the memory that writing takes.
    books.write(job, frame.crs, ends, columns)
