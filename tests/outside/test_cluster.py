"""The MPI program against the plain one, and when things go wrong."""

import os
import signal
import subprocess
from pathlib import Path

from generators import edges, logs, places, windows
from manual import BUILD
from mpi import mpirun
from processes import PROGRAM, WithFiles

BONDS = ["bonds", "--parts", "3", "--max-edges", "5"]
# Each needs some search. hcp's second graph joins 5 vertices to 6, and so has no cycle.
CASES = [
    (["tsp"], places(200, seed=2)),
    (["tsp", "--model", "wcc-kcutset", "--variables", "set"], places(70)),
    (["tsp", "--model", "decomposed"], places(10)),
    (["tsptw"], windows(16, 150)),
    (["tsptw", "--model", "decomposed"], windows(10, 100)),
    (["hcp"], edges(300, 450)),
    (["hcp", "--model", "decomposed"], "".join(f"a{u} b{v}\n" for u in range(5) for v in range(6))),
    (["fvs"], edges(70, 420)),
    (["fvs", "--model", "cutset"], edges(50, 300)),
    (["fas", "--model", "cutset"], edges(20, 80)),
    (["reconcile"], logs(45, 300)),
    (["reconcile", "--model", "decomposed"], logs(16, 60)),
    (["partition", "--parts", "3", "--minimise"], edges(14, 30)),
    (["partition", "--parts", "3", "--model", "decomposed"], edges(10, 25)),
    (BONDS, edges(60, 80)),
    ([*BONDS, "--model", "bond"], edges(20, 30)),
]


def on_ranks(ranks: int, *arguments: str) -> list[str]:
    return [*mpirun(ranks), str(BUILD / "bin/gecode-cutset-mpi"), *arguments, "--json"]


def process_of_rank(launcher: int, rank: int) -> int:
    children = [child for task in Path(f"/proc/{launcher}/task").iterdir()
                for child in (task / "children").read_text().split()]
    return next(int(child) for child in children if f"OMPI_COMM_WORLD_RANK={rank}\0".encode()
                in Path(f"/proc/{child}/environ").read_bytes())


class Cluster(WithFiles):
    def test_the_answers_are_those_of_the_plain_program(self) -> None:
        for problem, content in CASES:
            command = [*problem, self.write(content)]
            writing = [*command, "--output", str(self.output)]
            expected = self.report(self.start(PROGRAM, *writing, "--json"))
            listed = sorted(self.output.read_text().split()) if "count" in expected else None
            for ranks in [1, 2, 4] if len(problem) == 1 or problem == BONDS else [4]:
                with self.subTest(problem=problem, ranks=ranks):
                    self.output.unlink(missing_ok=True)
                    report = self.report(self.start(*on_ranks(ranks, *writing)))
                    for key in ["model", "status", "objective", "bound", "count"]:
                        self.assertEqual(report.get(key), expected.get(key), key)
                    if listed is not None:
                        self.assertEqual(sorted(self.output.read_text().split()), listed)
                    elif expected["solution"]:
                        self.check_output(command, expected["objective"])

    def check_output(self, command: list[str], objective: int | None) -> None:
        report = self.report(self.start(PROGRAM, *command, "--start", str(self.output), "--json",
                                        "--time-limit", "0"))
        self.assertEqual(report["objective"], objective)

    def test_only_rank_0_reads_the_input(self) -> None:
        command = on_ranks(3, *BONDS, "-")
        out = subprocess.run(command, input="a b\nb c\nc d\nd a\n", text=True, check=True,
                             stdout=subprocess.PIPE, timeout=120).stdout
        self.assertIn('"count":4', out)

    def test_bad_input_gives_one_message(self) -> None:
        self.assertIsNone(self.report(self.start(*on_ranks(4, "fvs", self.write("a\n"))), 2))
        self.assertEqual(self.errors.count("gecode-cutset:"), 1)

    def test_the_time_limit_leaves_a_true_bound(self) -> None:
        command = ["tsp", self.write(places(60))]
        optimum = self.report(self.start(PROGRAM, *command, "--json"))["objective"]
        report = self.report(self.start(
            *on_ranks(3, *command, "--model", "decomposed", "--time-limit", "2")))
        self.assertIn(report["status"], ["feasible", "unknown"])
        self.assertLessEqual(report["bound"], optimum)

    def test_a_killed_worker_loses_no_solution(self) -> None:
        command = ["fvs", self.write(edges(100, 900)), "--model", "decomposed"]
        job = self.start(*on_ranks(3, *command, "--output", str(self.output)))
        assert job.stderr
        first = next(line for line in job.stderr if "best" in line)
        os.kill(process_of_rank(job.pid, 2), signal.SIGKILL)
        out, _ = job.communicate(timeout=120)
        self.assertNotEqual(job.returncode, 0)
        self.assertNotIn("optimal", out)
        again = self.report(self.start(
            *on_ranks(3, *command, "--start", str(self.output), "--time-limit", "0")))
        self.assertLessEqual(again["objective"], int(first.split("best")[1].split()[0]))

    def test_the_model_in_the_manual(self) -> None:
        for ranks in [1, 3]:
            out = subprocess.check_output([*mpirun(ranks), BUILD / "bin/cluster-model"], timeout=120)
            self.assertEqual(out, b"4, proved\n")
