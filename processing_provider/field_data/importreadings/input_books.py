"""The field books of one import: their files, their titles, and messages that name them."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ....algorithms.errors import InputError
from ....algorithms.i18n import format_list, tr
from ....algorithms.tables import Sheet, read_table
from ...toolkit.datasources.uri import same_file
from ...toolkit.inputs.sheets import read_dialect
from ...toolkit.job import Job
from ...toolkit.log import RunLog

#: The share of the progress bar that reading the files takes.
_READING_PROGRESS = 0.2


class InputBooks:
    """The files in INPUT and MORE_FILES, each taken once."""

    def __init__(self, job: Job) -> None:
        self._job = job
        paths: list[Path] = []
        for path in [job.args.path("INPUT"), *job.args.paths("MORE_FILES")]:
            if any(same_file(path, other) for other in paths):
                job.log.warn(tr("“{name}” is given twice, and was read once.", name=path.name))
            else:
                paths.append(path)
        #: The files, by their titles.
        self.paths = {_title(path, paths): path for path in paths}
        #: The titles of the field books that gave each warning.
        self._books_by_warning: dict[str, list[str]] = {}

    def sheets(self) -> dict[str, Sheet]:
        """Read the files. A setting that names a column holds for those that have the column."""
        dialect = read_dialect(self._job.args)
        share = _READING_PROGRESS / len(self.paths)
        sheets = {}
        for number, (title, path) in enumerate(self.paths.items()):
            with self.about(title):
                stage = self._job.log.stage(share * number, share * (number + 1))
                sheets[title] = read_table(path, dialect, stage)
        unmet_in_all = set.intersection(*(sheet.forget_unmet() for sheet in sheets.values()))
        if unmet_in_all:
            title, sheet = next(iter(sheets.items()))
            sheet.dialect = dialect
            with self.about(title):
                sheet.free()  # This raises an error that names the setting and lists the columns.
        return sheets

    @contextmanager
    def about(self, title: str) -> Iterator[RunLog]:
        """Yield a log for one field book. Among several, each message starts with its title."""
        if len(self.paths) == 1:
            yield self._job.log
            return
        self._job.log.check_cancelled()
        log = _BookLog(self._job.log.feedback, title)
        try:
            yield log
        except InputError as error:
            raise InputError(_with_titles(title, str(error))) from None
        for text in log.warnings:
            self._books_by_warning.setdefault(text, []).append(title)

    def warn(self) -> None:
        """Give each warning once, with the titles of all the field books to which it applies."""
        self._job.log.warn(
            *(
                _with_titles(format_list(books), text)
                for text, books in self._books_by_warning.items()
            )
        )


class _BookLog(RunLog):
    """The log of one field book, which keeps its warnings for `InputBooks.warn`."""

    def __init__(self, feedback: object, title: str) -> None:
        super().__init__(feedback)
        self._title = title

    def info(self, *messages: str) -> None:
        super().info(*(_with_titles(self._title, text) for text in messages))

    def warn(self, *messages: str) -> None:
        self.warnings += [text for text in dict.fromkeys(messages) if text not in self.warnings]


def _with_titles(books: str, text: str) -> str:
    return tr("{books}: {text}", books=books, text=text)


def _title(path: Path, paths: list[Path]) -> str:
    """Return a file's name, with as many of its folders as tell it from the other files."""
    parts = path.absolute().parts
    namesakes = [other.absolute().parts for other in paths if other.name == path.name]
    namesakes.remove(parts)
    depth = 1
    while any(other[-depth:] == parts[-depth:] for other in namesakes):
        depth += 1
    return "/".join(parts[-depth:])
