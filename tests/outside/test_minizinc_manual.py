"""The commands of docs/minizinc.md."""

from manual import AsUser, commands


class MiniZincManual(AsUser):
    def test_commands(self) -> None:
        self.assertNotIn("Warning", self.shell(commands("minizinc.md")))
