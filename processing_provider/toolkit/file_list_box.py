"""A box for a list of files.

QGIS's own restores only the files that it can open as layers. A run that was taken up again from
Processing's History then lost its field books in .txt files, without a word.
"""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.gui import QgsAbstractProcessingParameterWidgetWrapper
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QFileDialog,
    QHBoxLayout,
    QListWidget,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from ...algorithms.i18n import tr
from .compat import is_null
from .number_box import OwnWidget, hand_over

_VISIBLE_ROWS = 4


class FileList(QWidget):
    """Paths in the order of work, which dragging changes."""

    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self._list = QListWidget()
        self._list.setSelectionMode(QAbstractItemView.SelectionMode.ExtendedSelection)
        self._list.setDragDropMode(QAbstractItemView.DragDropMode.InternalMove)
        self._list.setFixedHeight(int((_VISIBLE_ROWS + 1.5) * self.fontMetrics().height()))
        self._list.model().rowsMoved.connect(lambda *_: self.changed.emit())
        buttons = QVBoxLayout()
        for text, action in ((tr("Add files…"), self._add), (tr("Remove"), self._remove)):
            button = QPushButton(text)
            button.setAutoDefault(False)
            button.clicked.connect(action)
            buttons.addWidget(button)
        buttons.addStretch()
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self._list)
        row.addLayout(buttons)

    def paths(self) -> list[str]:
        return [self._list.item(row).toolTip() for row in range(self._list.count())]

    def set_paths(self, paths: list[str]) -> None:
        self._list.clear()
        for row, path in enumerate(paths):
            self._list.addItem(f"{Path(path).name}  ({Path(path).parent})")
            self._list.item(row).setToolTip(path)
        self.changed.emit()

    def _add(self) -> None:
        paths = self.paths()
        folder = str(Path(paths[-1]).parent) if paths else ""
        chosen, _ = QFileDialog.getOpenFileNames(self, tr("Add files…"), folder)
        self.set_paths(list(dict.fromkeys([*paths, *chosen])))

    def _remove(self) -> None:
        kept = [not self._list.item(row).isSelected() for row in range(self._list.count())]
        self.set_paths([path for path, is_kept in zip(self.paths(), kept) if is_kept])


class _Wrapper(QgsAbstractProcessingParameterWidgetWrapper):
    def createWidget(self) -> Any:
        self._box = FileList()
        self._box.setToolTip(self.parameterDefinition().toolTip())
        self._box.changed.connect(lambda: self.widgetValueHasChanged.emit(self))
        # The outer widget loses its Python methods as it is handed over, so it must be plain.
        frame = QWidget()
        layout = QVBoxLayout(frame)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self._box)
        return hand_over(frame)

    def setWidgetValue(self, value: Any, context: Any) -> None:
        if is_null(value):
            value = []
        elif isinstance(value, str):
            # The batch dialog gives the list as one text, with semicolons between the paths.
            value = [value] if Path(value).exists() else value.split(";")
        self._box.set_paths([str(path) for path in value if path])

    def widgetValue(self) -> Any:
        return self._box.paths() or None


class FileListBox(OwnWidget):
    wrapper = _Wrapper
