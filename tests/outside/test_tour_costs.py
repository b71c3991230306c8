"""A tour's cost is recognised however it is written, and no solution is lost to it."""

import math
import random

from minizinc import Comparison, solve, span

LENGTH = "sum(i in N)(d[i, x[i]])"


def cities(rng: random.Random, size: int, first: int = 1, symmetric: bool = True) -> str:
    d = [[rng.randint(-5, 40) for _ in range(size)] for _ in range(size)]
    flat = [d[min(i, j)][max(i, j)] if symmetric else d[i][j]
            for i in range(size) for j in range(size)]
    return f"""include "circuit.mzn"; set of int: N = {span(first, size)}; int: a = {first};
        array[N, N] of int: d = array2d(N, N, {flat});
        array[N] of var N: x; constraint circuit(x);"""


def points(size: int, first: int = 1) -> str:
    rng = random.Random(size)
    at = [(rng.randrange(1000), rng.randrange(1000)) for _ in range(size)]
    return f"""include "circuit.mzn"; set of int: N = {span(first, size)}; int: a = {first};
        array[N, N] of int: d = array2d(N, N, {[round(math.dist(p, q)) for p in at for q in at]});
        array[N] of var N: x; constraint circuit(x);"""


class TourCosts(Comparison):
    def test_optima(self) -> None:
        rng = random.Random(1)
        for first, goal in [
            (1, f"solve minimize {LENGTH};"),
            (0, f"solve minimize {LENGTH};"),
            (-4, f"solve maximize {LENGTH};"),
            (5, f"var int: t; constraint {LENGTH} = t; solve minimize t;"),
            (1, f"constraint x[a] = a + 3; solve minimize 7 + 3 * {LENGTH};"),
            (0, f"var 0..9: e; constraint e >= x[a]; solve minimize {LENGTH} + 4 * e;"),
            (1, "solve minimize sum(i in N)(array1d(d)[(i - a) * card(N) + x[i]]);"),
            (1, f"var -99..300: t; constraint {LENGTH} <= t; solve minimize t;"),
            (1, f"constraint sum(i in N)(d[x[i], i] mod 7) <= 17; solve minimize {LENGTH};"),
            (1, f"constraint x[x[a]] = a + 1 /\\ x[a + 2] > x[a + 4]; solve minimize {LENGTH};"),
            (1, f"solve :: int_search(x, first_fail, indomain_min) minimize {LENGTH};"),
        ]:
            for symmetric in [True, False]:
                result = self.assert_same_optimum(cities(rng, 7, first, symmetric) + goal)
                self.assertEqual(result.statistics["boundedCosts"], 1, goal)

    def test_all_tours_within_a_budget(self) -> None:
        for first, symmetric, flags, condition in [
            (1, True, "", f"{LENGTH} <= 90"),
            (0, False, "-p 2", f"{LENGTH} <= 90"),
            (-2, True, "-f", f"{LENGTH} >= 130"),
            (1, True, "", f"x[a + 1] = a + 4 /\\ {LENGTH} in 80..120"),
        ]:
            model = f"{cities(random.Random(1), 7, first, symmetric)} constraint {condition};"
            self.assertGreater(self.assert_same_solutions(model, *flags.split()), 10)

    def test_a_huge_cost_for_a_missing_road(self) -> None:
        result = self.assert_same_optimum(cities(random.Random(3), 7) + """
            array[N, N] of int: c = array2d(N, N, [if (i + j) mod 5 = 0 then 1000000000 else d[i, j]
                                                   endif | i, j in N]);
            var -99..1000: t; constraint t = sum(i in N)(c[i, x[i]]); solve minimize t;""")
        self.assertEqual(result.statistics["boundedCosts"], 1)

    def test_fifty_cities_take_few_nodes(self) -> None:
        best = solve(f"{points(50)} solve minimize {LENGTH};").solutions[-1]
        after_first = best["x"][0]
        for first, more in [(0, ""), (1, f"constraint x[1] = {after_first};"),
                            (1, "var N: last; constraint x[last] = 1 /\\ last < x[1];"),
                            (1, "var N: last; constraint x[last] = 1 /\\ last > x[1];")]:
            result = solve(f"{points(50, first)} {more} solve minimize {LENGTH};", "-s")
            self.assertEqual(result.status, "OPTIMAL_SOLUTION")
            self.assertEqual(result.solutions[-1]["_objective"], best["_objective"])
            self.assertLess(result.statistics["nodes"], 50, more)
