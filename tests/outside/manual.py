"""Runs the shell commands of a manual page, as a user in a checkout with a home of their own."""

import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

BUILD = Path(os.environ["CUTSET_BUILD"])
SOURCE = Path(__file__).resolve().parents[2]


def commands(page: str, heading: str = "") -> str:
    """The shell blocks of a page, or of one of its sections."""
    text = (SOURCE / "docs" / page).read_text()
    if heading:
        text = text.split(f"\n## {heading}\n")[1].split("\n## ")[0]
    blocks: list[str] = re.findall(r"```sh\n(.*?)```", text, re.DOTALL)
    assert blocks, f"{page} has no commands under {heading}"
    return "".join(blocks)


class AsUser(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.home = Path(folder.name)
        # The real build folder may be anywhere.
        self.checkout = self.home / "checkout"
        self.checkout.mkdir()
        (self.checkout / "build").symlink_to(BUILD)
        (self.checkout / "examples").symlink_to(SOURCE / "examples")

    def shell(self, script: str, succeeds: bool = True) -> str:
        """A line that ends in `# Prints: TEXT` must print that text. Returns all output."""
        script = re.sub(r"(?m)^(.*?) +# Prints: (.*)$",
                        r'printed=$(\1); echo "$printed"; grep -qF -- "\2" <<<"$printed"', script)
        environment = {name: value for name, value in os.environ.items() if name[:4] != "GIT_"}
        process = subprocess.run(["bash", "-ec", script], cwd=self.checkout, text=True, check=False,
                                 env=environment | {"HOME": str(self.home)},
                                 stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        self.assertEqual(process.returncode == 0, succeeds, f"{script}\n{process.stdout}")
        return process.stdout
