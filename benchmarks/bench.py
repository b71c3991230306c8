"""Compares our models with decomposed ones, on seeded instances or on your own files.

A ratio is the baseline's time over the model's. Options that are not listed here, such as --parts=3,
go to every run; write them with "=".
"""

import argparse
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import show
import suites
from measure import PROGRAMS, BenchError, Instance, Result, check_agreement, measure


def compare(instance: Instance, limit: float, start: Path) -> list[Result]:
    start.unlink(missing_ok=True)
    plain = suites.PLAIN_MODELS[instance.problem]
    optimises = instance.problem not in ["hcp", "bonds"]
    results = [measure(instance, "decomposed", ["--model=decomposed"], limit),
               measure(instance, "default", [f"--output={start}"] if optimises else [], limit)]
    if plain:
        results.append(measure(instance, plain, [f"--model={plain}"], limit))
    for result in results[1:]:
        result.compare_with(results[0])
    if start.exists():
        # With the same first solution, what is left is the worth of propagation and branching.
        given = [f"--start={start}"]
        baseline = measure(instance, "decomposed+start", ["--model=decomposed", *given], limit)
        ours = measure(instance, f"{plain or 'default'}+start",
                       [f"--model={plain}", *given] if plain else given, limit)
        ours.compare_with(baseline)
        results += [baseline, ours]
    return results


def ablate(ablation: suites.Ablation, instance: Instance, limit: float) -> list[Result]:
    options = [f"--model={ablation.model}"]
    results = [measure(instance, ablation.model, options, limit)]
    for part in ablation.parts:
        results.append(measure(instance, f"{ablation.model} - {part}", options, limit,
                               (str(PROGRAMS / "cutset-without"), part)))
        results[-1].compare_with(results[0])
    return results


def own_instances(problem: str, paths: list[Path]) -> list[Instance]:
    files = []
    for path in paths:
        found = sorted(each for each in path.rglob("[!.]*") if each.is_file())
        if not found and not path.is_file():
            raise BenchError(f"{path}: there is no such file, nor a folder with files", 2)
        files += found or [path]
    return [Instance(str(file), problem, file.absolute()) for file in files]


def all_runs(asked: argparse.Namespace, extra: list[str], folder: Path) -> Iterator[list[Result]]:
    own = own_instances(asked.problem, asked.files)

    def chosen(instances: list[Instance]) -> list[Instance]:
        return [replace(each, options=(*each.options, *extra))
                for each in instances if asked.problem in [None, each.problem]]

    jobs: list[tuple[suites.Ablation | None, Instance]]
    if asked.ablations:
        jobs = [(ablation, instance) for ablation in suites.ablations(folder)
                if asked.problem in [None, ablation.instances[0].problem]
                for instance in chosen(own or ablation.instances)]
    else:
        jobs = [(None, instance) for instance in chosen(own or suites.comparison(folder))]
    if not jobs:
        raise BenchError(f"there are no ablations for {asked.problem}", 2)
    for number, (ablation, instance) in enumerate(jobs, 1):
        print(f"instance {number} of {len(jobs)}", file=sys.stderr, flush=True)
        yield (ablate(ablation, instance, asked.time_limit) if ablation
               else compare(instance, asked.time_limit, folder / "start"))


def main() -> None:
    parser = argparse.ArgumentParser("./run bench", description=__doc__, allow_abbrev=False)
    parser.add_argument("problem", nargs="?", choices=suites.PLAIN_MODELS, help="all by default")
    parser.add_argument("files", nargs="*", type=Path, help="files, or folders of them")
    parser.add_argument("--time-limit", type=float, default=10, help="seconds for each run; 10")
    parser.add_argument("--ablations", action="store_true",
                        help="compare each of our models with itself, less one part")
    parser.add_argument("--results", type=Path, default=PROGRAMS.parent / "bench", metavar="FOLDER",
                        help="for results.csv, results.json and solved.svg; build/bench")
    asked, extra = parser.parse_known_intermixed_args()
    if not 0 < asked.time_limit < float("inf"):
        parser.error("--time-limit must be a positive number of seconds")
    asked.results.mkdir(parents=True, exist_ok=True)
    results: list[Result] = []
    with tempfile.TemporaryDirectory() as folder:
        for group in all_runs(asked, extra, Path(folder)):
            print(*[] if results else [show.HEADER], *map(show.as_row, group), sep="\n", flush=True)
            results += group
            show.save(results, asked.time_limit, asked.results)
            check_agreement(group)
    print(f"\n{show.summary(results)}\n\nThe results and their plot are in {asked.results}")


if __name__ == "__main__":
    try:
        main()
    except (BenchError, OSError) as error:
        print(f"bench: {error}", file=sys.stderr)
        sys.exit(error.status if isinstance(error, BenchError) else 1)
    except KeyboardInterrupt:
        sys.exit("bench: stopped; the results so far are saved")
