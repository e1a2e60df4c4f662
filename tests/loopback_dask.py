"""A dask cluster that aims nothing past loopback. Run as a module, a worker."""

import asyncio
import subprocess
import sys
from contextlib import ExitStack, contextmanager
from pathlib import Path

import distributed
import pytest

HOST = "127.0.0.1"


def stay_on_loopback(patch):
    # To learn its own address, dask opens a socket toward a public one, even with the
    # host set. Modules import get_ip by name, so replace the function behind it.
    patch.setattr(distributed.utils, "_get_ip", lambda *_, **__: HOST)
    assert distributed.utils.get_ip(HOST) == HOST


@contextmanager
def two_worker_cluster():
    """A scheduler in this process, and two workers in their own, over TCP."""
    no_dashboard = {"dashboard": False, "dashboard_address": f"{HOST}:0"}
    options = {"host": HOST, "protocol": "tcp://", "scheduler_port": 0}
    with ExitStack() as stack:
        stay_on_loopback(stack.enter_context(pytest.MonkeyPatch.context()))
        cluster = distributed.LocalCluster(
            n_workers=0,
            dashboard_address=None,
            scheduler_kwargs=no_dashboard,
            **options,
        )
        stack.enter_context(cluster)
        assert cluster.scheduler_address.startswith(f"tcp://{HOST}:")
        command = [sys.executable, "-m", __name__, cluster.scheduler_address]
        for _ in range(2):
            worker = stack.enter_context(
                subprocess.Popen(command, cwd=Path(__file__).parents[1])
            )
            stack.callback(worker.kill)
        with distributed.Client(cluster) as client:
            client.wait_for_workers(2, timeout=120)
        yield cluster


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
