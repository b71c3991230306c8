#include "examples/runner/report.hh"

#include <iomanip>
#include <sstream>

#include "gecode-cutset/io/decimal.hh"

namespace examples {

using Gecode::Cutset::io::format_decimal;

std::string as_json(const Report& report) {
  const auto or_null = [&](const std::optional<std::int64_t>& value) {
    return value ? Json::parse(format_decimal(*value, report.decimals)) : Json();
  };
  Json json{{"problem", report.problem},
            {"model", report.model},
            {"status", report.status},
            {"objective", report.answer ? or_null(report.answer->objective) : Json()},
            {"bound", or_null(report.bound)},
            {"solution", report.answer ? report.answer->solution : Json()},
            {"nodes", report.nodes},
            {"failures", report.failures},
            {"seconds", report.seconds}};
  if (report.count) json["count"] = *report.count;
  if (report.answer) json.update(report.answer->details);
  return json.dump(-1, ' ', false, Json::error_handler_t::replace) + '\n';
}

std::string as_text(const Report& report) {
  std::ostringstream text;
  const auto row = [&](const char* label) -> std::ostream& {
    return text << std::left << std::setw(11) << label;
  };
  if (report.answer) text << report.answer->description << '\n';
  row("problem") << report.problem << ", model " << report.model << '\n';
  row("status") << report.status << '\n';
  if (report.answer && report.answer->objective)
    row("objective") << format_decimal(*report.answer->objective, report.decimals) << '\n';
  if (report.count) row("count") << *report.count << '\n';
  if (report.bound) row("bound") << format_decimal(*report.bound, report.decimals) << '\n';
  row("search") << report.nodes << " nodes, " << report.failures << " failures\n";
  row("time") << std::fixed << std::setprecision(2) << report.seconds << " s\n";
  return text.str();
}

std::string paragraph(const std::string& heading, std::span<const std::string> words) {
  constexpr std::size_t kWidth = 80;
  std::string text = heading;
  std::size_t column = kWidth;
  for (const std::string& word : words) {
    if (column + word.size() >= kWidth) {
      text += "\n ";
      column = 1;
    }
    text += ' ' + word;
    column += 1 + word.size();
  }
  return text + '\n';
}

}  // namespace examples
