"""Build the zip that QGIS installs, with its translations compiled."""

from __future__ import annotations

import argparse
import configparser
import io
import re
import shutil
import subprocess
import tempfile
import zipfile
from collections.abc import Mapping
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
ADDRESSES = ("email", "repository", "tracker", "homepage")
_FOLDERS = ("algorithms", "processing_provider", "plugin", "docs")
_SUFFIXES = (".py", ".md", ".txt", ".svg", ".png", ".model3", ".html", ".css")


def build(folder: Path, addresses: Mapping[str, str]) -> Path:
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.optionxform = str  # type: ignore[assignment, method-assign]
    metadata.read(ROOT / "metadata.txt", "utf-8")
    for key, address in addresses.items():
        if not re.fullmatch(r"[^@\s]+@[^@\s]+" if key == "email" else r"https?://\S+", address):
            raise SystemExit(f"{key.upper()}={address} is not a whole address. Correct it.")
        metadata["general"][key] = address.replace("%", "%%")
    text = io.StringIO()
    metadata.write(text, space_around_delimiters=False)
    paths = [ROOT / name for name in ("__init__.py", "LICENSE", "README.md", "CITATION.cff")]
    paths += [p for name in _FOLDERS for p in (ROOT / name).rglob("*") if p.suffix in _SUFFIXES]
    content = {path.relative_to(ROOT).as_posix(): path.read_bytes() for path in paths}
    content["metadata.txt"] = text.getvalue().encode()
    content.update({f"i18n/{p.stem}.qm": _compiled(p) for p in (ROOT / "i18n").glob("*.ts")})
    folder.mkdir(parents=True, exist_ok=True)
    archive = folder / f"self_potential-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(archive, "w") as package:
        for name in sorted(content):
            entry = zipfile.ZipInfo(f"self_potential/{name}")
            entry.external_attr = 0o100644 << 16
            package.writestr(entry, content[name], zipfile.ZIP_DEFLATED)
    return archive


def _compiled(source: Path) -> bytes:
    program = shutil.which("lrelease", path="/usr/lib/qt5/bin:/usr/lib/qt6/bin") or shutil.which(
        "lrelease"
    )
    if program is None:
        raise SystemExit("Qt's lrelease is missing. Install Qt Linguist's tools.")
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run([program, "-silent", source, "-qm", f"{folder}/out.qm"], check=True)
        return Path(folder, "out.qm").read_bytes()


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    for name in ADDRESSES:
        parser.add_argument(f"--{name}", default="")
    arguments = parser.parse_args()
    given = {name: getattr(arguments, name) for name in ADDRESSES if getattr(arguments, name)}
    print(build(arguments.folder, given))
    if len(given) < len(ADDRESSES):
        lacking = ", ".join(name.upper() for name in ADDRESSES if name not in given)
        print(f"This zip installs in QGIS. To publish it, build it again with {lacking}.")
