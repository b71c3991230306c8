% Log-based reconciliation: accept the most actions that can be put in one order.
include "cutset.mzn";

enum Action;
% If both are accepted, earlier[p] comes before later[p].
array[int] of Action: earlier;
array[int] of Action: later;
% Accepting dependent[d] requires accepting needed[d].
array[int] of Action: dependent;
array[int] of Action: needed;

array[Action] of var bool: accepted;
var 0..card(Action): rejected;

constraint forall(d in index_set(dependent))(accepted[dependent[d]] -> accepted[needed[d]]);
constraint acyclic(earlier, later, accepted, rejected);
solve minimize rejected;

output ["reject \([action | action in Action where not fix(accepted[action])])\n"];
