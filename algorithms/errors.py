"""The one family of errors that the plugin raises."""

__all__ = ["Cancelled", "InputError", "SelfPotentialError"]


class SelfPotentialError(Exception):
    """A failure whose message names the cause and the cure."""


class InputError(SelfPotentialError, ValueError):
    """The data or the settings cannot be used as they are."""


class Cancelled(SelfPotentialError):
    """Raised by a progress callback to stop a run."""
