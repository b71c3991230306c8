"""Two MPI workers against one, and two threads against one, as Markdown tables.

The second table estimates larger jobs from what the two workers measured.
"""

import json
import math
import re
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

from measure import PROGRAMS, Instance
from mpi import mpirun
from suites import generated


@dataclass
class Job:
    answer: tuple[object, ...]
    seconds: float
    log: str


def run(instance: Instance, *command: str, threads: int = 1) -> Job:
    process = subprocess.run([*command, instance.problem, str(instance.path), *instance.options,
                              f"--threads={threads}", "--json"],
                             capture_output=True, text=True, check=True)
    report = json.loads(process.stdout)
    return Job((report["status"], report["objective"], report.get("count")), report["seconds"],
               process.stderr)


def on_workers(instance: Instance, workers: int) -> Job:
    timed = 'exec time --format="rank $OMPI_COMM_WORLD_RANK used %U + %S" "$@"'
    return run(instance, *mpirun(workers + 1), "sh", "-c", timed, "sh",
               str(PROGRAMS / "gecode-cutset-mpi"))


def sums(pattern: str, log: str) -> list[float]:
    return [sum(map(float, column)) for column in zip(*re.findall(pattern, log))]


def estimate(one: Job, two: Job) -> str:
    """Each of many workers is taken to need as many subproblems and messages as each of two."""
    count, working, starting, messages, serving = sums(
        r"(\d+) subproblems took (\S+) s, (\S+) s of it to start; (\d+) messages took (\S+) s", two.log)
    serial = max(0, two.seconds - working / 2)

    def seconds(workers: int) -> float:
        first_splits = math.log2(workers) * starting / count
        return serial + first_splits + max((working - starting) / workers + starting / 2,
                                           serving / 2 * workers)

    speed_ups = " | ".join(f"{one.seconds / seconds(workers):.3g}" for workers in [16, 128, 1024])
    return (f"{serial:.2f} | {count:.0f} | {1e3 * starting / count:.2f} | {messages:.0f} "
            f"| {1e6 * serving / messages:.0f} | {speed_ups}")


def main() -> None:
    print("| instance | 1 worker, s | 2 workers, s | speed-up | rank 0, CPU s "
          "| 1 thread, s | 2 threads, s | speed-up |\n|---" + "|--:" * 7 + "|")
    estimates = []
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for instance in [*generated(folder, "fvs", "digraph", [(96, 1300)], "--model cutset"),
                         *generated(folder, "tsp", "places", [(520,)]),
                         *generated(folder, "bonds", "roads", [(31,)], "--parts 3 --max-edges 9")]:
            one, two = (on_workers(instance, workers) for workers in [1, 2])
            plain, threaded = (run(instance, str(PROGRAMS / "gecode-cutset"), threads=threads)
                               for threads in [1, 2])
            if len({job.answer for job in [one, two, plain, threaded]}) > 1:
                raise SystemExit(f"the runs disagree on {instance.name}")
            label = f"{instance.problem} {instance.name}"
            waiting = sum(sums(r"rank 0 used (\S+) \+ (\S+)", two.log))
            print(f"| {label} | {one.seconds:.1f} | {two.seconds:.1f} "
                  f"| {one.seconds / two.seconds:.2f} | {waiting:.1f} | {plain.seconds:.1f} "
                  f"| {threaded.seconds:.1f} | {plain.seconds / threaded.seconds:.2f} |", flush=True)
            estimates.append(f"| {label} | {estimate(one, two)} |")
    print("\n| instance | serial, s | subproblems | ms to start one | messages | µs for one "
          "| 16 workers | 128 | 1,024 |\n|---" + "|--:" * 8 + "|", *estimates, sep="\n")


if __name__ == "__main__":
    main()
