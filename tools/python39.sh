#!/bin/sh
# Check the plugin on Python 3.9, which the macOS installers of QGIS ship, with the oldest
# libraries that it supports. Linters let through syntax that Python 3.9 cannot compile.
set -eu
cd "$(dirname "$0")/.."
home=build/python39
libraries="numpy==1.20.3 scipy==1.5.4 shapely==1.7.1"

find_python() {
    for python in python3.9 "${PYENV_ROOT:-$HOME/.pyenv}"/versions/3.9*/bin/python \
        "$home-base/bin/python"; do
        if "$python" -c '' 2>/dev/null; then
            echo "$python"
            return
        fi
    done
    if command -v micromamba >/dev/null; then
        micromamba create --yes --quiet --prefix "$PWD/$home-base" -c conda-forge python=3.9 >&2
        echo "$home-base/bin/python"
    fi
}

if [ "$(cat "$home/installed.txt" 2>/dev/null)" != "$libraries" ]; then
    python=$(find_python)
    if [ -z "$python" ]; then
        echo "Python 3.9 was not checked. Install it, or pyenv's 3.9, or micromamba." >&2
        # On a contributor's machine the other tests should still run.
        [ -z "${CI:-}" ]
        exit
    fi
    "$python" -m venv --clear "$home"
    "$home/bin/python" -m pip install --quiet --disable-pip-version-check --only-binary :all: $libraries
    echo "$libraries" >"$home/installed.txt"
fi
tools/run "$home/bin/python" -m self_potential.tools.oldest
