#pragma once

#include <string>

#include "gecode-cutset/io/text.hh"

namespace Gecode::Cutset::io {

/// Converts from UTF-16 or UTF-32, and drops a byte-order mark. Bytes that are not UTF-8 are taken
/// for Windows-1252. Throws InputError, with `name`, for what is no text.
std::string to_utf8(std::string bytes, const Text& origin);

}  // namespace Gecode::Cutset::io
