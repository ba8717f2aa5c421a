"""Names in two letter cases, in layers that no importer wrote."""

from support import gis


def test_stations_and_the_reference_in_another_case(provider):
    paths = [[(0, 0), (20, 0)], [(20, 0), (40, 0)], [(40, 0), (60, 0)]]
    readings = gis.lines(
        paths,
        rear=["P1", "p2", "P3"],
        front=["P2", "P3", "P4"],
        line=["North", "north", "North"],
        dv_mv=[1.0, 2.0, 3.0],
    )
    tied = gis.run("adjustnetwork", INPUT=readings, REFERENCE="p4")["OUTPUT"]
    assert gis.numbers(tied, "sp_mv").round(6).tolist() == [-6, -5, -3, 0]
    assert set(gis.column(tied, "line")) == {"North"}
