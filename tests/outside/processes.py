"""A test case that runs programs on files of its own."""

import json
import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import Any

from manual import BUILD

PROGRAM = str(BUILD / "bin/gecode-cutset")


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
