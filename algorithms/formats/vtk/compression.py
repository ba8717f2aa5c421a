"""The compressed blocks of VTK's XML files. No block may grow beyond its declared size."""

from __future__ import annotations

import zlib

from ...errors import InputError
from ...i18n import tr

#: In LZ4, a length of this value continues in the bytes that follow.
_LZ4_LONG = 15
#: LZ4 stores the length of a match less this, its shortest match.
_LZ4_SHORTEST_MATCH = 4
#: In bytes. The largest of the standard LZMA presets needs 65 MiB to decompress.
_LZMA_MEMORY = 2**27


def decompress(compressor: str, block: bytes, size: int) -> bytes:
    """Decompress one block.

    Parameters
    ----------
    compressor : str
        The `compressor` attribute of the file, such as "vtkZLibDataCompressor".
    block : bytes
        The compressed bytes.
    size : int
        The number of bytes that the block is declared to hold.

    Returns
    -------
    bytes
        Exactly `size` bytes.

    Raises
    ------
    ValueError
        If the block is damaged, or holds another number of bytes.
    """
    methods = {
        "vtkZLibDataCompressor": _zlib,
        "vtkLZ4DataCompressor": _lz4,
        "vtkLZMADataCompressor": _lzma,
    }
    if compressor not in methods:
        raise InputError(
            tr(
                "The VTK file is compressed with “{name}”, which cannot be read. Save it again "
                "with ZLib compression, or with none.",
                name=compressor,
            )
        )
    data = methods[compressor](block, size)
    if len(data) != size:
        raise ValueError("The block does not have its declared size.")
    return data


def _zlib(block: bytes, size: int) -> bytes:
    try:
        return zlib.decompressobj().decompress(block, size + 1)
    except zlib.error as error:
        raise ValueError(str(error)) from None


def _lzma(block: bytes, size: int) -> bytes:
    # Some builds of Python lack this module, and no other file needs it.
    import lzma

    try:
        return lzma.LZMADecompressor(memlimit=_LZMA_MEMORY).decompress(block, size + 1)
    except lzma.LZMAError as error:
        raise ValueError(str(error)) from None


def _lz4(block: bytes, size: int) -> bytes:
    """Decode the LZ4 block format, for which QGIS bundles no Python library.

    Each sequence gives some literal bytes, and then a match: a copy of earlier output.
    """
    output = bytearray()
    position = 0
    while position < len(block):
        token = block[position]
        length, position = _lz4_length(block, position + 1, token >> 4)
        output += block[position : position + length]
        position += length
        if position >= len(block):
            break
        offset = int.from_bytes(block[position : position + 2], "little")
        length, position = _lz4_length(block, position + 2, token & 15)
        length += _LZ4_SHORTEST_MATCH
        if not 0 < offset <= len(output) or len(output) + length > size:
            raise ValueError("An LZ4 match lies outside its block.")
        start = len(output) - offset
        # A match that is longer than its offset repeats the same bytes.
        output += (output[start : start + length] * (1 + length // offset))[:length]
    return bytes(output)


def _lz4_length(block: bytes, position: int, length: int) -> tuple[int, int]:
    """A length with the bytes that continue it, and the position after those bytes."""
    continues = length == _LZ4_LONG
    while continues:
        if position >= len(block):
            raise ValueError("The LZ4 block is cut short.")
        length += block[position]
        continues = block[position] == 255
        position += 1
    return length, position
