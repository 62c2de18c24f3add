"""The wall time of a command, and the peak memory of all its processes."""

import os
import subprocess
import time
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import count
from pathlib import Path

import psutil

_SAMPLE_SECONDS = 0.05
# Finding children reads every process of the machine. At each sample, it would take 7 % of a core from what is timed.
_SAMPLES_A_SEARCH = 10
# An installed Barème has its bytecode.
_ENVIRONMENT = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float


def measure(*commands: Sequence[str | Path], folder: Path) -> Cost:
    """The commands, one after the other."""
    start, peak = time.perf_counter(), 0
    for command in commands:
        process = psutil.Popen(
            list(map(str, command)), cwd=folder, env=_ENVIRONMENT, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL
        )
        samples, children = count(1), list[psutil.Process]()
        while (status := _status(process)) is None:
            if next(samples) % _SAMPLES_A_SEARCH == 0:
                with suppress(psutil.Error):
                    children = process.children(recursive=True)
            peak = max(peak, _resident_bytes([process, *children]))
        if status:
            raise subprocess.CalledProcessError(status, command)
    return Cost(time.perf_counter() - start, peak / 1e6)


def _status(process: psutil.Popen) -> int | None:
    try:
        return process.wait(_SAMPLE_SECONDS)
    except psutil.TimeoutExpired:
        return None


def _resident_bytes(processes: Sequence[psutil.Process]) -> int:
    """Pages that processes share count once for each, so this errs on the high side."""
    total = 0
    for process in processes:
        with suppress(psutil.Error):
            total += process.memory_info().rss
    return total
