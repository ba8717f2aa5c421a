"""Algorithms as the desktop runs them: as tasks, in worker threads that come and go."""

from qgis import core
from qgis.PyQt.QtCore import QEventLoop, QThreadPool

from . import gis


def retire_workers():
    """What Qt does to a worker thread that has been idle for 30 s."""
    manager = core.QgsApplication.taskManager()
    getattr(manager, "threadPool", QThreadPool.globalInstance)().waitForDone()


def run_as_task(name, project=None, meanwhile=None, **parameters):
    """`meanwhile` is called in the main thread once the task is prepared, before it works."""
    context, log, loop, ended = core.QgsProcessingContext(), gis.Log(), QEventLoop(), []
    context.setProject(project)
    values = {k: str(v) if hasattr(v, "suffix") else v for k, v in parameters.items()}
    task = core.QgsProcessingAlgRunnerTask(gis.algorithm(name), values, context, log)
    task.executed.connect(lambda *result: (ended.extend(result), loop.quit()))
    if meanwhile:
        meanwhile()
    core.QgsApplication.taskManager().addTask(task)
    if not ended:
        loop.exec()
    assert ended[0], log.textLog()
    return gis.opened(ended[1], context, log)
