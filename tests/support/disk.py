"""Stops a command at each of its changes to the disk."""

import os
from pathlib import Path

from tests.support.folders import contents

# Every change to a folder goes through these.
DISK_CALLS = [(os, "replace"), (os, "link"), (os, "fsync"), (Path, "write_bytes"), (Path, "unlink")]


def visible(folder):
    return {name: data for name, data in contents(folder).items() if not name.startswith(".")}


def before_each_disk_call(monkeypatch, action):
    def hooked(real):
        def call(*arguments, **options):
            action()
            return real(*arguments, **options)

        return call

    for owner, name in DISK_CALLS:
        monkeypatch.setattr(owner, name, hooked(getattr(owner, name)))
