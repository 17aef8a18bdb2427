import io
import json
import sys
from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, settings

from compliance import open_rulebook
from compliance.cli import status_of

_FUZZ = {"deadline": None, "database": None, "suppress_health_check": list(HealthCheck)}
settings.register_profile("quick", derandomize=True, max_examples=200, **_FUZZ)
settings.register_profile("long", max_examples=5000, **_FUZZ)
settings.load_profile("quick")


class Ran(NamedTuple):
    status: int
    raw: bytes
    err: str

    @property
    def out(self):
        return self.raw.decode()

    @property
    def json(self):
        return json.loads(self.raw)


@pytest.fixture
def book():
    return open_rulebook()


@pytest.fixture
def cli(capsysbinary, monkeypatch, tmp_path):
    """Runs the command in this process, in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments, stdin=b""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin)))
        status = status_of([str(each) for each in arguments])
        out, err = capsysbinary.readouterr()
        return Ran(status, out, err.decode())

    return run
