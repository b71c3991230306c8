include "cutset_natives.mzn";

% Unlike Gecode's, MiniZinc's circuit has no solution on one vertex, and may have negative indices.
predicate fzn_circuit(array[int] of var int: x) =
  if length(x) = 0 then true
  elseif length(x) = 1 then false
  else
    let { int: first = min(index_set(x)) } in
    if first >= 0 then cutset_circuit(first, x)
    else cutset_circuit(0, [(successor - first) :: domain | successor in x])
    endif
  endif;
