"""`publish` into a server that the tests start."""

import os
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import duckdb
import psutil
import psycopg
import pytest

from airledger.sharing.postgres import publishing
from airledger.sharing.postgres.server import own_server
from tests.support import AIRLEDGER, ROOT, airledger, in_a_process

# Three tables at once, which would not agree if one were new and another old.
COUNTS = """select (select count(*) from {0}fct_emissions), (select count(*) from {0}dim_region),
    (select count(*) from {0}rpt_inputs)"""
THERE = COUNTS.format("airledger.")


def publish(warehouse, url, *options):
    result = warehouse.run("publish", url, *options)
    assert result.returncode == 0, result.stderr


def counts(warehouse):
    return warehouse.rows(COUNTS.format(""))[0]


@pytest.fixture
def server(url):
    with psycopg.connect(url, autocommit=True) as connection:
        yield connection


def test_text_and_numbers_arrive_as_they_are(small, url, server):
    publish(small, url, "--schema", 'my "own"; schema')
    for sql in (
        "select dataset from {}dim_dataset",
        "select name_zh, parent_region_code from {}dim_region where name_zh is not null",
        "select source_text, quantity, is_subtotal from {}fct_energy_balance",
        "select emission_t from {}fct_emissions",
    ):
        theirs = server.execute(sql.format('"my ""own""; schema".')).fetchall()
        assert sorted(theirs, key=repr) == sorted(small.rows(sql.format("")), key=repr)


def test_a_long_table_outside_the_star_arrives_whole_but_without_its_key(url, server, monkeypatch):
    monkeypatch.setattr(publishing, "MOST_ROWS_KEYED", 2)
    with duckdb.connect() as source:
        source.execute(
            """create table dim_year as from range(2) as rows (year);
            create table dim_pollutant as from range(5) as rows (pollutant)"""
        )
        publishing.publish(source, url, "s")
    assert server.execute("select count(*) from s.dim_pollutant").fetchone() == (5,)
    keyed = """select conrelid::regclass::text from pg_constraint
        where contype = 'p' and connamespace = 's'::regnamespace"""
    assert server.execute(keyed).fetchall() == [("s.dim_year",)]


def test_a_role_without_temporary_tables_can_publish_again(small, url, server):
    name = server.info.dbname
    server.execute(
        f"""create role no_temp login password 'p'; grant create on database {name} to no_temp;
        revoke temp on database {name} from public"""
    )
    for _ in range(2):
        publish(small, f"postgresql://no_temp:p@{url.partition('@')[2]}")
    assert server.execute(THERE).fetchone() == counts(small)
    assert server.execute("select from pg_class where relname like '%scratch%'").rowcount == 0


def test_what_a_killed_server_leaves_is_gone_at_the_next_start():
    code = """if True:
        from airledger.sharing.postgres.server import own_server
        with own_server(0) as (_, process):
            print(process.pid, flush=True)
            input()"""
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen([sys.executable, "-c", code], **pipes) as killed:
        data = Path(psutil.Process(int(killed.stdout.readline())).cwd())
        with own_server(0):
            assert data.exists()
        killed.kill()
    assert data.exists()
    with own_server(0):
        assert not data.parent.exists()


@pytest.mark.slow
def test_publishing_again_as_a_plain_role_keeps_what_users_made(small, example, url, server):
    server.execute(
        "create role owner login password 'p w'; create role analyst; grant create on "
        f"database {server.info.dbname} to owner"
    )
    as_owner = f"postgresql://owner:p%20w@{url.partition('@')[2]}"
    publish(small, as_owner)
    server.execute(
        """grant select on airledger.fct_emissions to analyst;
        create view airledger.mine as select count(*) from airledger.fct_emissions;
        create table airledger.notes (region text references airledger.dim_region on delete
            cascade);
        insert into airledger.notes values ('CN')"""
    )
    publish(small, as_owner)
    # The example lacks some regions, whose removal the user's key would pass on.
    refused = example.run("publish", as_owner)
    assert (refused.returncode, "on delete no action" in refused.stderr) == (1, True)
    server.execute(
        "alter table airledger.notes drop constraint notes_region_fkey, add foreign key "
        "(region) references airledger.dim_region"
    )
    publish(example, as_owner)
    assert server.execute(THERE).fetchone() == counts(example)
    assert server.execute(
        """select *, has_table_privilege('analyst', 'airledger.fct_emissions', 'select')
        from airledger.mine, airledger.notes"""
    ).fetchall() == [(counts(example)[0], "CN", True)]


def test_publishing_again_mends_each_row_and_description_that_differs(small, url, server):
    facts, described = "airledger.fct_emissions", "select col_description(%s::regclass, 1)"
    publish(small, url)
    description = server.execute(described, [facts]).fetchone()
    first_column = server.execute(f"select * from {facts}").description[0].name
    server.execute(
        f"""create temp table extra as select * from {facts} limit 1;
        update extra set pollutant = 'PM2.5';
        delete from {facts} where pollutant = 'NOx';
        update {facts} set emission_t = emission_t + 1e-6 where pollutant = 'SO2';
        update {facts} set co2e_t = null where pollutant = 'CO2';
        insert into {facts} select * from extra;
        comment on column {facts}.{first_column} is 'mine'"""
    )
    publish(small, url)
    theirs = server.execute(f"select * from {facts}").fetchall()
    assert sorted(theirs, key=repr) == sorted(small.rows("from fct_emissions"), key=repr)
    assert server.execute(described, [facts]).fetchone() == description != (None,)


def test_a_table_of_the_users_is_never_taken_over(small, url, server):
    server.execute("create schema airledger; create table airledger.dim_fuel as select 1 as mine")
    result = small.run("publish", url)
    assert (
        result.returncode,
        "holds dim_fuel, which airledger did not create" in result.stderr,
    ) == (1, True)
    assert server.execute(
        "select tablename from pg_tables where schemaname = 'airledger'"
    ).fetchall() == [("dim_fuel",)]


def test_a_release_of_an_earlier_version_before_and_after_ours(small, url, server):
    old = ["publish", url, "-w", ROOT / "tests/audit/format_1", "--release", "v1"]
    assert airledger(*old).returncode == 0
    first = server.execute(THERE).fetchone()
    publish(small, url)
    assert server.execute("select count(country_name) from airledger.dim_region").fetchone() == (
        counts(small)[1],
    )
    assert airledger(*old).returncode == 0
    assert server.execute(THERE).fetchone() == first != counts(small)


@pytest.mark.slow
def test_a_publish_that_is_cut_off_leaves_the_old_data(small, example, url, server, tmp_path):
    publish(small, url)
    waiting = "select count(*) from pg_locks where not granted"
    with psycopg.connect(url) as blocker:
        # The last table of all, so that the others already hold the new rows.
        blocker.execute("lock airledger.rpt_validation in share mode")
        command = [*AIRLEDGER, "publish", url, "-w", example.workspace]
        # Killed, it cannot remove its temporary files.
        process = subprocess.Popen(command, env=os.environ | {"TMPDIR": str(tmp_path)})
        while process.poll() is None and server.execute(waiting).fetchone() == (0,):
            time.sleep(0.05)
        assert process.poll() is None
        process.kill()
        process.wait()
    assert server.execute(THERE).fetchone() == counts(small)
    publish(example, url)
    assert server.execute(THERE).fetchone() == counts(example)


@pytest.mark.slow
def test_20_readers_see_the_old_or_the_new_through_a_republish(small, example, url):
    publish(small, url)
    are_reading, is_published = threading.Barrier(21), threading.Event()

    def read():
        with psycopg.connect(url, autocommit=True) as connection:
            seen = {connection.execute(THERE).fetchone()}
            are_reading.wait(60)
            while not is_published.wait(0.05):
                seen.add(connection.execute(THERE).fetchone())
            return seen | {connection.execute(THERE).fetchone()}

    with ThreadPoolExecutor(20) as pool, psycopg.connect(url) as in_snapshot:
        in_snapshot.isolation_level = psycopg.IsolationLevel.REPEATABLE_READ
        in_snapshot.execute("select count(*) from airledger.dim_fuel")
        readers = [pool.submit(read) for _ in range(20)]
        try:
            are_reading.wait(60)
            publish(example, url)
        finally:
            is_published.set()
        assert in_snapshot.execute(THERE).fetchone() == counts(small)
    assert [reader.result() for reader in readers] == [{counts(small), counts(example)}] * 20


@pytest.mark.parametrize(
    ("arguments", "code"),
    [
        (["postgresql://airledger_admin:s3cret@{}"], 1),
        (["postgresql://airledger_admin:s3cret%zz@{}"], 1),
        (["postgresql://airledger_admin:a@s3cret@{}"], 1),
        (["postgresql://airledger_admin:s3cret/x@{}"], 1),
        (["mysql://airledger_admin:s3cret@{}"], 1),
        (["extra", "postgresql://airledger_admin:s3cret@{}"], 2),
    ],
)
def test_a_password_is_in_no_message(small, url, arguments, code):
    arguments = [text.format(url.partition("@")[2]) for text in arguments]
    result = in_a_process("publish", *arguments, "-w", small.workspace)
    assert result.returncode == code
    assert "s3cret" not in result.stdout + result.stderr
    assert "Traceback" not in result.stderr
