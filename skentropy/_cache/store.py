"""The SQLite database behind a feature cache, in a file or in memory."""

import os
import sqlite3
import time
import zlib
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, TypeAlias

APPLICATION_ID = int.from_bytes(b"skEn", "big")
FORMAT_VERSION = 2
KEY_BYTES = 16
# A claim that is not renewed for so long is taken to be a killed writer's.
LEASE_SECONDS = 5.0
# SQLite waits for a lock without noticing Ctrl-C, so callers try again instead.
_BUSY_SECONDS = 0.25
# SQLite before 3.32 takes no more than 999 parameters.
_MAX_KEYS = 990
# What an entry takes beside its bytes, at most.
_OVERHEAD = 100

#: The tables: decompositions, the whole rows of format 1, and values by scale.
MODES, FORMAT_1_ROWS, CURVES = "modes", "features", "curves"
Entries: TypeAlias = dict[bytes, bytes]
#: Tells, from a key and its entry, whether the entry has all that is wanted.
Judge: TypeAlias = Callable[[bytes, bytes], bool]

_COLUMNS = "(id INTEGER PRIMARY KEY, key BLOB UNIQUE, row BLOB, crc INTEGER)"
_SCHEMA = (
    f"PRAGMA application_id = {APPLICATION_ID}",
    f"PRAGMA user_version = {FORMAT_VERSION}",
    *(
        f"CREATE TABLE IF NOT EXISTS {t} {_COLUMNS}"
        for t in (FORMAT_1_ROWS, CURVES, MODES)
    ),
    "CREATE TABLE IF NOT EXISTS claims "
    "(owner INTEGER PRIMARY KEY, keys BLOB, renewed REAL)",
)


def _checksum(key: bytes, row: bytes) -> int:
    return zlib.crc32(row, zlib.crc32(key))


def has_our_header(path: Path) -> bool:
    """Tell whether a file that SQLite cannot read was a cache of a known format."""
    with path.open("rb") as file:
        header = file.read(72)
    return (
        header.startswith(b"SQLite format 3\0")
        and int.from_bytes(header[60:64], "big") <= FORMAT_VERSION
        and int.from_bytes(header[68:72], "big") == APPLICATION_ID
    )


class Store:
    """One connection. Its methods raise `sqlite3.Error` if the file fails them."""

    def __init__(self, path: Path | None) -> None:
        self._path = path
        self._connection = sqlite3.connect(
            path or ":memory:",
            timeout=_BUSY_SECONDS,
            isolation_level=None,
            check_same_thread=False,
        )
        try:
            self._adopt()
        except BaseException:
            self.close()
            raise

    def close(self) -> None:
        """Close the connection."""
        self._connection.close()

    def roll_back(self) -> None:
        """Undo a transaction that an interrupt left open."""
        self._connection.rollback()

    def _execute(self, statement: str, values: Sequence[Any] = ()) -> list[Any]:
        # A half-read cursor in a kept traceback would lock the file, even once closed.
        return self._connection.execute(statement, values).fetchall()

    def _pragma(self, name: str) -> int:
        return self._execute(f"PRAGMA {name}")[0][0]

    def _transaction(self) -> sqlite3.Connection:
        # Not a generator, which an interrupt could leave to roll back at any time.
        self._execute("BEGIN IMMEDIATE")
        return self._connection

    def _is_blank(self) -> bool:
        """Tell whether there is nothing to lose: no bytes, or only a begun cache."""
        if self._path is None or self._path.stat().st_size == 0:
            return True
        marks = "application_id", "user_version", "schema_version", "auto_vacuum"
        return [self._pragma(name) for name in marks] == [0, 0, 0, 1]

    def _add_tables(self) -> None:
        """Set up a blank database, or migrate format 1, whose tables stay."""
        with self._transaction():
            for statement in _SCHEMA:
                self._execute(statement)
        self._format = FORMAT_VERSION

    def _adopt(self) -> None:
        """Set up a blank database, and refuse any other that is not ours."""
        try:
            # Checksums catch what a power cut damages, so we never wait for the disk.
            self._execute("PRAGMA synchronous = OFF")
            if self._pragma("application_id") != APPLICATION_ID and self._is_blank():
                self._execute("PRAGMA page_size = 1024")
                self._execute(
                    "PRAGMA auto_vacuum = FULL"
                )  # dropped rows shrink the file
                self._add_tables()
            is_ours = self._pragma("application_id") == APPLICATION_ID
        except sqlite3.DatabaseError as error:
            if "not a database" not in str(error) and "malformed" not in str(error):
                raise
            if self._path and has_our_header(self._path):
                raise
            is_ours = False
        if not is_ours:
            raise ValueError(
                f"{self._path} is not a skentropy feature cache, or its header is "
                "damaged. It was left untouched: choose another path, or delete it."
            )
        self._format = self._pragma("user_version")
        if not 1 <= self._format <= FORMAT_VERSION:
            raise ValueError(
                f"The feature cache {self._path} has format {self._format}, and this "
                f"release reads formats up to {FORMAT_VERSION}. Upgrade skentropy, or "
                "choose another path."
            )

    def is_intact(self) -> bool:
        """Read the whole database, and tell whether it is sound."""
        blank = Store(None)
        schema = "SELECT tbl_name, type, name, sql FROM sqlite_master ORDER BY name"
        expected = [each for each in blank._execute(schema) if self._has(each[0])]
        blank.close()
        is_sound = self._execute("PRAGMA integrity_check(1)") == [("ok",)]
        return is_sound and self._execute(schema) == expected

    def _has(self, table: str) -> bool:
        return self._format > 1 or table not in (CURVES, MODES)

    def has_format_1_rows(self) -> bool:
        """Tell whether rows of format 1 are left."""
        return bool(self._execute(f"SELECT 1 FROM {FORMAT_1_ROWS} LIMIT 1"))

    def fetch(self, table: str, keys: Sequence[bytes]) -> Entries:
        """Give the entries that are present and intact."""
        found, wanted = {}, set(keys)
        for start in range(0, len(keys) * self._has(table), _MAX_KEYS):
            some = keys[start : start + _MAX_KEYS]
            marks = ",".join("?" * len(some))
            query = f"SELECT key, row, crc FROM {table} WHERE key IN ({marks})"
            for key, row, crc in self._execute(query, some):
                if key in wanted and type(row) is bytes and crc == _checksum(key, row):
                    found[key] = row
        return found

    def claim(
        self,
        owner: int,
        table: str,
        keys: Sequence[bytes],
        suffices: Judge,
    ) -> tuple[Entries, list[bytes]]:
        """Give the entries present, and claim those lacking that nobody else has."""

        def lacking(keys: Sequence[bytes]) -> list[bytes]:
            return [
                key for key in keys if not (key in found and suffices(key, found[key]))
            ]

        changes = self._pragma("data_version")
        found = self.fetch(table, keys)
        if not (missing := lacking(keys)):
            return found, []
        # Only now, so that an older file which cannot be written is still read.
        if self._format < FORMAT_VERSION:
            self._add_tables()
        with self._transaction():
            if self._pragma("data_version") != changes:  # another has just written
                found |= self.fetch(table, missing)
                missing = lacking(missing)
            now = time.time()
            self._execute(
                "DELETE FROM claims "
                "WHERE owner = ? OR NOT coalesce(abs(renewed - ?) < ?, 0)",
                (owner, now, LEASE_SECONDS),
            )
            taken = {
                joined[start : start + KEY_BYTES]
                for (joined,) in self._execute("SELECT keys FROM claims")
                if isinstance(joined, bytes)
                for start in range(0, len(joined), KEY_BYTES)
            }
            if missing := [key for key in missing if key not in taken]:
                claim = owner, b"".join(missing), now
                self._execute("INSERT INTO claims VALUES (?, ?, ?)", claim)
        return found, missing

    def put(self, table: str, entries: Entries, max_bytes: int) -> None:
        """Add entries; past the bound, drop decompositions and then the oldest."""
        with self._transaction():
            self._connection.executemany(
                f"INSERT OR REPLACE INTO {table} (key, row, crc) VALUES (?, ?, ?)",
                [
                    (key, row, _checksum(key, row))
                    for key, row in entries.items()
                    if len(row) < max_bytes
                ],
            )
            # Claims pass in a moment, and must not push entries out of a small cache.
            [(claimed,)] = self._execute("SELECT total(length(keys)) FROM claims")
            while (excess := self._bytes_in_use() - claimed - max_bytes) > 0:
                if self._drop_modes():
                    continue
                if table == MODES or not any(
                    self._drop_oldest(each, excess) for each in (FORMAT_1_ROWS, CURVES)
                ):
                    break

    def _drop_modes(self) -> bool:
        """Drop a decomposition at random, and tell whether there was one.

        A search reads them in turn, so the oldest is the very next to be needed.
        """
        query = f"SELECT id FROM {MODES} WHERE key >= ? ORDER BY key LIMIT 1"
        for start in (os.urandom(KEY_BYTES), b""):
            for chosen in self._execute(query, (start,)):
                return self._delete(MODES, "id = ?", chosen)
        return False

    def _drop_oldest(self, table: str, n_bytes: float) -> bool:
        """Drop up to about so many bytes, and tell whether there were any."""
        oldest = f"SELECT id, length(row) FROM {table} ORDER BY id LIMIT ?"
        rows = self._execute(oldest, (int(n_bytes // _OVERHEAD) + 1,))
        for row in rows:
            n_bytes -= (row[1] or 0) + _OVERHEAD
            if n_bytes <= 0 or row is rows[-1]:
                return self._delete(table, "id <= ?", row[:1])
        return False

    def _delete(self, table: str, condition: str, values: Sequence[Any]) -> bool:
        statement = f"DELETE FROM {table} WHERE {condition}"
        return self._connection.execute(statement, values).rowcount > 0

    def renew(self, owner: int) -> None:
        """Show that a claim's owner is alive."""
        renewal = time.time(), owner
        self._execute("UPDATE claims SET renewed = ? WHERE owner = ?", renewal)

    def release(self, owner: int) -> None:
        """End a claim."""
        self._execute("DELETE FROM claims WHERE owner = ?", (owner,))

    def _bytes_in_use(self) -> int:
        n_pages = self._pragma("page_count") - self._pragma("freelist_count")
        return n_pages * self._pragma("page_size")
