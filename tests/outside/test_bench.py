"""./run bench, on small files of a user's."""

import csv
import json
import sys
import unittest
from dataclasses import replace
from xml.etree import ElementTree

import measure
import show
from generators import digraph, places
from manual import SOURCE
from processes import WithFiles


class Command(WithFiles):
    def bench(self, *arguments: str, status: int = 0) -> str:
        process = self.start(sys.executable, "-B", str(SOURCE / "benchmarks/bench.py"), *arguments,
                             "--results", str(self.output))
        out, errors = process.communicate(timeout=120)
        self.assertEqual(process.returncode, status, errors)
        return out + errors

    def test_a_folder_gives_a_table_files_and_a_plot(self) -> None:
        graphs = self.folder / "graphs"
        graphs.mkdir()
        for seed in [1, 2]:
            (graphs / f"<{seed}>").write_text(digraph(12, 50, seed))
        self.assertIn("instance 2 of 2", self.bench("fvs", str(graphs)))
        rows = json.loads((self.output / "results.json").read_text())
        self.assertEqual([row["model"] for row in rows],
                         2 * ["decomposed", "default", "cutset", "decomposed+start", "cutset+start"])
        self.assertEqual({row["status"] for row in rows}, {"optimal"})
        self.assertEqual(rows[1]["ratio"], rows[0]["seconds"] / rows[1]["seconds"])
        with (self.output / "results.csv").open() as file:
            self.assertEqual([int(row["objective"]) for row in csv.DictReader(file)],
                             [row["objective"] for row in rows])
        self.assertIn("cutset: 2 of 2", ElementTree.parse(self.output / "solved.svg").getroot().itertext())

    def test_a_time_out_is_shown_as_such(self) -> None:
        self.assertRegex(self.bench("tsp", self.write(places(60)), "--time-limit=0.2"),
                         r"decomposed +time-out")

    def test_ablations_agree_with_the_whole(self) -> None:
        self.assertRegex(self.bench("fvs", self.write(digraph(30, 200)), "--ablations"),
                         r"cutset - merging +optimal")

    def test_bad_input_is_named(self) -> None:
        self.assertIn("no such file", self.bench("fvs", str(self.folder / "absent"), status=2))
        self.assertIn("--parts", self.bench("partition", self.write("1 2\n"), status=2))


class Judging(unittest.TestCase):
    proof = measure.Result("fvs", "g", "ours", "optimal", True, 5, 5, 1, 0.1, 1)
    cut_short = replace(proof, model="theirs", status="feasible", finished=False, objective=7,
                        bound=2, seconds=10)

    def test_a_ratio_to_a_time_out_is_a_lower_limit(self) -> None:
        ours = replace(self.proof)
        ours.compare_with(self.cut_short)
        self.assertIn("at least 100", show.as_row(ours))
        self.assertIn("at least 100", show.summary([ours]))

    def test_a_disagreement_fails(self) -> None:
        measure.check_agreement([self.proof, self.cut_short])
        for other in [replace(self.proof, objective=6), replace(self.cut_short, objective=4),
                      replace(self.cut_short, bound=6),
                      replace(self.proof, status="infeasible", objective=None)]:
            with self.assertRaisesRegex(measure.BenchError, "disagree"):
                measure.check_agreement([self.proof, other])
