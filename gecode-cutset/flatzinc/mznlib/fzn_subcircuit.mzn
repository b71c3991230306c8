include "cutset_natives.mzn";

% The standard decomposition has no solution on no vertices.
predicate fzn_subcircuit(array[int] of var int: x) =
  if length(x) = 0 then false else cutset_subcircuit(min(index_set(x)), x) endif;
