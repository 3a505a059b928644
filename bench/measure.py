"""Time processes side by side, and take their peak memory."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

Command = Sequence[str | Path]


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def run(command: Command) -> Cost:
    """The output goes to a file that is not read, since a child's peak is at least its parent's."""
    with tempfile.TemporaryFile() as output, tempfile.TemporaryFile() as errors:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=output, stderr=errors)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode not in (0, 1):
            errors.seek(0)
            sys.exit(f"{command} gave the exit code {process.returncode}: {errors.read()!r}")
    return Cost(seconds, usage.ru_maxrss * 1024 / 1e6)


def in_turns(commands: Mapping[str, Command], runs: int) -> dict[str, Cost]:
    """The median time and the highest peak of each, after one round that warms the cache.

    The runs take turns, as a shared machine's speed drifts.
    """
    rounds = [{name: run(command) for name, command in commands.items()} for _ in range(runs + 1)]
    return {
        name: Cost(
            statistics.median(one[name].seconds for one in rounds[1:]),
            max(one[name].megabytes for one in rounds),
        )
        for name in commands
    }
