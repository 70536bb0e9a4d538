import secrets

import psycopg
import pytest

from airledger.sharing.postgres.server import own_server


@pytest.fixture(scope="package")
def server_url():
    with own_server(0) as (url, _):
        yield url


@pytest.fixture
def url(server_url):
    """Of an empty database, as its administrator."""
    name = f"test_{secrets.token_hex(4)}"
    with psycopg.connect(f"{server_url}/postgres", autocommit=True) as server:
        server.execute(f"create database {name}")
    return f"{server_url}/{name}"
