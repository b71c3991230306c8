include "cutset_natives.mzn";

predicate fzn_connected(array[int] of $$N: from, array[int] of $$N: to,
                        array[$$N] of var bool: ns, array[int] of var bool: es) =
  cutset_connected(length(ns), cutset_ids(from, index_set(ns)), cutset_ids(to, index_set(ns)),
                   ns, es);
