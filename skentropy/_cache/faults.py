"""What a failure of the cache's file means, and how to get past a damaged one."""

import sqlite3
from contextlib import closing, suppress
from itertools import count
from pathlib import Path

from skentropy._cache.store import Store, has_our_header

# Damage can put bytes that are not text into SQLite's own message.
FAILURES = sqlite3.Error, OSError, UnicodeDecodeError

# Python 3.10 gives SQLite's errors no codes, so these are parts of its messages.
_REMEDIES = {
    "is locked": "End the program that has locked it, or choose another path.",
    "disk is full": "Free some space, or choose another path.",
    "disk I/O error": "Free some space, or choose a path on a sound local disk.",
    "readonly": "Make the file and its folder writable, or choose another path.",
    "unable to open": "Check the permissions and the free space of its folder.",
}


def is_lock(error: Exception) -> bool:
    """Tell whether the file was only in use."""
    return isinstance(error, sqlite3.OperationalError) and "is locked" in str(error)


def may_be_damage(error: Exception) -> bool:
    """Tell whether the fault may lie in the file's bytes, and not around it."""
    return not (isinstance(error, OSError) or any(c in str(error) for c in _REMEDIES))


def remedy(error: Exception) -> str:
    """Say what the user can do."""
    if may_be_damage(error):
        return "If it is damaged, delete it."
    known = (advice for cause, advice in _REMEDIES.items() if cause in str(error))
    return next(known, "Choose a path in a writable folder with free space.")


def _is_damaged(path: Path) -> bool:
    try:
        with closing(Store(path)) as store:
            return not store.is_intact()
    except FAILURES as error:
        return may_be_damage(error)


def move_aside_if_damaged(path: Path) -> Path | None:
    """Give the new name of a damaged cache; None if it is sound, not ours or stuck."""
    with suppress(OSError):
        path = path.resolve()  # a link goes on pointing to the cache
        inode = path.stat().st_ino
        # Another process may have met the damage too, and have started a new cache.
        if has_our_header(path) and _is_damaged(path) and path.stat().st_ino == inode:
            names = (Path(f"{path}.damaged{number or ''}") for number in count())
            return path.rename(next(name for name in names if not name.exists()))
    return None
