% Feedback vertex set: remove the fewest vertices, so that no cycle is left.
include "cutset.mzn";

enum Vertex;
array[int] of Vertex: from;
array[int] of Vertex: to;

array[Vertex] of var bool: kept;
var 0..card(Vertex): removed;

constraint acyclic(from, to, kept, removed);
solve minimize removed;

output ["remove \([vertex | vertex in Vertex where not fix(kept[vertex])])\n"];
