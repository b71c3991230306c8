#include "tests/support/saving.hh"

#include <zlib.h>

#include <array>
#include <cctype>

#include "tests/support/program.hh"

namespace tests {
namespace {

using Gecode::Cutset::detail::Random;

std::string as_latin1(const std::string& text) {
  std::string bytes;
  for (std::size_t at = 0; at < text.size(); ++at)
    bytes += text[at] == '\xC3' ? static_cast<char>(text[++at] + 0x40) : text[at];
  return bytes;
}

std::string as_utf16(const std::string& text, bool little_endian) {
  std::string bytes = little_endian ? "\xFF\xFE" : "\xFE\xFF";
  for (char c : as_latin1(text)) bytes += {little_endian ? c : '\0', little_endian ? '\0' : c};
  return bytes;
}

}  // namespace

std::string save_somehow(const std::vector<Words>& rows, const Habits& habits, Random& random) {
  const std::string line_end = std::array{"\n", "\r\n", "\r"}[random.below(3)];
  const auto padding = [&] { return std::string(random.below(4) == 0 ? 2 : 0, ' '); };
  const auto separator = [&] { return random.below(4) == 0 ? '\t' : ' '; };
  std::string text;
  for (const Words& row : rows) {
    if (random.below(6) == 0) text += habits.comment + " one, two; 3 4" + line_end;
    if (habits.blank_rows && random.below(6) == 0) text += padding() + line_end;
    for (const std::string& word : row) {
      if (&word != row.data()) text += habits.separator == ' ' ? separator() : habits.separator;
      ((text += padding()) += word) += padding();
    }
    if (&row != &rows.back() || random.below(2) == 0) text += line_end;
  }
  const std::array encoded{text, "\xEF\xBB\xBF" + text, as_latin1(text), as_utf16(text, true),
                           as_utf16(text, false)};
  const std::string& bytes = encoded[random.below(encoded.size())];
  return random.below(4) == 0 ? gzip(bytes) : bytes;
}

std::string in_any_case(std::string keyword, Random& random) {
  for (char& c : keyword)
    c = static_cast<char>(random.below(2) == 0 ? std::tolower(c) : std::toupper(c));
  return keyword;
}

std::string gzip(const std::string& bytes) {
  const Folder folder;
  gzFile file = gzopen(folder.path("packed").c_str(), "wb1");
  gzwrite(file, bytes.data(), bytes.size());
  gzclose(file);
  return folder.read("packed");
}

}  // namespace tests
