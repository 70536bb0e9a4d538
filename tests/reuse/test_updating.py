"""Which nodes of a plan run, on a toy plan: raw -> signs -> a view -> counted, and a test."""

import duckdb
import pytest

from airledger.build.stages.updating import Update
from airledger.errors import AirledgerError


def node(name, kind, parent, code, **more):
    plain = {"path": f"{name}.sql", "schema": "main", "relation": name, "is_python": False}
    plain |= {"contract": {}, "comments": "", "needs": None, "is_by_year": False}
    return {"name": name, "kind": kind, "parents": [parent], "code": code} | plain | more


NODES = (
    node("signs", "table", "raw", "select sign(a) as a, sign(b) as b from raw"),
    node("seen", "view", "signs", "from signs"),
    node("counted", "table", "seen", "select sum(a) as a, sum(b) as b from seen"),
    node("large", "table", "raw", "from raw where a > 99", needs="from raw where a > 99"),
    node("is_positive", "test", "counted", "from counted where a < 0"),
)


def update(connection, extent="changes", nodes=NODES):
    plan = {node["name"]: node for node in nodes}
    done = Update(connection, plan, {"raw": {None}}, extent, dbt=None, on_count=lambda *_: None)
    done.run(plan)
    return sorted(done.tables_run), done.failed_tests


@pytest.fixture
def connection():
    connection = duckdb.connect()
    connection.execute("create table raw as select 1 as a, 1 as b")
    assert update(connection, "everything") == (["counted", "large", "signs"], [])
    return connection


def test_a_change_stops_at_a_table_whose_rows_stay_the_same(connection):
    connection.execute("update raw set a = 5")
    assert update(connection) == (["signs"], [])


def test_a_change_in_any_column_passes_through_views(connection):
    connection.execute("update raw set b = -5")
    assert update(connection) == (["counted", "signs"], [])
    assert connection.table("counted").fetchall() == [(1, -1)]


def test_a_table_runs_when_its_need_is_met_and_once_more_when_it_no_longer_is(connection):
    for a, rows in ((100, [(100, 1)]), (1, [])):
        connection.execute("update raw set a = ?", [a])
        assert update(connection)[0] == ["large", "signs"]
        assert connection.table("large").fetchall() == rows


def test_only_the_years_that_have_changed_are_computed_again(connection):
    """`random()` shows which rows were computed."""
    nodes = [
        node("whole", "table", "raw", "select a as year, b from raw"),
        node("yearly", "table", "whole", "select *, random() as r from whole", is_by_year=True),
    ]
    connection.execute("insert into raw values (2, 2), (3, 3)")
    update(connection, "everything", nodes)
    before = set(connection.table("yearly").fetchall())
    connection.execute(
        """delete from raw where a = 1; insert into raw values (4, 4);
        update raw set b = 9 where a = 3"""
    )
    update(connection, nodes=nodes)
    after = connection.sql("from yearly order by all").fetchall()
    assert [row[:2] for row in after] == [(2, 2), (3, 9), (4, 4)]
    assert [row[0] for row in after if row in before] == [2]

    connection.execute("insert into raw values (null, 0)")
    update(connection, nodes=nodes)
    assert set(connection.table("yearly").fetchall()).isdisjoint(after)


def test_a_full_build_runs_every_table(connection):
    assert update(connection, "tables")[0] == ["counted", "large", "signs"]


def test_a_failing_test_is_named(connection):
    connection.execute("update raw set a = -1")
    assert update(connection)[1] == ["the check is_positive (is_positive.sql) failed on 1 row(s)."]


def test_a_model_that_breaks_its_contract_is_refused(connection):
    mart = node("mart", "table", "raw", "from raw", contract={"a": "double", "c": "integer"})
    with pytest.raises(AirledgerError) as error:
        update(connection, "everything", [mart])
    assert str(error.value).splitlines() == [
        "mart.sql does not match its contract:",
        "  a is INTEGER in the model and DOUBLE in the contract.",
        "  c is missing in the model and INTEGER in the contract.",
        "  b is INTEGER in the model and missing in the contract.",
    ]
