"""The books of one import: their files, their titles, and messages that say which is meant."""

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


class InputBooks:
    def __init__(self, job: Job) -> None:
        self._job, paths = job, list[Path]()
        for path in [job.args.path("INPUT"), *job.args.paths("MORE_FILES")]:
            if any(same_file(path, other) for other in paths):
                job.log.warn(tr("“{name}” is given twice, and was read once.", name=path.name))
            else:
                paths.append(path)
        #: By title: the file's name, with as many of its folders as tell it from the others.
        self.paths = {_title(path, paths): path for path in paths}
        self._warned: dict[str, list[str]] = {}

    def sheets(self) -> dict[str, Sheet]:
        """A setting that names a column holds for the books that have such a column."""
        dialect, count, sheets = read_dialect(self._job.args), len(self.paths), {}
        for number, (title, path) in enumerate(self.paths.items()):
            with self.about(title):
                stage = self._job.log.stage(0.2 * number / count, 0.2 * (number + 1) / count)
                sheets[title] = read_table(path, dialect, stage)
        if set.intersection(*(sheet.forget_unmet() for sheet in sheets.values())):
            title, sheet = next(iter(sheets.items()))
            sheet.dialect = dialect
            with self.about(title):
                sheet.free()  # It names the setting, and the columns that there are.
        return sheets

    @contextmanager
    def about(self, title: str) -> Iterator[RunLog]:
        """Among several books, an error or a warning starts with the book that it is about."""
        if len(self.paths) == 1:
            yield self._job.log
            return
        self._job.log.check_cancelled()
        log = _BookLog(self._job.log.feedback, title)
        try:
            yield log
        except InputError as error:
            raise InputError(_said(title, str(error))) from None
        for text in log.warnings:
            self._warned.setdefault(text, []).append(title)

    def warn(self) -> None:
        """Give each of the books' warnings once."""
        self._job.log.warn(
            *(_said(format_list(books), text) for text, books in self._warned.items())
        )


class _BookLog(RunLog):
    """Holds its warnings back."""

    def __init__(self, feedback: object, title: str) -> None:
        super().__init__(feedback)
        self._title = title

    def info(self, *messages: str) -> None:
        super().info(*(_said(self._title, text) for text in messages))

    def warn(self, *messages: str) -> None:
        self.warnings += [text for text in dict.fromkeys(messages) if text not in self.warnings]


def _said(books: str, text: str) -> str:
    return tr("{books}: {text}", books=books, text=text)


def _title(path: Path, paths: list[Path]) -> str:
    own = path.absolute().parts
    others = [other.absolute().parts for other in paths if other.name == path.name]
    others.remove(own)
    depth = next(n for n in range(1, len(own) + 1) if all(o[-n:] != own[-n:] for o in others))
    return "/".join(own[-depth:])
