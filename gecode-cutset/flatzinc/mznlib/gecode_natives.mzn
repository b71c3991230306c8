% The global constraints that Gecode's FlatZinc interpreter reads. It knows each of its constraints
% under the prefix gecode_ too, which keeps them apart from MiniZinc's predicates of the same name.

predicate gecode_all_different_int(array[int] of var int: xs);
predicate gecode_all_equal_int(array[int] of var int: xs);
predicate gecode_nvalue(var int: distinct, array[int] of var int: xs);
predicate gecode_among(var int: total, array[int] of var int: xs, set of int: values);
predicate gecode_at_least_int(int: total, array[int] of var int: xs, int: value);
predicate gecode_at_most_int(int: total, array[int] of var int: xs, int: value);
predicate gecode_count(array[int] of var int: xs, var int: value, var int: total);
predicate gecode_count_reif(array[int] of var int: xs, var int: value, var int: total,
                            var bool: holds);
predicate gecode_global_cardinality(array[int] of var int: xs, array[int] of int: values,
                                    array[int] of var int: totals);
predicate gecode_global_cardinality_closed(array[int] of var int: xs, array[int] of int: values,
                                           array[int] of var int: totals);
predicate gecode_global_cardinality_low_up(array[int] of var int: xs, array[int] of int: values,
                                           array[int] of int: least, array[int] of int: most);
predicate gecode_global_cardinality_low_up_closed(
  array[int] of var int: xs, array[int] of int: values,
  array[int] of int: least, array[int] of int: most);
predicate gecode_member_bool(array[int] of var bool: xs, var bool: value);
predicate gecode_member_bool_reif(array[int] of var bool: xs, var bool: value, var bool: holds);
predicate gecode_member_int(array[int] of var int: xs, var int: value);
predicate gecode_member_int_reif(array[int] of var int: xs, var int: value, var bool: holds);

predicate gecode_increasing_bool(array[int] of var bool: xs);
predicate gecode_increasing_int(array[int] of var int: xs);
predicate gecode_decreasing_bool(array[int] of var bool: xs);
predicate gecode_decreasing_int(array[int] of var int: xs);
predicate gecode_array_bool_lt(array[int] of var bool: xs, array[int] of var bool: ys);
predicate gecode_array_bool_lq(array[int] of var bool: xs, array[int] of var bool: ys);
predicate gecode_array_int_lt(array[int] of var int: xs, array[int] of var int: ys);
predicate gecode_array_int_lq(array[int] of var int: xs, array[int] of var int: ys);
predicate gecode_sort(array[int] of var int: xs, array[int] of var int: sorted);
predicate gecode_precede(array[int] of var int: xs, int: earlier, int: later);
predicate gecode_precede_set(array[int] of var set of int: xs, int: earlier, int: later);
predicate gecode_maximum_arg_bool_offset(array[int] of var bool: xs, int: first, var int: at);
predicate gecode_maximum_arg_int_offset(array[int] of var int: xs, int: first, var int: at);
predicate gecode_minimum_arg_bool_offset(array[int] of var bool: xs, int: first, var int: at);
predicate gecode_minimum_arg_int_offset(array[int] of var int: xs, int: first, var int: at);

predicate gecode_table_bool(array[int] of var bool: xs, array[int] of bool: rows);
predicate gecode_table_bool_reif(array[int] of var bool: xs, array[int] of bool: rows,
                                 var bool: holds);
predicate gecode_table_int(array[int] of var int: xs, array[int] of int: rows);
predicate gecode_table_int_reif(array[int] of var int: xs, array[int] of int: rows,
                                var bool: holds);
predicate gecode_regular(array[int] of var int: word, int: states, int: symbols,
                         array[int] of int: moves, int: start, set of int: accepting);

predicate gecode_bin_packing_load(array[int] of var int: loads, array[int] of var int: bins,
                                  array[int] of int: sizes, int: first_bin);
predicate gecode_cumulatives(array[int] of var int: starts, array[int] of var int: durations,
                             array[int] of var int: uses, var int: capacity);
predicate gecode_schedule_unary(array[int] of var int: starts, array[int] of int: durations);
predicate gecode_nooverlap(array[int] of var int: xs, array[int] of var int: widths,
                           array[int] of var int: ys, array[int] of var int: heights);

predicate gecode_inverse_offsets(array[int] of var int: xs, int: least_x,
                                 array[int] of var int: ys, int: least_y);
predicate gecode_inverse_set(array[int] of var set of int: xs, array[int] of var set of int: ys,
                             int: first_x, int: first_y);
predicate gecode_int_set_channel(array[int] of var int: xs, int: first_x,
                                 array[int] of var set of int: sets, int: first_set);
predicate gecode_link_set_to_booleans(var set of int: members, array[int] of var bool: flags,
                                      int: first);
predicate gecode_disjoint(var set of int: one, var set of int: other);
predicate gecode_array_set_partition(array[int] of var set of int: parts, set of int: whole);
predicate gecode_range(array[int] of var int: xs, int: first, var set of int: indices,
                       var set of int: image);
predicate gecode_array_set_element_union(var set of int: indices,
                                         array[int] of var set of int: sets, var set of int: all);
predicate gecode_set_weights(array[int] of int: items, array[int] of int: weights,
                             var set of int: chosen, var int: total);
