#include "gecode-cutset/kernel/boolean-brancher.hh"

#include <gecode/int/branch.hh>

namespace Gecode::Cutset::detail {

NGL* equality_literal(Space& home, Int::BoolView view, int value) {
  return new (home) Int::Branch::EqNGL<Int::BoolView>(home, view, value);
}

}  // namespace Gecode::Cutset::detail
