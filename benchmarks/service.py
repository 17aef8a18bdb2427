"""The service on loopback: 16 clients send checks, while another keeps asking for audits."""

import http.client
import itertools
import json
import random
import re
import statistics
import subprocess
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import psutil

from benchmarks.timing import ROOT, SILOCHECK, Figure
from compliance import document

_CLIENTS, _WARM_UP, _SECONDS = 16, 15, 30


def _designs() -> list[Any]:
    """Every example, so every construction; two of the nine fail, and get advice."""
    paths = sorted(p for p in (ROOT / "examples").iterdir() if p.suffix in document.SUFFIXES)
    return [document.parse(path.read_bytes(), path.name).data for path in paths]


class _Load:
    def __init__(self, port: int) -> None:
        self.port, self.designs = port, _designs()
        self.wrong = 0
        connection = http.client.HTTPConnection("127.0.0.1", port, timeout=120)
        self.expected = [self._post(connection, "check", each)[1] for each in self.designs]

    def _post(
        self, connection: http.client.HTTPConnection, route: str, design: Any
    ) -> tuple[int, Any]:
        connection.request("POST", f"/v1/{route}", json.dumps(design))
        response = connection.getresponse()
        body = response.read()
        return response.status, json.loads(body)["designs"][
            0
        ] if route == "check" and response.status == 200 else body

    def client(self, number: int, until: float) -> list[float]:
        route, waits = "check" if number < _CLIENTS else "audit", []
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=120)
        order = random.Random(number)
        for count in itertools.count(number):
            if (started := time.perf_counter()) > until:
                break
            name, at = f"client {number} request {count}", order.randrange(len(self.designs))
            status, answer = self._post(connection, route, self.designs[at] | {"name": name})
            waits.append(time.perf_counter() - started)
            right = (
                answer == self.expected[at] | {"name": name}
                if route == "check"
                else answer[:4] == b"%PDF"
            )
            self.wrong += status != 200 or not right
        return waits

    def run(self, seconds: float, numbers: range) -> tuple[list[float], int]:
        until = time.perf_counter() + seconds
        with ThreadPoolExecutor(_CLIENTS + 1) as clients:
            *checks, audits = clients.map(lambda n: self.client(n, until), numbers)
        return [wait for each in checks for wait in each], len(audits)


def _megabytes(pid: int) -> float:
    family = [psutil.Process(pid), *psutil.Process(pid).children()]
    return float(sum(each.memory_info().rss for each in family) / 1e6)


def measure(scratch: Path) -> Iterator[Figure]:
    command = [*SILOCHECK, "serve", "--port", "0"]
    with subprocess.Popen(
        command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True
    ) as server:
        try:
            assert server.stderr
            load = _Load(int(re.findall(r":([0-9]+)/", server.stderr.readline())[0]))
            # Each worker grows to its working size with its first few audits.
            load.run(_WARM_UP, range(_CLIENTS, _CLIENTS + 2))
            load.run(_WARM_UP, range(_CLIENTS + 1))
            before = _megabytes(server.pid)
            waits, audits = load.run(_SECONDS, range(_CLIENTS + 1))
            after = _megabytes(server.pid)
        finally:
            server.terminate()
    middle, slow = statistics.median(waits), statistics.quantiles(waits, n=20)[-1]
    detail = (
        f"median {middle * 1000:.0f} ms, 95th centile {slow * 1000:.0f} ms, beside {audits} audits"
    )
    yield Figure("checks a second", len(waits) / _SECONDS, 100, detail, at_least=True)
    yield Figure("errors and crossed results", load.wrong, 0, f"of {len(waits):,} answers")
    yield Figure(
        "memory after over before", after / before, 1.1, f"{after:.0f} MB against {before:.0f} MB"
    )
