"""A dask worker that stays on loopback: python -m tests.loopback_dask ADDRESS."""

import asyncio
import sys

import distributed
import pytest

HOST = "127.0.0.1"


def stay_on_loopback(patch):
    # To learn its own address, dask opens a socket toward a public one, even with the
    # host set. Modules import get_ip by name, so replace the function behind it.
    patch.setattr(distributed.utils, "_get_ip", lambda *_, **__: HOST)
    assert distributed.utils.get_ip(HOST) == HOST


async def work(scheduler):
    options = {
        "host": HOST,
        "nthreads": 1,
        "dashboard": False,
        "dashboard_address": f"{HOST}:0",
    }
    async with distributed.Worker(scheduler, death_timeout=60, **options) as worker:
        await worker.finished()


if __name__ == "__main__":
    stay_on_loopback(pytest.MonkeyPatch())
    asyncio.run(work(sys.argv[1]))
