"""numba's cache of compiled code, made to survive damaged files and a full disk."""

import pickle
import zlib
from contextlib import suppress
from typing import Any

from numba.core import caching, serialize

from skentropy._kernels.compiler.pipeline import collector_paused


class _CheckedFiles(caching.IndexDataCacheFile):
    """Files that count as absent unless they are whole, and so get written anew."""

    def _load_index(self) -> dict[Any, str]:
        try:
            return dict(super()._load_index())
        except Exception:  # unpickling damaged bytes can raise anything
            return {}

    def save(self, key: Any, data: Any) -> None:
        payload = serialize.dumps((key, data))
        super().save(key, (zlib.crc32(payload), payload))

    def load(self, key: Any) -> Any:
        if (entry := super().load(key)) is None:
            return None
        checksum, payload = entry
        if zlib.crc32(payload) != checksum:  # damaged machine code would crash
            return None
        # The index is written first, so after a failed write or a race it may name
        # a file that holds the code for other types or another CPU.
        stored_key, data = pickle.loads(payload)
        return data if stored_key == key else None


class _TolerantCache(caching.FunctionCache):
    """A cache whose failures cost a compile, and nothing else."""

    def __init__(self, function: Any) -> None:
        super().__init__(function)
        self._cache_file = _CheckedFiles(
            self.cache_path,
            self._impl.filename_base,
            self._impl.locator.get_source_stamp(),
        )

    def load_overload(self, sig: Any, target_context: Any) -> Any:
        with suppress(Exception), collector_paused():  # the first imports much of numba
            return super().load_overload(sig, target_context)
        return None

    def save_overload(self, sig: Any, data: Any) -> None:
        with suppress(Exception):
            super().save_overload(sig, data)


def keep_on_disk(dispatcher: Any) -> None:
    """Do as numba's `cache=True` does, where that is possible."""
    # No folder may be writable, and numba does not promise to keep these classes.
    with suppress(RuntimeError, OSError, AttributeError, TypeError):
        dispatcher._cache = _TolerantCache(dispatcher.py_func)
