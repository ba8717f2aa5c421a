"""Writes to several destinations, made together or not at all."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import ExitStack
from typing import Callable


class PendingWrite:
    """A write to one destination, in steps that let several writes succeed or fail together."""

    def prepare(self) -> None:
        """Do all that is slow or likely to fail, with nothing that a reader could see."""

    def apply(self) -> None:
        """Show the new content, in a way that `undo` can reverse."""

    def commit(self) -> None:
        """Take the step that cannot be reversed, if there is one."""

    def undo(self) -> None:
        """Go back to the old content from any point, unless `commit` has ruled that out."""

    def close(self) -> None:
        """Remove the staged files, whatever happened."""


def write_together(writes: Sequence[PendingWrite], check_cancelled: Callable[[], None]) -> None:
    """Carry out all the writes, or undo them all. Cancel is heard until the first is applied."""
    with ExitStack() as undoing:
        for pending in writes:
            check_cancelled()
            undoing.callback(pending.undo)
            pending.prepare()
        check_cancelled()
        for pending in writes:
            pending.apply()
        for pending in writes:
            pending.commit()
        undoing.pop_all()
