"""A thread's hold on the entries that it is computing."""

import os
import secrets
import threading
from contextlib import suppress
from queue import Empty, SimpleQueue

from skentropy._cache import faults, store
from skentropy._cache.database import Database, let_go

_PROCESS_TOKEN = secrets.token_hex()
# Ctrl-C waits for a release, and a claim that is not released expires.
_RELEASE_SECONDS = 1.0


class Claim:
    """Keeps others from computing some entries, from `take` until `end`."""

    def __init__(self, database: Database, table: str) -> None:
        self._database, self._table = database, table
        # A thread has one claim a table, and so never waits for one that it left.
        self._owner = hash((_PROCESS_TOKEN, os.getpid(), threading.get_ident(), table))
        self._stop: SimpleQueue[None] | None = None
        #: Whether what is computed can be stored.
        self.is_held = False

    def take(
        self, keys: list[bytes], suffices: store.Judge
    ) -> tuple[store.Entries, list[bytes]]:
        """Give the entries present, and the keys for the caller to compute."""
        attempt, table = self._database.attempt, self._table
        self._stop = stop = SimpleQueue[None]()
        claimed = attempt(lambda each: each.claim(self._owner, table, keys, suffices))
        self.is_held = bool(claimed and claimed[1])
        if self.is_held:
            threading.Thread(target=self._renew, args=[stop], daemon=True).start()
        else:
            self._stop = None
        if claimed:
            return claimed
        # A file that cannot be written may still be read.
        found = attempt(lambda each: each.fetch(table, keys)) or {}
        return found, [k for k in keys if not (k in found and suffices(k, found[k]))]

    def _renew(self, stop: SimpleQueue[None]) -> None:
        """Keep the claim alive however long a window takes."""
        while True:
            with suppress(Empty):
                return stop.get(timeout=store.LEASE_SECONDS / 4)
            with suppress(ValueError, *faults.FAILURES):  # the owner meets these too
                self._database.act(lambda each: each.renew(self._owner))

    def end(self) -> None:
        """End the claim, wherever an interrupt left `take` or an earlier `end`."""
        let_go()
        if self._stop is not None:
            # Unlike Event.set, this takes no lock that an interrupt could leave held.
            self._stop.put(None)
            with suppress(ValueError, *faults.FAILURES):  # `attempt` reports these
                self._database.act(
                    lambda each: each.release(self._owner), _RELEASE_SECONDS
                )
            self._stop = None
