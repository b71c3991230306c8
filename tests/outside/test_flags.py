"""MiniZinc's standard flags, and the program's own errors."""

import math
import subprocess
import unittest

from manual import BUILD
from minizinc import solve
from test_tour_costs import LENGTH, points

TOURS = 'include "circuit.mzn"; array[1..6] of var 1..6: x; constraint circuit(x);'
SHORTEST = f"{points(12)} solve :: int_search(x, input_order, indomain_min) minimize {LENGTH};"


class Flags(unittest.TestCase):
    def test_number_of_solutions(self) -> None:
        for flags, count, status in [("", 1, None), ("-n 7", 7, None),
                                     ("-a", math.factorial(5), "ALL_SOLUTIONS"),
                                     ("-a -p 2", math.factorial(5), "ALL_SOLUTIONS")]:
            result = solve(TOURS, "--non-unique", *flags.split())
            self.assertEqual((len(result.solutions), result.status), (count, status), flags)

    def test_restarts_repeat_no_solution(self) -> None:
        result = solve(TOURS + "solve :: restart_luby(1) satisfy;", "-a", "--non-unique")
        self.assertEqual(len(result.solutions), math.factorial(5))

    def test_the_annotation_is_followed_unless_the_search_is_free(self) -> None:
        annotated = solve(SHORTEST, "-a").solutions
        self.assertEqual(annotated[0]["x"], [*range(2, 13), 1])
        lengths = [each["_objective"] for each in annotated]
        self.assertEqual(lengths, sorted(set(lengths), reverse=True))
        for flags in [["-f", "-a"], ["-p", "2"]]:
            found = solve(SHORTEST, *flags).solutions
            self.assertEqual([each["_objective"] for each in found], lengths[-1:])

    def test_a_restart_annotation_is_followed(self) -> None:
        result = solve(SHORTEST.replace("solve", "solve :: restart_luby(1)"), "-s")
        self.assertEqual(result.status, "OPTIMAL_SOLUTION")
        self.assertGreater(result.statistics["restarts"], 0)

    def test_the_seed_decides_the_run(self) -> None:
        model = TOURS.replace("6", "20")
        first, again, other = (solve(model, "-r", seed).solutions for seed in "112")
        self.assertEqual(first, again)
        self.assertNotEqual(first, other)

    def test_the_time_limit_keeps_the_best_so_far(self) -> None:
        # Pairwise differences hide from Gecode that 30 pigeons need 30 holes.
        pigeons = """array[1..30] of var 1..30: hole;
            constraint forall(i, j in 1..30 where i < j)(hole[i] != hole[j]);"""
        result = solve(pigeons + "solve minimize max(hole);", "-t", "1500", "-s")
        self.assertEqual((len(result.solutions), result.status), (1, None))
        self.assertGreater(result.statistics["failures"], 0)
        self.assertEqual(solve(pigeons + "constraint max(hole) < 30;", "-t", "500").status,
                         "UNKNOWN")

    def test_floats(self) -> None:
        result = solve("""var 1..3: i; var 0.0..9.0: f; array[1..3] of float: a = [2.5, 0.5, 4.0];
            constraint f = max([a[i], 1.5, min([a[i], 1.0, 3.0])]); solve minimize f;""")
        self.assertAlmostEqual(result.solutions[-1]["f"], 1.5)

    def test_errors_of_the_program(self) -> None:
        for arguments, text, message in [
            ("", "", "no FlatZinc file"),
            ("missing.fzn", "", "cannot read missing.fzn"),
            ("-x -", "", 'unexpected argument "-x"'),
            ("-p two -", "", '-p needs a whole number, not "two"'),
            ("- -n 0", "", "-n is at least 1"),
            ("-", "var 1..3 x;", "syntax error"),
            ("-", "constraint cutset_circuit(1); solve satisfy;", "too few arguments"),
            ("-", "constraint cutset_circuit(1, 2); solve satisfy;", "array expected"),
            ("-", "constraint cutset_kcutset(2, [0], [], []); solve satisfy;", "differ in length"),
        ]:
            process = subprocess.run([BUILD / "bin/fzn-gecode-cutset", *arguments.split()],
                                     input=text, capture_output=True, text=True, timeout=60,
                                     check=False)
            self.assertEqual(process.returncode, 2, arguments)
            self.assertIn(message, process.stderr)
