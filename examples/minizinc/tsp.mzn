% The travelling salesman problem, as a textbook has it. It runs on any solver.
include "circuit.mzn";

int: n;
set of int: City = 1..n;
array[City, City] of int: distance;

array[City] of var City: next;
var int: total = sum(city in City)(distance[city, next[city]]);

constraint circuit(next);
solve minimize total;

output ["next = \(next)\ntotal = \(total)\n"];
