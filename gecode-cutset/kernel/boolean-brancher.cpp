#include "gecode-cutset/kernel/boolean-brancher.hh"

#include <gecode/int/branch.hh>

namespace Gecode::Cutset::detail {

void BranchChoice::archive(Archive& archive) const {
  Choice::archive(archive);
  archive << alternatives() << value_ << static_cast<int>(ids_.size());
  for (int id : ids_) archive << id;
}

BranchChoice* BranchChoice::restore(const Brancher& brancher, Archive& archive) {
  unsigned int alternatives = 0;
  int value = 0;
  int count = 0;
  archive >> alternatives >> value >> count;
  std::vector<int> ids(count);
  for (int& id : ids) archive >> id;
  return new BranchChoice(brancher, alternatives, std::move(ids), value);
}

NGL* equality_literal(Space& home, Int::BoolView view, int value) {
  return new (home) Int::Branch::EqNGL<Int::BoolView>(home, view, value);
}

}  // namespace Gecode::Cutset::detail
