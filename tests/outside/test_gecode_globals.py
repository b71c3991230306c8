"""Gecode's other globals stay native, and keep MiniZinc's meaning."""

import re
from collections import Counter

from minizinc import Comparison, flatzinc

VARIABLES = {
    "x": "array[1..3] of var 0..3", "y": "array[1..3] of var 1..3", "b": "array[1..3] of var bool",
    "z": "array[-1..1] of var -1..1", "o": "array[0..2] of var 0..2", "n": "var -1..3",
    "m": "var 0..2", "p": "var bool", "s": "var set of 1..3", "t": "var set of 0..2",
    "u": "array[1..2] of var set of 1..3", "v": "array[1..3] of var set of 1..2",
    "w": "array[0..1] of var set of -1..1",
}

# Each constraint, and the native one that it must reach, if any.
CASES = [
    ("all_different(x)", "all_different_int"), ("all_equal(x)", "all_equal_int"),
    ("alldifferent_except_0(x)", "global_cardinality_low_up"), ("nvalue(n, x)", "nvalue"),
    ("among(n, x, {0, 2})", "among"), ("at_least(2, x, 1)", "at_least_int"),
    ("at_most(1, x, 1)", "at_most_int"), ("count_eq(x, m, n)", "count"),
    ("p = count_eq(x, m, 2)", "count_reif"), ("member(b, p)", "member_bool"),
    ("p = member([b[1], b[2]], b[3])", "member_bool_reif"), ("member(y, n)", "member_int"),
    ("p = member(y, n)", "member_int_reif"),
    ("global_cardinality(x, [2, 0], [n, m])", "global_cardinality"),
    ("global_cardinality(x, [2, 2], [n, m])", None),
    ("global_cardinality_closed(x, [2, 0], [n, m])", "global_cardinality_closed"),
    ("global_cardinality(x, [2, 0], [1, 0], [5, 1])", "global_cardinality_low_up"),
    ("global_cardinality(x, [2, 0], [-1, 1], [1, 2])", None),
    ("global_cardinality_closed(x, [2, 0], [1, 0], [2, 2])", "global_cardinality_low_up"),
    ("increasing(b)", "increasing_bool"), ("increasing(z)", "increasing_int"),
    ("decreasing(b)", "decreasing_bool"), ("decreasing(z)", "decreasing_int"),
    ("lex_less(b, [p, true])", "array_bool_lt"), ("lex_less([n, m], y)", "array_int_lt"),
    ("lex_lesseq([p, b[1]], b)", "array_bool_lq"), ("lex_lesseq(y, [n, m])", "array_int_lq"),
    ("sort(x, y)", "sort"), ("value_precede(2, 1, x)", "precede"),
    ("value_precede(2, 1, v)", "precede_set"),
    ("n = arg_max(b)", "maximum_arg_bool_offset"), ("n = arg_max(z)", "maximum_arg_int_offset"),
    ("n = arg_min(b)", "minimum_arg_bool_offset"), ("n = arg_min(o)", "minimum_arg_int_offset"),
    ("n = arg_max([m, n, 1])", None), ("n = arg_min([2, n, m])", None),
    ("table(b, [|true, false, true|false, false, true|])", "table_bool"),
    ("table(x, [|1, 2, 3|0, 0, 7|3, 1, 1|])", "table_int"),
    ("table([n, m, n], [|1, 2, 3|0, 0, 0|3, 1, 1|])", "table_int"),
    ("p = table(x, [|1, 2, 3|3, 1, 1|])", "table_int_reif"),
    ("regular(x, 2, 2, [|1, 2|1, 0|], 1, {1})", "regular"),
    ("bin_packing_load(o, array1d(z), [1, 2, 0])", "bin_packing_load"),
    ("bin_packing_load(z, y, [1, 0, 0])", "bin_packing_load"),
    ("bin_packing_capa([3, 2], x, [1, 2, 2])", "bin_packing_load"),
    ("bin_packing(3, x, [1, 2, 2])", "bin_packing_load"),
    ("cumulative(x, [2, 1, 2], [1, 2, 1], n)", "cumulatives"),
    ("cumulative(y, [2, m, 0], [2, n + 1, 2], 3)", "cumulatives"),
    ("cumulative(y, x, [2, 3, m], 2)", "cumulatives"),
    ("disjunctive(x, [2, 1, 1])", "schedule_unary"), ("disjunctive(x, y)", "cumulatives"),
    ("disjunctive_strict(x, [2, 0, 0])", "schedule_unary"), ("disjunctive_strict(y, x)", None),
    ("diffn(x, y, [2, 1, 0], [1, 2, 2])", "nooverlap"),
    ("diffn(y, [1, 2, m], [2, m, 1], [1, 2, n + 1])", "nooverlap"),
    ("diffn(x, [1, 2, 3], [n, 1, 1], [1, 2, 2])", None),
    ("inverse(x, y)", "inverse_offsets"), ("inverse(y, x) /\\ inverse(z, z)", "inverse_offsets"),
    ("inverse(o, array1d(0..2, [n, m, 1]))", "inverse_offsets"),
    ("inverse_set(u, v)", "inverse_set"), ("inverse_set(w, array1d(-1..0, [s, t]))", None),
    ("int_set_channel(x, u)", "int_set_channel"),
    ("int_set_channel(o, [t, w[0]])", "int_set_channel"),
    ("int_set_channel(x, array1d(0..1, u))", None), ("int_set_channel(z, w)", None),
    ("link_set_to_booleans(s, b)", "link_set_to_booleans"),
    ("link_set_to_booleans({1, 3}, b)", None), ("disjoint(s, t)", "disjoint"),
    ("partition_set(u, 1..3)", "array_set_partition"),
    ("sum_set([1, 2, 3], [2, -1, 1], s, n)", "set_weights"),
    ("range(x, s, t)", "range"), ("range(z, w[0], t)", None),
    ("roots(y, s, u[1])", "array_set_element_union"), ("roots(x, s, t)", None),
    ("n = max(x) - min(z)", None), ("roots(y, s, s)", None),
    ("x[1] < n \\/ (x[2] = m /\\ x[3] != n) \\/ x[1] + x[2] = 5", None),
]


def items(constraint: str) -> str:
    used = [name for name in VARIABLES if re.search(rf"\b{name}\b", constraint)]
    return "".join(f"{VARIABLES[name]}: {name}; " for name in used) + f"constraint {constraint};"


def model(constraint: str) -> str:
    return f'include "globals.mzn"; {items(constraint)}'


class GecodeGlobals(Comparison):
    def test_solutions(self) -> None:
        for constraint, _ in CASES:
            with self.subTest(constraint):
                self.assertGreater(self.assert_same_solutions(model(constraint)), 0)

    def test_they_are_native(self) -> None:
        # One model for all, each on variables of its own.
        natives = [(constraint, native) for constraint, native in CASES if native]
        compiled = flatzinc('include "globals.mzn";' + "".join(
            re.sub(r"\b([a-z])\b", rf"\1_{number}", items(constraint))
            for number, (constraint, _) in enumerate(natives)))
        found = Counter(re.findall(r"constraint gecode_(\w+)", compiled))
        self.assertEqual(Counter(native for _, native in natives) - found, Counter())

    def test_powers(self) -> None:
        self.assert_same_solutions(
            model("x[1] = pow(n, 2) \\/ x[2] = pow(m, y[1])"),
            reference=model("x[1] = n * n \\/ x[2] = [m, m * m, m * m * m][y[1]]"))
        self.assert_same_solutions(
            "var 2..5: a; var 0..20: e; constraint pow(a, e) = 64;",
            reference="var 2..5: a; var 0..20: e; constraint a = 2 /\\ e = 6 \\/ a = 4 /\\ e = 3;")
