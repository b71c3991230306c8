#pragma once

namespace Gecode::Cutset::io {

/// Gecode's largest integer, which bounds every weight and every objective.
inline constexpr int kLargestWeight = 2'147'483'646;
inline constexpr int kMostVertices = 10'000'000;
/// How many vertices a header may promise beyond what the rest of its file could name.
inline constexpr int kMostUnnamedVertices = 100'000;
inline constexpr int kMostActions = 1'000'000;
inline constexpr int kMostEdges = 50'000'000;

}  // namespace Gecode::Cutset::io
