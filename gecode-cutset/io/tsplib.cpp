#include "gecode-cutset/io/tsplib.hh"

#include <algorithm>
#include <cmath>
#include <map>
#include <memory>
#include <set>

#include "gecode-cutset/io/limits.hh"

namespace Gecode::Cutset::io {
namespace {

/// Which cells of each row a matrix lists. By columns, a triangle is the other one by rows.
struct Layout {
  bool before_diagonal;
  bool diagonal;
  bool after_diagonal;

  bool full() const { return before_diagonal && after_diagonal; }
  int first(int row) const { return before_diagonal ? 0 : row + (diagonal ? 0 : 1); }
  int end(int row, int size) const { return after_diagonal ? size : row + (diagonal ? 1 : 0); }
};

std::optional<Layout> find_layout(const std::string& name) {
  static const std::map<std::string, Layout> layouts{
      {"FULL_MATRIX", {true, true, true}},     {"UPPER_ROW", {false, false, true}},
      {"LOWER_COL", {false, false, true}},     {"LOWER_ROW", {true, false, false}},
      {"UPPER_COL", {true, false, false}},     {"UPPER_DIAG_ROW", {false, true, true}},
      {"LOWER_DIAG_COL", {false, true, true}}, {"LOWER_DIAG_ROW", {true, true, false}},
      {"UPPER_DIAG_COL", {true, true, false}}};
  const auto found = layouts.find(name);
  return found == layouts.end() ? std::nullopt : std::optional(found->second);
}

class TsplibReader {
 public:
  explicit TsplibReader(const Text& text) : in_(text) {}

  Tsplib read(const std::set<std::string>& types) {
    if (!in_.skip_blank()) in_.fail("the file is empty");
    while (in_.skip_blank()) {
      if (at_number()) in_.fail("expected a keyword, but found the data " + quote(in_.rest()));
      const std::string keyword = upper_case(in_.take(in_.rest().find_first_of(": \t")));
      if (keyword == "EOF") break;
      if (in_.rest().starts_with(':')) in_.take(1);
      if (keyword != "COMMENT" && !seen_.insert(keyword).second)
        in_.fail(keyword + " is given twice");
      if (keyword == "TYPE")
        read_type(types);
      else if (!read_section(keyword))
        read_setting(keyword);
    }
    return std::move(file_);
  }

  [[noreturn]] void fail(const std::string& cause) const { in_.fail(cause); }

 private:
  void read_type(const std::set<std::string>& types) {
    const std::string type = upper_case(in_.word());
    if (!types.contains(type)) in_.fail("this problem cannot use a file of TYPE " + quote(type));
    if (seen_.contains("EDGE_WEIGHT_SECTION")) in_.fail("TYPE must come before the data");
    file_.symmetric = type != "ATSP";
    in_.take(in_.rest().size());
  }

  void read_setting(const std::string& keyword) {
    static const std::set<std::string> ignored{"COMMENT", "CAPACITY", "NODE_COORD_TYPE",
                                               "DISPLAY_DATA_TYPE"};
    if (keyword == "DIMENSION") {
      file_.dimension = static_cast<int>(in_.integer("the DIMENSION", 1, kMostVertices));
      return in_.expect_end_of_line();
    }
    const std::string_view text = in_.take(in_.rest().size());
    const std::string value = upper_case(text);
    bool known = true;
    if (keyword == "NAME") {
      file_.name = text;
    } else if (keyword == "EDGE_WEIGHT_TYPE") {
      metric_ = find_metric(value);
      known = metric_ || value == "EXPLICIT";
    } else if (keyword == "EDGE_WEIGHT_FORMAT") {
      layout_ = find_layout(value);
      known = layout_ || value == "FUNCTION";
    } else if (keyword == "EDGE_DATA_FORMAT") {
      adjacency_lists_ = value == "ADJ_LIST";
      known = adjacency_lists_ || value == "EDGE_LIST";
    } else if (!ignored.contains(keyword)) {
      in_.fail(quote(keyword) + " is not a TSPLIB keyword");
    }
    if (!known) in_.fail("the " + keyword + " " + quote(text) + " is not supported");
  }

  bool read_section(const std::string& keyword) {
    if (!keyword.ends_with("_SECTION") && keyword != "FIXED_EDGES") return false;
    if (file_.dimension == 0) in_.fail("DIMENSION must come before " + keyword);
    if (keyword == "NODE_COORD_SECTION")
      read_coordinates();
    else if (keyword == "EDGE_WEIGHT_SECTION")
      read_matrix();
    else if (keyword == "EDGE_DATA_SECTION")
      file_.edges = read_edges(adjacency_lists_);
    else if (keyword == "FIXED_EDGES_SECTION" || keyword == "FIXED_EDGES")
      file_.fixed_edges = read_edges(false);
    else if (keyword == "DISPLAY_DATA_SECTION")
      skip_data();
    else
      in_.fail(quote(keyword) + " is not a section of a tour problem");
    return true;
  }

  bool at_number() {
    return in_.skip_blank() &&
           std::string_view("+-.0123456789").find(in_.rest().front()) != std::string_view::npos;
  }

  void skip_data() {
    while (at_number()) in_.next_line();
  }

  int vertex() { return static_cast<int>(in_.integer("a vertex", 1, file_.dimension)) - 1; }

  void read_coordinates() {
    if (!seen_.contains("EDGE_WEIGHT_TYPE") && !seen_.contains("EDGE_DATA_FORMAT"))
      in_.fail("EDGE_WEIGHT_TYPE must come before NODE_COORD_SECTION");
    if (!metric_) return skip_data();
    std::vector<std::pair<int, Point>> listed;
    std::vector<bool> placed(file_.dimension, false);
    while (std::ssize(listed) < file_.dimension) {
      if (!at_number())
        in_.fail("DIMENSION is " + std::to_string(file_.dimension) +
                 ", but the coordinates of only " + std::to_string(listed.size()) +
                 " vertices are given");
      auto& [id, point] = listed.emplace_back(vertex(), Point{});
      if (placed[id]) in_.fail("vertex " + std::to_string(id + 1) + " is given twice");
      placed[id] = true;
      for (int axis = 0; axis < metric_->dimensions; ++axis) point[axis] = in_.real("a coordinate");
      in_.expect_end_of_line();
      check_extent(point);
    }
    std::vector<Point> points(listed.size());
    for (const auto& [id, point] : listed) points[id] = point;
    file_.distance = metric_->over(std::move(points));
  }

  void check_extent(const Point& point) {
    constexpr double kLargestCoordinate = 1e15;
    if (!box_) box_ = {point, point};
    Point extent{};
    for (std::size_t axis = 0; axis < point.size(); ++axis) {
      if (std::abs(point[axis]) > kLargestCoordinate) in_.fail("a coordinate is beyond 1e15");
      box_->first[axis] = std::min(box_->first[axis], point[axis]);
      box_->second[axis] = std::max(box_->second[axis], point[axis]);
      extent[axis] = box_->second[axis] - box_->first[axis];
    }
    if (metric_->longest(extent) > kLargestWeight)
      in_.fail("the points span more than " + std::to_string(kLargestWeight) + "; scale them down");
  }

  int weight(int row, int column) {
    if (!at_number())
      in_.fail("the matrix ends before row " + std::to_string(row + 1) + ", column " +
               std::to_string(column + 1));
    const std::string_view word = in_.word();
    const auto value = parse_real(word);
    // No tour of two or more cities uses the diagonal, so files put any large number there.
    if (value && row == column && std::abs(*value) > kLargestWeight) return kLargestWeight;
    if (!value || *value != std::trunc(*value) || std::abs(*value) > kLargestWeight)
      in_.fail("a weight must be a whole number of at most " + std::to_string(kLargestWeight) +
               ", but found " + quote(word));
    return static_cast<int>(*value);
  }

  void read_matrix() {
    if (metric_) in_.fail("EDGE_WEIGHT_SECTION needs EDGE_WEIGHT_TYPE: EXPLICIT");
    if (!layout_) in_.fail("EDGE_WEIGHT_FORMAT must name a matrix layout before the weights");
    const Layout layout = *layout_;
    if (!file_.symmetric && !layout.full()) in_.fail("TYPE ATSP needs a FULL_MATRIX");
    auto rows = std::make_shared<std::vector<std::vector<int>>>();
    for (int row = 0; row < file_.dimension; ++row) {
      std::vector<int>& cells = rows->emplace_back();
      for (int column = layout.first(row); column < layout.end(row, file_.dimension); ++column) {
        cells.push_back(weight(row, column));
        if (file_.symmetric && layout.full() && column < row &&
            (*rows)[column][row] != cells.back())
          in_.fail("the distance from " + std::to_string(row + 1) + " to " +
                   std::to_string(column + 1) + " is " + std::to_string(cells.back()) +
                   " and the way back is " + std::to_string((*rows)[column][row]) +
                   "; if that is meant, write TYPE: ATSP");
      }
    }
    file_.distance = [rows, layout](int from, int to) {
      if (from == to && !layout.diagonal) return 0;
      if (to < from ? !layout.before_diagonal : !layout.after_diagonal) std::swap(from, to);
      return (*rows)[from][to - layout.first(from)];
    };
  }

  bool take_end_mark() {
    const bool ends = !at_number() || in_.peek() == "-1";
    if (in_.peek() == "-1") in_.word();
    return ends;
  }

  std::vector<std::pair<int, int>> read_edges(bool adjacency_lists) {
    std::vector<std::pair<int, int>> edges;
    while (at_number() && in_.peek() != "-1") {
      const int from = vertex();
      if (!adjacency_lists)
        edges.emplace_back(from, vertex());
      else
        while (!take_end_mark()) edges.emplace_back(from, vertex());
    }
    if (!in_.skip_blank()) in_.fail("the file ends before the -1 that closes the list of edges");
    take_end_mark();
    return edges;
  }

  Scanner in_;
  Tsplib file_;
  std::set<std::string> seen_;
  std::optional<Metric> metric_;
  std::optional<Layout> layout_;
  std::optional<std::pair<Point, Point>> box_;
  bool adjacency_lists_ = false;
};

}  // namespace

bool looks_like_tsplib(const Text& text) {
  static const std::set<std::string> openers{"NAME", "TYPE", "COMMENT", "DIMENSION",
                                             "EDGE_DATA_FORMAT"};
  Scanner in(text);
  return in.skip_blank() &&
         openers.contains(upper_case(trim(in.rest().substr(0, in.rest().find(':')))));
}

Tsplib read_tsp(const Text& text) {
  TsplibReader reader(text);
  Tsplib file = reader.read({"TSP", "ATSP"});
  if (!file.distance) reader.fail("there is no NODE_COORD_SECTION or EDGE_WEIGHT_SECTION to use");
  return file;
}

Tsplib read_hcp(const Text& text) {
  TsplibReader reader(text);
  Tsplib file = reader.read({"HCP"});
  if (!file.edges) reader.fail("there is no EDGE_DATA_SECTION");
  return file;
}

std::string format_tour(const std::string& name, std::span<const int> order) {
  std::string text = "NAME : " + (name.empty() ? "tour" : name + ".tour") +
                     "\nTYPE : TOUR\nDIMENSION : " + std::to_string(order.size()) +
                     "\nTOUR_SECTION\n";
  for (int vertex : order) text += std::to_string(vertex + 1) + '\n';
  return text + "-1\nEOF\n";
}

}  // namespace Gecode::Cutset::io
