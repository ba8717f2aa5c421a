"""VTK's XML files, whose reader volumes share with sections."""

from ...sections.formats.vtk_xml import VtkXml as VtkXml
