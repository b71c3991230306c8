#pragma once

namespace Gecode::Cutset::flatzinc {

/// Teaches Gecode's parser the predicates of mznlib/cutset_natives.mzn. They post into a Model.
void register_graph_constraints();

}  // namespace Gecode::Cutset::flatzinc
