"""A box for numbers such as 1e-06, which QGIS's own would show as 0.000001000000."""

from __future__ import annotations

from typing import Any

from qgis.gui import (
    QgsAbstractProcessingParameterWidgetWrapper,
    QgsFilterLineEdit,
    QgsGui,
    QgsProcessingGui,
)

from ...algorithms.i18n import tr
from .compat import is_null

_handed_over: list[Any] = []


def hand_over(widget: Any) -> Any:
    """Keep the Python object of a widget that `createWidget` returns alive for good.

    QGIS wraps that widget in a new Python object, and lets go of the first. The widget still
    points at the first, and as it is destroyed it would mark as deleted whichever object had
    taken that memory, such as a widget of the next dialog.
    """
    _handed_over.append(widget)
    return widget


class _Wrapper(QgsAbstractProcessingParameterWidgetWrapper):
    def createWidget(self) -> Any:
        box = QgsFilterLineEdit()
        box.setPlaceholderText(tr("Not set. Such as 2.5e-6"))
        box.setToolTip(self.parameterDefinition().toolTip())
        box.textChanged.connect(lambda _: self.widgetValueHasChanged.emit(self))
        return hand_over(box)

    def setWidgetValue(self, value: Any, context: Any) -> None:
        is_number = isinstance(value, (int, float))
        self.wrappedWidget().setText(
            f"{value:.12g}" if is_number else "" if is_null(value) else str(value)
        )

    def widgetValue(self) -> Any:
        """A comma may be the decimal mark. What is no number goes on, to be refused by name."""
        text = self.wrappedWidget().text().strip()
        try:
            return float(text.replace(",", ".").replace("−", "-"))
        except ValueError:
            return text or None


class OwnWidget:
    """What a dialog finds in a parameter's metadata, and calls to get its widget."""

    #: The subclass of QGIS's widget wrapper that is to be used.
    wrapper: Any

    def __new__(cls, parameter: Any, dialog: Any, *_: Any, **__: Any) -> Any:
        if hasattr(dialog, "childId"):
            # The model designer needs QGIS's own, which can take the value of another step.
            make = QgsGui.processingGuiRegistry().createModelerParameterWidget
            wrapper = make(dialog.model, dialog.childId, parameter, dialog.context)
        else:
            kinds = QgsProcessingGui.WidgetType
            is_batch = "Batch" in type(dialog).__name__
            wrapper = cls.wrapper(parameter, kinds.Batch if is_batch else kinds.Standard)
        wrapper.setDialog(dialog)
        return wrapper


class NumberBox(OwnWidget):
    wrapper = _Wrapper
