#include "examples/runner/inputs.hh"

#include "gecode-cutset/graph/random.hh"
#include "gecode-cutset/io/dimacs.hh"
#include "gecode-cutset/io/pace.hh"
#include "gecode-cutset/io/table.hh"

namespace examples {

namespace {

bool lists_both_directions(const std::vector<std::pair<int, int>>& edges) {
  // The sum of a hash that changes its sign with the direction.
  std::uint64_t balance = 0;
  const auto hash = [](std::uint64_t from, std::uint64_t to) {
    return Gecode::Cutset::detail::Random(from << 32 | to).bits();
  };
  for (const auto& [u, v] : edges) balance += hash(u, v) - hash(v, u);
  return edges.size() > 2 && balance == 0;
}

}  // namespace

Option format_option(std::vector<std::string> formats) {
  formats.insert(formats.begin(), "auto");
  return {Option::word, "--format", "The format of FILE; auto goes by its content",
          std::move(formats)};
}

io::Network read_digraph(const Run& run) {
  const std::string& format = run.settings().words.at("--format");
  if (format == "pace" || (format == "auto" && io::looks_like_pace(run.input())))
    return io::read_pace(run.input());
  return io::read_edge_list(run.input(), io::ThreeColumns::from_to_weight);
}

io::Network read_graph(const Run& run, io::ThreeColumns likely) {
  const std::string& format = run.settings().words.at("--format");
  if (format == "dimacs" || (format == "auto" && io::looks_like_dimacs(run.input())))
    return io::read_dimacs(run.input());
  io::Network network = io::read_edge_list(run.input(), likely);
  if (lists_both_directions(network.edges))
    run.input().warn(run.input().name +
                     ": every edge is listed in both directions, and counts as two parallel edges");
  return network;
}

Json json_name(const io::Names& names, int id) {
  return names.numeric() ? Json(*io::parse_integer(names[id])) : Json(names[id]);
}

Json json_names(const io::Names& names, std::span<const int> ids) {
  Json list = Json::array();
  for (int id : ids) list.push_back(json_name(names, id));
  return list;
}

std::vector<std::string> quoted_names(const io::Names& names, std::span<const int> ids) {
  std::vector<std::string> quoted;
  for (int id : ids) quoted.push_back(io::quote_cell(names[id]));
  return quoted;
}

std::string joined(std::span<const std::string> words, const std::string& between) {
  std::string text;
  for (const std::string& word : words) (text += &word == words.data() ? "" : between) += word;
  return text;
}

std::string as_lines(std::span<const std::string> lines) {
  return joined(lines, "\n") + (lines.empty() ? "" : "\n");
}

}  // namespace examples
