"""Access to a store from any thread, through locks, damage and other failures."""

import os
import threading
import time
import weakref
from collections.abc import Callable
from contextlib import closing, suppress
from pathlib import Path
from typing import TypeVar

from skentropy._cache import faults
from skentropy._cache.store import Store
from skentropy._warnings import warn

Result = TypeVar("Result")
_LOCK_SECONDS = 10.0

#: Held around every use of a store. SQLite's locks and connections do not survive a
#: fork, so a fork waits until no thread is in a store.
IN_STORE = threading.RLock()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(
        before=IN_STORE.acquire,
        after_in_parent=IN_STORE.release,
        after_in_child=IN_STORE.release,
    )


def let_go() -> None:
    """Release the lock, if an interrupt fell between a block and its exit."""
    with suppress(RuntimeError):
        IN_STORE.release()


class Database:
    """A store in memory, or a file that is opened for each action."""

    def __init__(self, path: Path | None) -> None:
        self._path = path
        self._memory: Store | None = None
        self._has_warned = self._is_past_mending = False

    def act(self, action: Callable[[Store], Result], patience: float = 0) -> Result:
        """Act on the store, waiting for so many seconds while another has locked it."""
        deadline = time.monotonic() + patience
        while True:
            try:
                with IN_STORE:
                    return self._act_now(action)
            except faults.FAILURES as error:
                if not faults.is_lock(error) or time.monotonic() > deadline:
                    raise

    def _act_now(self, action: Callable[[Store], Result]) -> Result:
        if self._path is None:
            if self._memory is None:
                self._memory = Store(None)
                weakref.finalize(self, self._memory.close)
            self._memory.roll_back()
            return action(self._memory)
        if self._path.is_dir():
            raise ValueError(
                f"The cache's path {self._path} is a folder. Name a file in it."
            )
        self._path.parent.mkdir(parents=True, exist_ok=True)
        with closing(Store(self._path)) as store:
            return action(store)

    def attempt(self, action: Callable[[Store], Result]) -> Result | None:
        """Act on the store, or on a new one; if that fails, warn once and give None."""
        may_mend = not self._is_past_mending
        while True:
            try:
                return self.act(action, 0 if self._has_warned else _LOCK_SECONDS)
            except faults.FAILURES as error:
                if may_mend and faults.may_be_damage(error):
                    may_mend = False
                    self._mend(error)
                    continue
                self._is_past_mending |= faults.may_be_damage(error)
                if not self._has_warned:
                    self._has_warned = True
                    warn(
                        f"The feature cache {self._path or 'in memory'} failed "
                        f"({error}), so some features are computed without it. "
                        f"{faults.remedy(error)}",
                        RuntimeWarning,
                    )
                return None

    def _mend(self, error: Exception) -> None:
        with IN_STORE:
            moved = self._path and faults.move_aside_if_damaged(self._path)
        if moved:
            warn(
                f"The feature cache {self._path} was damaged ({error}), so a new one "
                f"was started. The old one is now {moved}, and may be deleted.",
                RuntimeWarning,
            )
