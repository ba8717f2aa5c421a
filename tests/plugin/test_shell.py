import sys
from types import SimpleNamespace

import pytest
from qgis import core
from qgis.PyQt.QtWidgets import QMenu

from self_potential.plugin.batch import repair_batch_dialog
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
    assert printed.splitlines()[-5:] == ["1 23", "0 0", "1 23", "0 0", "[] []"]


@pytest.fixture
def project(provider):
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
    assert names[-3:] == ["Potential map", "Terrain", "OpenStreetMap"]


def test_only_models_offer_the_designer(provider):
    plugins = QMenu()
    menu = Menu(SimpleNamespace(pluginMenu=lambda: plugins))
    for name, offered in (("maptosources", True), ("fitbodies", False)):
        menu._designer.setData(provider.algorithm(name), None)
        assert menu._designer.isEnabled() == offered
    menu.remove()
    copy = provider.algorithm("maptosources").editable()
    assert (copy.sourceFilePath(), sorted(copy.childAlgorithms())) == ("", ["extract", "fit"])


def test_the_batch_dialog_can_list_a_report(provider):
    from processing.core.ProcessingResults import resultsList

    undo = repair_batch_dialog()
    resultsList.addResult(icon=None, name="Report [0]", result="r.html")
    undo()
    assert resultsList.getResults().pop().timestamp
    assert "addResult" not in vars(resultsList)
