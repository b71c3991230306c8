% Gecode's half-reified constraints, and the built-ins of FlatZinc that Gecode lacks.

predicate int_eq_imp(var int: x, var int: y, var bool: when);
predicate int_ne_imp(var int: x, var int: y, var bool: when);
predicate int_le_imp(var int: x, var int: y, var bool: when);
predicate int_lt_imp(var int: x, var int: y, var bool: when);
predicate int_lin_eq_imp(array[int] of int: factors, array[int] of var int: xs, int: constant,
                         var bool: when);
predicate int_lin_ne_imp(array[int] of int: factors, array[int] of var int: xs, int: constant,
                         var bool: when);
predicate int_lin_le_imp(array[int] of int: factors, array[int] of var int: xs, int: constant,
                         var bool: when);
predicate array_bool_and_imp(array[int] of var bool: xs, var bool: when);
predicate array_bool_or_imp(array[int] of var bool: xs, var bool: when);

predicate int_pow(var int: base, var int: exponent, var int: power) =
  assert(has_bounds(exponent), "pow: Gecode needs a bounded exponent") /\
  forall(e in dom(exponent))(
    % Any larger base would overflow, even where the exponent is another.
    let { int: most = floor(pow(2147483646.0, 1 / max(1, e))) } in
    exponent = e -> (abs(base) <= most /\ power = pow(max(-most, min(most, base)), e)));

predicate array_float_element(var int: index, array[int] of float: table, var float: value) =
  gecode_float_lookup(index, table, value);
predicate array_var_float_element(var int: index, array[int] of var float: table,
                                  var float: value) =
  gecode_float_lookup(index, table, value);
predicate gecode_float_lookup(var int: index, array[int] of var float: table, var float: value) =
  1 <= index /\ index <= length(table) /\
  forall(i in 1..length(table))(index != i \/ value = table[i]);

predicate float_ne_reif(var float: x, var float: y, var bool: holds) = (holds xor x = y);
predicate float_sinh(var float: x, var float: y) = (2.0 * y = exp(x) - exp(-x));
predicate float_cosh(var float: x, var float: y) = (2.0 * y = exp(x) + exp(-x));
predicate float_tanh(var float: x, var float: y) = (y = 1.0 - 2.0 / (exp(2.0 * x) + 1.0));
