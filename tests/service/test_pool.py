import asyncio
import os
import threading
from contextlib import closing

import pytest

from compliance.service.pool import Died, Overran, Pool, Shape


def handle(jobs):
    if "die" in jobs:
        os._exit(1)
    if "hang" in jobs:
        threading.Event().wait()
    return [os.getpid() if job == "pid" else job.upper() for job in jobs]


def prepare():
    return handle


@pytest.mark.parametrize(("job", "error"), [("die", Died), ("hang", Overran)])
def test_only_the_job_at_fault_fails(job, error):
    async def run(pool):
        return await asyncio.gather(*map(pool.run, ["a", "b", job, "c"]), return_exceptions=True)

    with closing(Pool(prepare, Shape(workers=1, waiting=9, seconds=1, together=4))) as pool:
        a, b, failed, c = asyncio.run(run(pool))
    assert (a, b, type(failed), c) == ("A", "B", error, "C")


def test_a_worn_worker_is_replaced():
    with closing(Pool(prepare, Shape(workers=1, waiting=0, seconds=30, rounds=2))) as pool:
        first, second, third = (asyncio.run(pool.run("pid")) for _ in range(3))
    assert first == second != third
