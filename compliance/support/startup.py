"""Settings for a process that silocheck owns. The Python functions never change them."""

import gc
import io
import os
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from compliance.support import narrow_text


def prepare_process() -> None:
    """Call this before NumPy is imported."""
    # No matrices are multiplied, and starting the library's threads takes time.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Looking for pydantic's plugins reads the metadata of every installed package.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")
    # Imports, results and page layouts make many objects that stay alive. At the default
    # threshold the collector spends a fifth of the run in looking at them again.
    gc.set_threshold(500_000, 10, 10)
    # Once it has freed a block this large, glibc keeps freed memory for the next arrays, and does
    # not hand it back to the system each time. The block's pages are never touched.
    bytes(30 << 20)


@contextmanager
def without_collecting() -> Iterator[None]:
    """For a bounded piece of work, nearly all of whose objects live just until its end."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


def prepare_streams() -> None:
    """Spell out what the terminal's encoding lacks, where Python would raise an error."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=narrow_text.SPELT_OUT)


class _Terminated(BaseException):
    """SIGTERM has arrived."""


def _end_by_signal() -> None:
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    signal.raise_signal(signal.SIGTERM)


def _terminate(number: int, frame: object) -> None:
    import multiprocessing

    if workers := multiprocessing.active_children():
        for worker in workers:
            worker.kill()
        for worker in workers:
            worker.join()
        # No output is open while workers run, and a pool may wait for ever on a half-sent result.
        _end_by_signal()
    raise _Terminated


@contextmanager
def ending_cleanly() -> Iterator[None]:
    """SIGTERM still ends the process, but leaves no worker and no half-written file behind."""
    before = signal.signal(signal.SIGTERM, _terminate)
    try:
        yield
    except _Terminated:
        _end_by_signal()
        raise
    finally:
        signal.signal(signal.SIGTERM, before)
