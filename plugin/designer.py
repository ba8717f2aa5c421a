"""The entry that opens one of our models in the designer, in the toolbox's right-click menu.

It rests on Processing's own Python modules, which are no stable interface. Without them there
is no entry, and all else works.
"""

from __future__ import annotations

from typing import Any

from ..algorithms.i18n import tr
from ..processing_provider.models import Workflow


class DesignerEntry:
    """Registers the menu entry, if Processing allows, until `remove` is called."""

    def __init__(self) -> None:
        self.action: Any = None
        try:
            from processing.gui.ProviderActions import ProviderContextMenuActions

            action = _action()
            self._menu = ProviderContextMenuActions
            self._menu.registerProviderContextMenuActions([action])
        except Exception:  # A module that has moved or changed may fail in any way.
            return
        self.action = action

    def remove(self) -> None:
        if self.action is not None:
            self._menu.deregisterProviderContextMenuActions([self.action])


def _action() -> Any:
    from processing.gui.ContextAction import ContextAction

    class OpenInDesigner(ContextAction):
        def isEnabled(self) -> bool:
            return isinstance(self.itemData, Workflow) and _dialog() is not None

        def execute(self) -> Any:
            # A copy with no file, so that saving cannot replace the plugin's own model.
            dialog = _dialog().create(self.itemData.editable())
            dialog.show()
            return dialog

    action = OpenInDesigner()
    action.name = tr("Open a copy in the model designer…")
    return action


def _dialog() -> Any:
    """Return the class of the model designer, or None if it cannot be imported."""
    try:
        from processing.modeler.ModelerDialog import ModelerDialog
    except Exception:
        return None
    return ModelerDialog
