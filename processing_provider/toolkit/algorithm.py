"""The base class of every algorithm: identity, help, and the translation of errors."""

from __future__ import annotations

import contextlib
import inspect
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputDefinition,
    QgsProcessingOutputHtml,
    QgsProject,
)
from qgis.PyQt.QtGui import QIcon

from ...algorithms.errors import SelfPotentialError
from ...algorithms.i18n import tr
from .arguments import Arguments, plain_values
from .compat import is_in_batch_dialog
from .help import read_help
from .main_thread import on_main_thread
from .parameters import is_table_file
from .reporting.titles import title

MANUAL = Path(__file__).resolve().parents[2] / "docs" / "html"
_LIBRARIES = {name: name for name in ("numpy", "scipy", "shapely", "pyproj", "matplotlib")}
_LIBRARIES["osgeo"] = "gdal"


class Described:
    """How an algorithm or a model appears in the toolbox, which follows from its folder.

    That folder is named by its id, and lies in the folder of its group. A group has an
    `icon.svg`, and a function `title` whose numbers keep the order of work.
    """

    def folder(self) -> Path:
        return Path(inspect.getfile(type(self))).parent

    def name(self) -> str:
        return self.folder().name

    def groupId(self) -> str:
        return self.folder().parent.name

    def group(self) -> str:
        return import_module(f"...{self.groupId()}", __name__).title()

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(self.folder().parent / "icon.svg")

    def tags(self) -> list[str]:
        return ["sp", "self-potential", "spontaneous potential", "geophysics"]

    def outputDefinitions(self) -> list[Any]:
        """The results viewer lists reports and figures as they are described here.

        QGIS's batch dialog fails as it lists an HTML result, so it is not told of any.
        """
        outputs = super().outputDefinitions()  # type: ignore[misc]
        outputs = [getattr(self, "pages", {}).get(o.name(), o) for o in outputs]
        return [o for o in outputs if o.type() != "outputHtml" or not is_in_batch_dialog(self)]

    def helpUrl(self) -> str:
        """A page for each algorithm, since Windows drops the anchor from a file's address."""
        return (MANUAL / f"{self.name()}.html").as_uri()

    def shortDescription(self) -> str:
        return read_help(self.folder()).summary()

    def shortHelpString(self) -> str:
        return read_help(self.folder()).html()


class Guarded:
    """How an algorithm or a model runs: as a `Job`, and with errors in a user's words.

    The work is the function `run` in `run.py` beside the class. That module, and with it the
    scientific libraries, is loaded at the first run.
    """

    #: Whether the whole run uses layers or a layout, and so cannot work in the background.
    needs_main_thread = False
    afterwards: Sequence[Callable[[], None]] = ()
    #: The arguments of the run that has been prepared, with the snapshots of its layers.
    _prepared: Arguments | None = None

    def checkParameterValues(self, parameters: dict, context: Any) -> tuple[bool, str]:
        """A side table may be a file that our reader understands and QGIS does not."""
        values = plain_values(parameters)
        for item in self.parameterDefinitions():  # type: ignore[attr-defined]
            name = item.name()
            if item.type() == "source" and name != "INPUT" and is_table_file(values.get(name)):
                del values[name]
        return super().checkParameterValues(values, context)  # type: ignore[misc]

    def preprocessParameters(self, parameters: dict) -> dict:
        """A dialog calls this before each run, which is the moment to name that run's pages."""
        context = QgsProcessingContext()
        context.setProject(QgsProject.instance())
        args = Arguments(self, parameters, context)
        args.take_snapshots()
        self.pages = {
            item.name(): QgsProcessingOutputHtml(item.name(), title(args, item.name()))
            for item in args.definitions()
            if item.type() == "fileDestination" and item.defaultFileExtension() in ("html", "pdf")
        }
        return parameters

    def prepareAlgorithm(self, parameters: dict, context: Any, feedback: Any) -> bool:
        """Take the snapshots of the input layers and load the libraries, in the main thread.

        QGIS calls this method there too, except for the steps of a model in older releases.
        """
        args = self._prepared = Arguments(self, parameters, context)
        on_main_thread(args.take_snapshots)
        on_main_thread(lambda: self._load_libraries(args))
        return True

    def _load_libraries(self, args: Arguments) -> None:
        """Import what the run needs. The run itself reports a missing library.

        A pybind11 module remembers the thread that loaded it. QGIS reuses its threads with new
        Python states, and aborts at the next such module (seen on 3.40, in the second run).
        """
        steps: Any = getattr(self, "childAlgorithms", dict)().values()
        owners = [self, *(step.algorithm() for step in steps)]
        modules = [f"{type(owner).__module__}.run" for owner in owners]
        if any(d.type() == "fileDestination" and args.given(d.name()) for d in args.definitions()):
            modules += ["matplotlib.backends.backend_agg", "matplotlib.figure", "contourpy"]
        for module in modules:
            with contextlib.suppress(ImportError):
                import_module(module)

    def processAlgorithm(self, parameters: dict, context: Any, feedback: Any) -> dict:
        if self._prepared is None:
            self.prepareAlgorithm(parameters, context, feedback)
        args: Any = self._prepared
        args.context, self._prepared = context, None
        try:
            if self.needs_main_thread:
                return on_main_thread(lambda: self._run(args, feedback))
            return self._run(args, feedback)
        except SelfPotentialError as error:
            message = str(error)
        except MemoryError:
            message = tr("The computer ran out of memory. Use fewer data or larger cells.")
        except ImportError as error:
            library = _LIBRARIES.get((error.name or "").split(".")[0])
            if library is None:
                raise
            message = tr(
                "The Python library {name} is missing from this QGIS. On Linux, install the "
                "package python3-{name}; on Windows, add it with OSGeo4W Setup; on macOS, "
                "use the official QGIS installer. Then restart QGIS.",
                name=library,
            )
        finally:
            args.snapshots.clear()  # They hold files open.
        raise QgsProcessingException(message)

    def _run(self, args: Arguments, feedback: Any) -> dict:
        from .job import Job

        work = import_module(".run", type(self).__module__).run
        with Job(args, feedback) as job:
            work(job)
        self.afterwards = job.afterwards
        return job.results


class Algorithm(Described, Guarded, QgsProcessingAlgorithm):
    """A subclass gives `title` and `define`."""

    #: Such as "1.2". The toolbox sorts by name, so this keeps the order of work.
    step = ""

    def title(self) -> str:
        raise NotImplementedError

    def displayName(self) -> str:
        return f"{self.step} {self.title()}"

    def define(self) -> list[Any]:
        """The parameters and results, in the order of the dialog."""
        raise NotImplementedError

    def flags(self) -> Any:
        if self.needs_main_thread:
            return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading
        return super().flags()

    def createInstance(self) -> Algorithm:
        return type(self)()

    def postProcessAlgorithm(self, context: Any, feedback: Any) -> dict:
        for step in self.afterwards:
            step()
        self.afterwards = ()
        return {}

    def initAlgorithm(self, configuration: Any = None) -> None:
        page = read_help(self.folder())
        for item in self.define():
            if isinstance(item, QgsProcessingOutputDefinition):
                self.addOutput(item)
            else:
                item.setHelp(page.parameter(item.name()))
                self.addParameter(item)
