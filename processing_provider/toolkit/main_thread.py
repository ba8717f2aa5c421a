"""Calls from a background run into QGIS's main thread.

Two things belong in the main thread. The project and its layers do, because the user can change
or remove them at any moment. So does anything that builds a CRS, which includes opening a layer:
QGIS caches each CRS together with PROJ objects of the thread that first built it. Qt retires an
idle worker thread after 30 s, and from then on every transformation with that CRS does nothing.
"""

from __future__ import annotations

import concurrent.futures
from typing import Callable, TypeVar

from qgis.PyQt.QtCore import QCoreApplication, QObject, Qt, QThread, pyqtSignal, pyqtSlot

Result = TypeVar("Result")

#: How many seconds a worker waits for the main thread. A desktop can be busy for a while, as when
#: it opens a project. A script that runs no event loop may never answer at all.
_WAIT_FOR_DESKTOP, _WAIT_FOR_SCRIPT = 30.0, 3.0


class _Receiver(QObject):
    """An object of the main thread, which runs the functions that other threads send."""

    sent = pyqtSignal(object, object)

    def __init__(self) -> None:
        super().__init__()
        #: Whether a call timed out, and the main thread has handled no event since.
        self.is_blocked = False
        self.sent.connect(self._run, Qt.ConnectionType.QueuedConnection)

    @pyqtSlot(object, object)
    def _run(self, function: Callable[[], object], future: concurrent.futures.Future) -> None:
        self.is_blocked = False
        if future.set_running_or_notify_cancel():
            try:
                future.set_result(function())
            except BaseException as error:
                future.set_exception(error)


# The provider imports this module as the plugin loads, which happens in the main thread.
_receiver = _Receiver()


def is_main_thread() -> bool:
    application = QCoreApplication.instance()
    return application is None or QThread.currentThread() == application.thread()


def on_main_thread(function: Callable[[], Result]) -> Result:
    """Run a short function in the main thread, and return its result or raise its error.

    A script may block the main thread while it waits for the worker. The function then runs in
    the calling thread after all, since waiting would never end.
    """
    if is_main_thread() or _receiver.is_blocked:
        return function()
    future: concurrent.futures.Future[Result] = concurrent.futures.Future()
    has_event_loop = QCoreApplication.instance().thread().loopLevel() > 0
    _receiver.sent.emit(function, future)
    concurrent.futures.wait([future], _WAIT_FOR_DESKTOP if has_event_loop else _WAIT_FOR_SCRIPT)
    if future.cancel():
        _receiver.is_blocked = True
        return function()
    return future.result()
