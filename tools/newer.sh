#!/bin/sh
# Run the tests on the QGIS of a newer Debian, in a root under build/. It needs root or sudo.
# The first argument is the release: trixie has QGIS 3.40, and forky a later one.
# Any others go to pytest. QGIS speaks Italian there, since no result may depend on its language.
set -eu
cd "$(dirname "$0")/.."
release=$1
shift
root="$PWD/build/$release"
sudo=""
[ "$(id -u)" = 0 ] || sudo="sudo"

if [ ! -e "$root/ready-4" ]; then
    mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | head -n 1)
    mkdir -p build
    $sudo rm -rf "$root"
    # An older debootstrap has no script under a new release's name, and they are all alike.
    $sudo debootstrap --variant=minbase "$release" "$root" "$mirror" /usr/share/debootstrap/scripts/sid
    $sudo chroot "$root" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq \
        --no-install-recommends qgis qgis-providers python3-qgis python3-gdal python3-scipy \
        python3-shapely python3-pyproj python3-matplotlib python3-pytest python3-pytest-xdist python3-setuptools \
        python3-pip python3-wheel fonts-dejavu-core git qttools5-dev-tools \
        poppler-utils python3-markdown libopenblas0
    $sudo .venv/bin/python -m pip install --quiet --no-deps --target "$root/opt/testing" \
        "$(grep pytest-qgis requirements-dev.txt)"
    $sudo touch "$root/ready-4"
fi

$sudo rm -rf "$root/opt/check"
$sudo mkdir -p "$root/opt/check/plugin"
git ls-files -z --cached --others --exclude-standard | tar --null --ignore-failed-read -cT - |
    $sudo tar -xC "$root/opt/check/plugin"
if [ -d ../shared/data ]; then
    $sudo mkdir "$root/opt/check/shared"
    $sudo cp -rL ../shared/data "$root/opt/check/shared"
fi
$sudo chroot "$root" env -i -C /opt/check/plugin HOME=/root LANG=C.UTF-8 PATH=/usr/bin \
    PYTHONPATH=/opt/testing QGIS_PREFIX_PATH=/usr OPENBLAS_NUM_THREADS=1 \
    sh -c 'dpkg-query -W qgis && python3 -m pytest -q -n 2 --dist worksteal -m "" --language it "$@"' sh "$@"
