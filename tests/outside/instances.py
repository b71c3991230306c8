"""Seeded instances as the text of files, and a test case that runs the program on them."""

import json
import random
import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import Any

from manual import BUILD

PROGRAM = str(BUILD / "bin/gecode-cutset")


def places(count: int, seed: int = 1) -> str:
    draw = random.Random(seed).randrange
    return "x,y\n" + "".join(f"{draw(10**5)},{draw(10**5)}\n" for _ in range(count))


def edges(vertices: int, count: int, seed: int = 1) -> str:
    """A ring, and random chords."""
    draw = random.Random(seed).randrange
    pairs = [(at, (at + 1) % vertices) for at in range(vertices)]
    pairs += [(draw(vertices), draw(vertices)) for _ in range(count - vertices)]
    return "".join(f"{u} {v}\n" for u, v in pairs if u != v)


def logs(actions: int, count: int, seed: int = 1) -> str:
    rows = edges(actions, count, seed).splitlines()
    return f"actions {actions}\n" + "".join(f"before {row}\n" for row in rows)


def windows(stops: int, width: int, seed: int = 1) -> str:
    """Visiting the stops in their order is in time."""
    draw = random.Random(seed).randrange
    rows = [" ".join(str(draw(1, 30)) for _ in range(stops)) for _ in range(stops)]
    rows += [f"0 {60 * stops + width}"]
    rows += [f"{max(0, 30 * at - width)} {30 * at + width}" for at in range(1, stops)]
    return f"{stops}\n" + "\n".join(rows)


class WithFiles(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        self.output = self.folder / "output"

    def write(self, content: str) -> str:
        (self.folder / "input").write_text(content)
        return str(self.folder / "input")

    def start(self, *command: str) -> "subprocess.Popen[str]":
        process = subprocess.Popen(command, text=True, stdin=subprocess.PIPE,
                                   stdout=subprocess.PIPE, stderr=subprocess.PIPE)
        self.addCleanup(process.__exit__, None, None, None)
        self.addCleanup(process.terminate)
        return process

    def report(self, process: "subprocess.Popen[str]", status: int = 0) -> Any:
        """Waits for the end, and leaves standard error in self.errors."""
        out, self.errors = process.communicate(timeout=120)
        self.assertEqual(process.returncode, status, self.errors)
        return json.loads(out) if out else None

    def wait_for_line(self, process: "subprocess.Popen[str]", word: str) -> None:
        assert process.stderr
        self.assertTrue(any(word in line for line in process.stderr), f"no line has {word}")
