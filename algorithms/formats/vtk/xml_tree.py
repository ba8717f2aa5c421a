"""An XML document as a tree of elements, parsed without expanding any entity."""

from __future__ import annotations

from dataclasses import dataclass, field
from xml.parsers import expat


@dataclass
class Element:
    tag: str
    attributes: dict[str, str]
    children: list[Element] = field(default_factory=list)
    #: The element's own character data, in the pieces in which the parser met it.
    pieces: list[str] = field(default_factory=list)

    @property
    def text(self) -> str:
        return "".join(self.pieces)

    def find_all(self, *tags: str) -> list[Element]:
        """The descendants that are reached by following `tags`, one for each level."""
        found = [self]
        for tag in tags:
            found = [child for parent in found for child in parent.children if child.tag == tag]
        return found


def parse_xml(data: bytes) -> Element:
    """Parse a document that has no document type declaration.

    Entities can be declared only there. Refusing the declaration therefore rules out both
    entities that expand to gigabytes and entities that refer to other files.

    Parameters
    ----------
    data : bytes
        The whole document.

    Returns
    -------
    Element
        The root element.

    Raises
    ------
    ValueError
        If the document is not well formed, or has a document type declaration.
    """
    document = Element("", {})
    open_elements = [document]

    def start(tag: str, attributes: dict[str, str]) -> None:
        element = Element(tag, attributes)
        open_elements[-1].children.append(element)
        open_elements.append(element)

    def refuse(*_: object) -> None:
        raise ValueError("The document has a document type declaration.")

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler = start
    parser.EndElementHandler = lambda _: open_elements.pop()
    parser.CharacterDataHandler = lambda text: open_elements[-1].pieces.append(text)
    parser.StartDoctypeDeclHandler = refuse
    try:
        parser.Parse(data, True)
    except expat.ExpatError as error:
        raise ValueError(str(error)) from None
    return document.children[0]
