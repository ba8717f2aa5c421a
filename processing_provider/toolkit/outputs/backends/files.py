"""Replacing a file and its sidecars: staged in a hidden folder beside it, then renamed."""

from __future__ import annotations

import contextlib
import os
import shutil
import uuid
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsProcessingUtils

from .....algorithms.errors import InputError
from .....algorithms.i18n import tr
from ...datasources.uri import dataset_files, sidecars
from ..destinations import unwritable
from ..transaction import PendingWrite


def hidden_folder(parent: Path) -> Path:
    """Make a staging folder. On Windows, `tempfile` would retry for ever if it may not write."""
    folder = parent / f".sp-draft-{uuid.uuid4().hex[:10]}"
    folder.mkdir()
    return folder


def scratch_folder() -> Path:
    return hidden_folder(Path(QgsProcessingUtils.tempFolder()))


def is_virtual(path: str) -> bool:
    """Whether a path belongs to one of GDAL's own file systems, such as /vsimem."""
    return path.startswith("/vsi")


def exists(path: str) -> bool:
    return gdal.VSIStatL(path) is not None


def real_path(path: str | Path) -> Path:
    """The file that a link leads to, unless that has another extension: then the link itself."""
    given, real = Path(path), Path(os.path.realpath(path))
    if real.suffix.lower() == given.suffix.lower():
        return real
    return Path(os.path.realpath(given.parent)) / given.name


def replacement(path: str) -> Replacement:
    try:
        return VirtualReplacement(path) if is_virtual(path) else Replacement(path)
    except OSError as error:
        raise unwritable(path, error.strerror) from None


class Replacement(PendingWrite):
    """Whatever is written as `draft` and beside it takes the place of the dataset at `path`.

    With no draft, the dataset is removed.
    """

    def __init__(self, path: str) -> None:
        self.path = real_path(path)
        #: The name under which the result is returned.
        self.spelling = str(self.path) if os.path.islink(path) else path
        self._open(hidden_folder(self.path.parent))

    def _open(self, folder: Path) -> None:
        self._folder, self.draft = folder, folder / "new" / self.path.name
        self._moves: list[tuple[Path, Path]] = []
        self._keep = False
        self.draft.parent.mkdir()
        (folder / "old").mkdir()

    def start_from_old(self) -> None:
        for file in filter(Path.exists, [self.path, *dataset_files(self.path)]):
            shutil.copyfile(file, self.draft.with_name(file.name))

    def prepare(self) -> None:
        # A lone survey.dat or map.prj belongs to something else; with a .shx, to a lost Shapefile.
        ours = self.path.exists() or self.path.with_suffix(".shx").exists()
        try:
            for draft in self.draft.parent.iterdir():
                old = self.path.with_name(draft.name)
                is_table = self.path.suffix == ".shp" and not self.draft.exists()
                if old.exists() and not (ours or is_table or old in sidecars(self.path)):
                    raise unwritable(old, tr("a file or folder of that name is in the way"))
                for part in filter(Path.is_file, [draft, *draft.rglob("*")]):
                    with part.open("rb+") as file:
                        os.fsync(file.fileno())
                with contextlib.suppress(OSError):
                    shutil.copymode(old, draft)
        except OSError as error:
            raise unwritable(self.path, error.strerror) from None

    def apply(self) -> None:
        drafts = sorted(self.draft.parent.iterdir(), key=lambda draft: draft == self.draft)
        stale = [*sidecars(self.path), *(dataset_files(self.path) if self.path.exists() else ())]
        try:
            for old in [self.path, *stale, *(self.path.with_name(d.name) for d in drafts)]:
                if os.path.lexists(old) and (
                    self.draft.with_name(old.name).is_dir() or not old.is_dir()
                ):
                    self._move(old, self._folder / "old" / old.name)
            for draft in drafts:
                self._move(draft, self.path.with_name(draft.name))
        except OSError as error:
            raise unwritable(self.path, error.strerror) from None

    def undo(self) -> None:
        self._keep = True
        try:
            while self._moves:
                os.replace(*self._moves.pop()[::-1])
        except OSError:
            raise InputError(
                tr(
                    "The run failed, and {path} could not be put back. Move it back from {folder}.",
                    path=self.path,
                    folder=self._folder / "old",
                )
            ) from None
        self._keep = False

    def close(self) -> None:
        if not self._keep:
            shutil.rmtree(self._folder, ignore_errors=True)

    def _move(self, source: Path, target: Path) -> None:
        os.replace(source, target)
        self._moves.append((source, target))


class VirtualReplacement(Replacement):
    """GDAL's file systems may not rename, so the finished draft is copied there last."""

    def __init__(self, path: str) -> None:
        self.path, self.spelling = Path(path), path
        self._open(scratch_folder())

    def start_from_old(self) -> None:
        raise unwritable(self.spelling, tr("it can only be written whole"))

    def prepare(self) -> None:
        pass

    def apply(self) -> None:
        pass

    def commit(self) -> None:
        for draft in self.draft.parent.iterdir():
            content = draft.read_bytes()
            file = gdal.VSIFOpenL(self.spelling[: -len(self.path.name)] + draft.name, "wb")
            written = gdal.VSIFWriteL(content, 1, len(content), file) if file else -1
            if not file or gdal.VSIFCloseL(file) or written != len(content):
                raise unwritable(self.spelling, gdal.GetLastErrorMsg())


class Folder(PendingWrite):
    """An output folder. If the run made it and it stays empty, it is removed again."""

    def __init__(self, path: str) -> None:
        folder = Path(path)
        self._made = [part for part in (folder, *folder.parents) if not part.exists()]
        try:
            folder.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise unwritable(path, error.strerror) from None

    def close(self) -> None:
        with contextlib.suppress(OSError):
            for folder in self._made:
                folder.rmdir()
