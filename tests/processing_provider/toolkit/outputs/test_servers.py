"""Outputs to a real PostGIS server, which these tests start on a socket of their own."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path

import pytest
from qgis import core

from support import gis, stored
from support.gis import Log, run

PROGRAMS = sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"))
pytestmark = pytest.mark.skipif(not PROGRAMS, reason="PostgreSQL is not installed")


class Server:
    def __init__(self, folder):
        self.folder = folder
        self.connection = f"dbname='postgres' host={folder} user='tester' password='secret'"

    def call(self, program, *arguments):
        user = "postgres" if os.geteuid() == 0 else None  # The server will not run as root.
        command = [PROGRAMS[-1].with_name(program), *arguments]
        return subprocess.check_output(command, user=user, cwd=self.folder, text=True)

    def sql(self, query):
        return self.call("psql", "-h", self.folder, "-Utester", "postgres", "-Atqc", query).split()

    def table(self, name, prefix="postgres://"):
        return f'{prefix}{self.connection} key=\'id\' table="public"."{name}" (geom)'

    def layer(self, name):
        return core.QgsVectorLayer(self.table(name, ""), name, "postgres")

    def state(self):
        tables = self.sql("SELECT tablename FROM pg_tables WHERE schemaname = 'public' ORDER BY 1")
        ours = [name for name in tables if name != "spatial_ref_sys"]
        return {name: self.sql(f'SELECT md5(t::text) FROM "{name}" t ORDER BY 1') for name in ours}


@pytest.fixture(scope="module")
def server():
    started = Server(tempfile.mkdtemp())
    if os.geteuid() == 0:
        shutil.chown(started.folder, "postgres")
    started.call("initdb", "-D", "data", "-U", "tester", "-A", "trust", "-E", "UTF8", "--no-sync")
    options = f"-k {started.folder} -c listen_addresses= -c fsync=off"
    started.call("pg_ctl", "-D", "data", "-o", options, "-l", "log", "-w", "start")
    try:
        started.sql("CREATE EXTENSION postgis")
        yield started
    finally:
        started.call("pg_ctl", "-D", "data", "-m", "immediate", "stop")
        shutil.rmtree(started.folder)


def tie(output, zero=0, log=None, names="ABC", **more):
    paths = [[(0, 0), (9, 0)], [(9, 0), (9, 9)]]
    readings = gis.lines(paths, rear=list(names[:2]), front=list(names[1:]), dv_mv=[1, 2])
    return run("adjustnetwork", log, INPUT=readings, OUTPUT=output, REFERENCE_VALUE=zero, **more)


def refused(server, message, attempt):
    before = server.state()
    with pytest.raises(core.QgsProcessingException, match=message) as error:
        attempt()
    assert "secret" not in str(error.value)
    assert server.state() == before


@pytest.mark.parametrize("prefix", ["postgres://", "postgis:"])
def test_a_table_is_replaced_with_its_style(server, prefix):
    for zero in (0, 100):
        done = tie(server.table("Tied", prefix), zero)
    context = core.QgsProcessingContext()
    layer = core.QgsProcessingUtils.mapLayerFromString(done["OUTPUT"], context)
    assert sorted(gis.column(layer, "sp_mv")) == [100, 101, 103]
    assert server.layer("Tied").renderer().classAttribute() == "sp_mv"
    assert server.sql("SELECT count(*) FROM layer_styles WHERE f_table_name = 'Tied'") == ["1"]
    assert "style" not in done.warned
    assert not [name for name in server.state() if "draft" in name]


@pytest.mark.slow
@pytest.mark.parametrize("appends", [False, True])
def test_a_stopped_run_changes_nothing(server, tmp_path, appends, monkeypatch):
    class Impatient(Log):
        def isCanceled(self):
            self.left -= 1
            return self.left < 0

    def output():
        return stored.appended(server.table("kept"), "sp_mv") if appends else server.table("kept")

    tie(server.table("kept"))
    refused(server, "cannot be written", lambda: tie(output(), 5, RESIDUALS=tmp_path / "r.gpx"))
    counter = Impatient()
    counter.left = 1000
    tie(output(), 7, counter)
    for left in range(1000 - counter.left):
        log = Impatient()
        log.left = left
        refused(server, "cancelled", lambda log=log: tie(output(), 5, log))

    def denied(*_):
        raise PermissionError(13, "Access is denied")

    monkeypatch.setattr(os, "replace", denied)
    refused(server, "denied", lambda: tie(output(), 5, RESIDUALS=tmp_path / "r.gpkg"))
    expected = [0, 1, 3] * appends + [7, 8, 10]
    assert sorted(gis.column(server.layer("kept"), "sp_mv")) == expected


def test_what_the_server_refuses_is_named(server, tmp_path):
    tie(server.table("seen"))
    server.sql("CREATE VIEW low AS SELECT * FROM seen; CREATE UNIQUE INDEX ON seen (station)")
    file = {"RESIDUALS": tmp_path / "r.gpkg"}
    refused(server, "“seen”.*depend", lambda: tie(server.table("seen"), 5, **file))
    more = stored.appended(server.table("seen"), "station")
    refused(server, "“seen”.*unique", lambda: tie(more, names="XYA", **file))
    nowhere = server.table("seen").replace("dbname='postgres'", "dbname='postgres' port=1")
    refused(server, "“seen” cannot be written", lambda: tie(nowhere, **file))
    assert not list(tmp_path.iterdir())


def test_an_input_on_the_server_is_no_path_and_is_not_overwritten(server):
    tie(server.table("raw"))
    raw, trend = server.layer("raw"), {"TREND": 1}
    same = server.table("raw", "postgis:").replace('"public".', "")
    refused(server, "would overwrite", lambda: run("removetrend", INPUT=raw, OUTPUT=same, **trend))
    lines = gis.lines([[(0, 0), (9, 0)]])
    run("extractprofile", INPUT=lines, STATIONS=raw, WIDTH=1, OUTPUT=server.table("profile"))
    assert sorted(gis.column(server.layer("profile"), "dist_m")) == [0, 9]
