#!/bin/sh
# Install whatever is missing: QGIS and its libraries from apt, then, with the
# argument "dev", the test tools into .venv, or, with "package", only Qt's lrelease.
# A further argument, "newer" or "bench",
# adds what that target needs. A second run installs nothing.
set -eu
cd "$(dirname "$0")/.."

apt_install() {
    missing=""
    for package in "$@"; do
        dpkg-query -W -f='${Status}' "$package" 2>/dev/null | grep -q "ok installed" ||
            missing="$missing $package"
    done
    [ -n "$missing" ] || return 0
    if ! command -v apt-get >/dev/null; then
        echo "This set-up needs Debian or Ubuntu. Elsewhere, see docs/install.md." >&2
        exit 1
    fi
    sudo=""
    [ "$(id -u)" = 0 ] || sudo="sudo"
    echo "Installing:$missing"
    $sudo apt-get update -qq
    $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing
}

apt_install qgis qgis-providers python3-qgis python3-gdal python3-numpy python3-scipy \
    python3-shapely python3-pyproj python3-matplotlib fonts-dejavu-core libopenblas0

if [ -n "${1:-}" ]; then
    apt_install qttools5-dev-tools
fi

if [ "${1:-}" = dev ]; then
    apt_install python3-venv git postgresql-postgis poppler-utils python3-markdown
    if ! cmp -s requirements-dev.txt .venv/installed.txt; then
        /usr/bin/python3 -m venv --system-site-packages .venv
        .venv/bin/python -m pip install --quiet -r requirements-dev.txt
        cp requirements-dev.txt .venv/installed.txt
    fi
fi

if [ "${2:-}" = newer ]; then
    apt_install debootstrap debian-archive-keyring
fi

# The peers have an environment of their own, so that the tests never see them.
if [ "${2:-}" = bench ]; then
    apt_install gmt gdal-bin
    if ! cmp -s tests/benchmarks/peers.txt build/peers/installed.txt; then
        /usr/bin/python3 -m venv build/peers
        build/peers/bin/python -m pip install --quiet -r tests/benchmarks/peers.txt
        cp tests/benchmarks/peers.txt build/peers/installed.txt
    fi
fi
