include "cutset_natives.mzn";

% In the standard decomposition, a chosen arc needs its head but not its tail.
predicate fzn_dag(array[int] of $$N: from, array[int] of $$N: to,
                  array[$$N] of var bool: ns, array[int] of var bool: es) =
  forall(arc in index_set(es))(es[arc] -> ns[to[arc]]) /\
  cutset_acyclic_arcs(length(ns), cutset_ids(from, index_set(ns)), cutset_ids(to, index_set(ns)),
                      es);
