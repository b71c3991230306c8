% Of the built-ins that MiniZinc 2.0 added, Gecode has all but those on floats.

predicate bool_clause_reif(array[int] of var bool: positive, array[int] of var bool: negative,
                           var bool: holds);
predicate array_int_maximum(var int: largest, array[int] of var int: xs);
predicate array_int_minimum(var int: least, array[int] of var int: xs);

predicate array_float_maximum(var float: largest, array[int] of var float: xs) =
  largest = gecode_float_maximum(array1d(xs), 1, length(xs));
predicate array_float_minimum(var float: least, array[int] of var float: xs) =
  -least = gecode_float_maximum([-x | x in xs], 1, length(xs));

function var float: gecode_float_maximum(array[int] of var float: xs, int: first, int: last) =
  let { int: middle = (first + last) div 2 } in
  if first = last then xs[first]
  else max(gecode_float_maximum(xs, first, middle), gecode_float_maximum(xs, middle + 1, last))
  endif;
