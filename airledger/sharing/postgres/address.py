"""A server's URL, whose password appears in no message."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import psycopg
from psycopg.conninfo import conninfo_to_dict

from airledger.errors import AirledgerError

Server = psycopg.Connection[Any]
CONNECT_TIMEOUT_S = 15
_FORM = (
    "Write it as postgresql://user@host:5432/database, with the password in PGPASSWORD. Inside "
    "the URL, a password's @ / % ? and spaces must be percent-encoded."
)


def _parse(url: str) -> dict[str, Any]:
    """The parser's own message would quote the URL, and a stray @ makes a host of a password."""
    url = re.sub(r"^postgres(ql)?\+\w+://", "postgresql://", url)  # SQLAlchemy's form
    try:
        options = conninfo_to_dict(url)
    except (psycopg.Error, UnicodeError):
        options = {}
    others = (str(value) for key, value in options.items() if key not in ("user", "password"))
    if not options or ("://" in url and any("@" in value for value in others)):
        raise AirledgerError(f"the URL cannot be read.\n  {_FORM}") from None
    return {"connect_timeout": CONNECT_TIMEOUT_S, "application_name": "airledger"} | options


@contextmanager
def connected(url: str) -> Iterator[Server]:
    """Outside a transaction. The server's errors become AirledgerError."""
    options = _parse(url) | {"client_encoding": "utf8"}
    try:
        with psycopg.connect(**options, autocommit=True) as server:
            yield server
    except (psycopg.Error, UnicodeError) as error:
        message = " ".join(str(error).split())
        if password := options.get("password"):
            message = message.replace(str(password), "***")
        raise AirledgerError(f"PostgreSQL: {message}\n  {_advice(error)}") from None


def _advice(error: Exception) -> str:
    if isinstance(error, psycopg.errors.InsufficientPrivilege):
        return "The role must own the tables, or be allowed to create them: see docs/bi.md."
    if isinstance(error, psycopg.errors.ForeignKeyViolation):
        return "A table of yours refers to a row that the new data lack. Nothing was changed."
    if isinstance(error, psycopg.OperationalError):
        return "Check the URL, the password and the server. A publish is whole or not at all."
    return "Nothing was changed."
