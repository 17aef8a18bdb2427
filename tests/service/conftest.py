import os
import re
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import httpx
import pytest


class Server(NamedTuple):
    url: str
    pid: int
    log: Path
    client: httpx.Client


@pytest.fixture(scope="session")
def serving(tmp_path_factory):
    """Starts `silocheck serve` on a free loopback port."""

    @contextmanager
    def start(*options, token=""):
        log = tmp_path_factory.mktemp("serve") / "log"
        command = [
            sys.executable,
            "-m",
            "compliance",
            "serve",
            "--port",
            "0",
            "--workers",
            "1",
            *options,
        ]
        environment = os.environ | {"SILOCHECK_TOKEN": token, "PYTHONUNBUFFERED": "1"}
        with (
            log.open("w") as out,
            subprocess.Popen(
                command, stdout=out, stderr=subprocess.PIPE, text=True, env=environment
            ) as process,
        ):
            try:
                url = re.search(r"http://127\.0\.0\.1:\d+", process.stderr.readline())[0]
                with httpx.Client(base_url=url, timeout=120, trust_env=False) as client:
                    yield Server(url, process.pid, log, client)
            finally:
                process.terminate()
                assert "Traceback" not in process.stderr.read()

    return start


@pytest.fixture(scope="session")
def server(serving):
    with serving() as running:
        yield running
