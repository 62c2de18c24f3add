"""How much work can run at once."""

import os
import sys
from contextlib import suppress


def usable_cores() -> int:
    """Those that this process may use, which in a container can be fewer than the machine has."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def give_way() -> None:
    """Lowers the priority of the calling thread, on Linux: elsewhere `nice` is that of the whole process."""
    if sys.platform == "linux":
        with suppress(OSError):
            os.nice(5)
