"""Changes to several destinations, made together or not at all."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import ExitStack
from typing import Callable


class PendingWrite:
    """One destination's way from its old content to the new."""

    def prepare(self) -> None:
        """Do all that is slow or likely to fail, with nothing that a reader could see."""

    def apply(self) -> None:
        """Show the new content, in a way that `undo` can reverse."""

    def commit(self) -> None:
        """Take the step that cannot be reversed, if there is one."""

    def undo(self) -> None:
        """Go back to the old content from any point, unless `commit` has ruled that out."""

    def close(self) -> None:
        """Remove the drafts, whatever happened."""


def write_together(changes: Sequence[PendingWrite], check_cancelled: Callable[[], None]) -> None:
    """Cancel is not heard once the first destination has been touched."""
    with ExitStack() as undoing:
        for change in changes:
            check_cancelled()
            undoing.callback(change.undo)
            change.prepare()
        check_cancelled()
        for change in changes:
            change.apply()
        for change in changes:
            change.commit()
        undoing.pop_all()
