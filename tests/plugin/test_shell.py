import sys
from types import SimpleNamespace

import pytest
from qgis import core
from qgis.PyQt.QtWidgets import QMenu

from self_potential.plugin.menu import Menu, add_basemap
from self_potential.plugin.sample_project import add_layers, make_sample
from support.installed import Profile

CYCLE = """
import sys
sys.path[:0] = ["plugins", "/usr/share/qgis/python/plugins"]
from types import SimpleNamespace
from qgis.core import QgsApplication
from qgis.PyQt.QtWidgets import QMenu
application = QgsApplication([], True)
application.initQgis()
import self_potential
menu, registry = QMenu(), application.processingRegistry()
for _ in range(2):
    plugin = self_potential.classFactory(SimpleNamespace(pluginMenu=lambda: menu))
    plugin.initGui()
    print(len(menu.actions()), len(registry.algorithms()))
    plugin.unload()
    print(len(menu.actions()), len(registry.algorithms()))
from processing.gui.ProviderActions import ProviderContextMenuActions
print(ProviderContextMenuActions.actions, [m for m in ("scipy", "matplotlib") if m in sys.modules])
"""


def test_enabling_is_light_and_disabling_leaves_nothing(tmp_path):
    printed = Profile(tmp_path).with_clone().call(sys.executable, "-c", CYCLE)
    assert printed.splitlines()[-5:] == ["1 31", "0 0", "1 31", "0 0", "[] []"]


@pytest.fixture
def project(provider):
    core.QgsProject.instance().clear()
    yield core.QgsProject.instance()
    core.QgsProject.instance().clear()


def test_the_sample_project_and_its_basemap(project, tmp_path):
    layers = add_layers(project, make_sample(tmp_path))
    add_basemap()
    add_basemap()
    assert all(layer.isValid() for layer in layers)
    kinds = [layer.renderer().type() for layer in layers[:2]]
    assert kinds == ["hillshade", "singlebandpseudocolor"]
    names = [node.name() for node in project.layerTreeRoot().children()]
    assert names[-3:] == ["SP map", "DEM", "OpenStreetMap"]


def test_only_models_offer_the_designer(provider):
    plugins = QMenu()
    menu = Menu(SimpleNamespace(pluginMenu=lambda: plugins))
    for name, offered in (("maptosources", True), ("fitbodies", False)):
        menu._designer.action.setData(provider.algorithm(name), None)
        assert menu._designer.action.isEnabled() == offered
    menu.remove()
    copy = provider.algorithm("maptosources").editable()
    assert (copy.sourceFilePath(), sorted(copy.childAlgorithms())) == ("", ["extract", "fit"])


@pytest.mark.slow
def test_it_loads_without_the_python_modules_of_processing(tmp_path):
    blocked = """
import sys
class Moved:
    def find_spec(self, name, *_):
        if name.startswith(("processing.gui", "processing.modeler")):
            raise ImportError(name)
sys.meta_path.insert(0, Moved())
"""
    script = blocked + CYCLE[: CYCLE.index("from processing")]
    printed = Profile(tmp_path).with_clone().call(sys.executable, "-c", script)
    assert printed.splitlines()[-4:] == ["1 31", "0 0", "1 31", "0 0"]


#: The start of a script that loads the plugin into a stand-in for the desktop.
DESKTOP = """
import os, sys, time
sys.path[:0] = ["plugins", "/usr/share/qgis/python/plugins"]
from types import SimpleNamespace
import qgis.utils
from qgis.core import QgsApplication
from qgis.PyQt.QtWidgets import QMenu
application = QgsApplication([], True)
application.initQgis()
menu = QMenu()
qgis.utils.iface = SimpleNamespace(
    pluginMenu=lambda: menu,
    **dict.fromkeys(["mainWindow", "mapCanvas", "activeLayer"], lambda: None)
)
import self_potential
plugin = self_potential.classFactory(qgis.utils.iface)
plugin.initGui()
"""

#: Each line that this prints starts with the name of the check that it belongs to.
DIALOGS = """
from processing.core.ProcessingResults import resultsList
from processing.gui.AlgorithmDialog import AlgorithmDialog
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from qgis.gui import QgsMapCanvas
for name, key in (("adjustnetwork", "REPORT"), ("fieldbooktomap", "adjust:Report")):
    algorithm = plugin.provider.algorithm(name)
    dialog = BatchAlgorithmDialog(algorithm.create())
    (getattr(dialog, "loadHTMLResults", None) or dialog.loadHtmlResults)({key: "r.html"}, 0)
    outputs = [output.name() for output in algorithm.outputDefinitions()]
    print("batch:", key in outputs, vars(resultsList))

canvas = QgsMapCanvas()
qgis.utils.iface.mapCanvas, qgis.utils.iface.messageBar = lambda: canvas, lambda: None
qgis.utils.iface.browserModel = lambda: None
algorithm = plugin.provider.algorithm("forwardflow")
batch, dialog = BatchAlgorithmDialog(algorithm.create()), AlgorithmDialog(algorithm.create())
wrappers = dialog.mainWidget().wrappers
wrapper = wrappers["PERMEABILITY"]
shown = wrapper.wrappedWidget().text()
wrapper.wrappedWidget().setText("2,5e-9")
print("numbers:", shown, wrapper.parameterValue(), wrappers["FLUX"].parameterValue())

books = [os.path.abspath(name) for name in ("b.txt", "a.csv", "c.dat")]
for book in books:
    with open(book, "w") as file:
        file.write("station sp")
for name in ("importreadings", "fieldbooktomap"):
    algorithm = plugin.provider.algorithm(name)
    batch, dialog = BatchAlgorithmDialog(algorithm.create()), AlgorithmDialog(algorithm.create())
    dialog.setParameters({"INPUT": books[0], "MORE_FILES": books})
    print("history:", dialog.mainWidget().wrappers["MORE_FILES"].parameterValue() == books)
sys.stdout.flush()
os._exit(0)
"""


@pytest.fixture(scope="module")
def dialogs(tmp_path_factory):
    """What the checks of the dialogs print, by check. They share one start of QGIS."""
    profile = Profile(tmp_path_factory.mktemp("dialogs")).with_clone()
    printed = {}
    for line in profile.call(sys.executable, "-c", DESKTOP + DIALOGS).splitlines():
        check, _, result = line.partition(": ")
        printed.setdefault(check, []).append(result)
    return printed


def test_a_batch_with_reports_ends_and_qgis_is_not_patched(dialogs):
    assert dialogs["batch"] == ["True {}"] * 2


def test_small_numbers_are_shown_and_typed_as_powers(dialogs):
    assert dialogs["numbers"] == ["1e-06 2.5e-09 None"]


def test_history_restores_every_book(dialogs):
    assert dialogs["history"] == ["True", "True"]


def test_qgis_4_is_offered_geotiff(provider):
    assert provider.supportedOutputRasterLayerFormatAndExtensions()[0] == ("GTiff", "tif")


IN_TURN = (
    DESKTOP
    + """
import gc
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject
from qgis.core import QgsProcessingContext, QgsProcessingParameterString
from self_potential.processing_provider.toolkit import file_list_box, number_box
parameter = QgsProcessingParameterString("A")
for box in (file_list_box.FileListBox, number_box.NumberBox):
    wrapper, dialog = box.wrapper(parameter), QMenu()
    widget = wrapper.createWrappedWidget(QgsProcessingContext())
    gc.collect()
    others = [QObject() for _ in range(100_000)]
    widget.setParent(dialog)
    sip.delete(dialog)
    print(sum(map(sip.isdeleted, others)))
sys.stdout.flush()
os._exit(0)
"""
)


def test_closing_a_dialog_with_our_widgets_harms_no_other(tmp_path):
    printed = Profile(tmp_path).with_clone().call(sys.executable, "-c", IN_TURN)
    assert printed.splitlines()[-2:] == ["0", "0"]


TASKS = (
    DESKTOP
    + """
from qgis import core
context, log = core.QgsProcessingContext(), core.QgsProcessingFeedback()
with open("book.csv", "w") as file:
    print("rear,front,dv_mv,x,y", "A,A,0,0,0", "A,B,1,50,0", "B,C,2,50,50", sep="\\n", file=file)
read = {"INPUT": "book.csv", "OUTPUT": "readings.gpkg"}
tie = {"INPUT": "readings.gpkg", "OUTPUT": "stations.gpkg", "REPORT": "ties.html"}
for name, parameters in (("importreadings", read), ("adjustnetwork", tie)):
    algorithm, ended = plugin.provider.algorithm(name), []
    task = core.QgsProcessingAlgRunnerTask(algorithm, parameters, context, log)
    task.executed.connect(lambda is_done, _: ended.append(is_done))
    print("scipy" in sys.modules, "matplotlib" in sys.modules)
    application.taskManager().addTask(task)
    while not ended:
        application.processEvents()
        time.sleep(0.01)
    assert ended[0], log.textLog()
sys.stdout.flush()
os._exit(0)
"""
)


@pytest.mark.slow
def test_libraries_are_loaded_before_a_background_run_starts(tmp_path):
    printed = Profile(tmp_path).with_clone().call(sys.executable, "-c", TASKS)
    assert printed.splitlines()[-2:] == ["True False", "True True"]
