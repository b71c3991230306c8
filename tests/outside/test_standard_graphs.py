"""circuit, subcircuit, connected and dag have the solutions of their standard decompositions."""

import random

from minizinc import Comparison, flatzinc, random_graph, solve, span


def successor_model(name: str, rng: random.Random, size: int) -> str:
    first = rng.choice([-3, 0, 1, 7])
    banned = "".join(f"constraint x[{first + i}] != {first + j};\n"
                     for i in range(size) for j in range(size) if size > 3 and rng.random() < 0.2)
    # The domains reach past the indices.
    return f"""include "{name}.mzn";
        array[{span(first, size)}] of var {span(first - 1, size + 2)}: x;
        {banned} constraint {name}(x);"""


def subgraph_model(name: str, rng: random.Random, vertices: int, edges: int) -> str:
    return f"""include "{name}.mzn"; {random_graph(rng, vertices, edges)}
        array[V] of var bool: ns; array[E] of var bool: es;
        constraint {name}(from, to, ns, es);"""


class StandardGraphs(Comparison):
    def test_successors(self) -> None:
        rng = random.Random(1)
        for name in ["circuit", "subcircuit"]:
            counts = [self.assert_same_solutions(successor_model(name, rng, size))
                      for size in [1, 2, 3, 4, 5, 5, 6, 6]]
            self.assertGreater(sum(counts), 40)

    def test_subgraphs(self) -> None:
        rng = random.Random(2)
        for name in ["connected", "dag"]:
            counts = [self.assert_same_solutions(subgraph_model(name, rng, *size))
                      for size in [(1, 0), (1, 1), (3, 0), (2, 3), (4, 5), (4, 7), (5, 6)]]
            self.assertGreater(sum(counts), 100)

    def test_no_vertices(self) -> None:
        rng = random.Random(3)
        # The standard circuit stops with an arithmetic error here.
        self.assertEqual(solve(successor_model("circuit", rng, 0), "-a").solutions, [{"x": []}])
        self.assert_same_solutions(successor_model("subcircuit", rng, 0))
        for name in ["connected", "dag"]:
            self.assert_same_solutions(subgraph_model(name, rng, 0, 0))

    def test_repeated_and_fixed_variables(self) -> None:
        start = 'include "globals.mzn"; var 1..4: a; var 1..4: b; var bool: p; var bool: q;'
        for constraint in ["circuit([a, a, b, 1])", "circuit([2, a, b, 1])", "circuit([2, 3, 1])",
                           "subcircuit([a, b, a, 4])", "subcircuit([2, a, b, 4])",
                           "connected([1, 2], [2, 3], [p, q, p], [q, q])",
                           "dag([1, 2, 3], [2, 3, 1], [p, true, q], [p, p, q])"]:
            self.assert_same_solutions(f"{start} constraint {constraint};")

    def test_enums(self) -> None:
        result = solve("""include "globals.mzn"; enum Town = {A, B, C};
            array[Town] of var Town: x; array[Town] of var bool: ns; array[1..2] of var bool: es;
            constraint circuit(x) /\\ connected([A, B], [B, C], ns, es);""", "-a")
        # Two directions of the tour, and six stretches of the path.
        self.assertEqual(len(result.solutions), 2 * 6)

    def test_they_reach_our_propagators(self) -> None:
        rng = random.Random(4)
        for name, native in [("circuit", "circuit"), ("subcircuit", "subcircuit")]:
            self.assertIn(f"constraint cutset_{native}(", flatzinc(successor_model(name, rng, 5)))
        for name, native in [("connected", "connected"), ("dag", "acyclic_arcs")]:
            self.assertIn(f"constraint cutset_{native}(", flatzinc(subgraph_model(name, rng, 4, 5)))

    def test_a_cut_vertex_fails_without_search(self) -> None:
        # Two cliques share vertex 5, which Gecode's own circuit does not see.
        result = solve("""include "circuit.mzn"; array[1..9] of var 1..9: x;
            constraint circuit(x) /\\ forall(i in 1..4)(x[i] <= 5 /\\ x[i + 5] >= 5);""", "-s")
        self.assertEqual((result.status, result.statistics["nodes"]), ("UNSATISFIABLE", 0))
