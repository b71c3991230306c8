#include "examples/runner/run.hh"

#include <filesystem>
#include <iomanip>
#include <sstream>
#include <system_error>

#include "gecode-cutset/io/decimal.hh"

namespace examples {

Run::Run(const Problem& problem, const Settings& settings, std::ostream& progress)
    : problem_(problem),
      settings_(settings),
      progress_(progress),
      input_(settings.file ? io::Text::load(*settings.file)
                           : io::Text{"sample", problem.sample()}) {
  input_.warn = [this](const std::string& message) { warn(message); };
  if (settings.output) check_output();
}

std::optional<io::Text> Run::load_option(const std::string& name) {
  const auto& path = settings_.texts.at(name);
  if (!path) return std::nullopt;
  io::Text text = io::Text::load(*path);
  text.warn = input_.warn;
  return text;
}

void Run::check_output() const {
  const std::string& path = *settings_.output;
  if (path.empty()) throw io::InputError("--output needs a file name");
  std::error_code ignored;
  if (std::filesystem::is_directory(path, ignored))
    throw io::InputError(path + ": --output names a folder");
  if (!io::OutputFile::replaceable(path)) return;
  if (settings_.file && std::filesystem::equivalent(
                            *settings_.file == "-" ? "/dev/stdin" : *settings_.file, path, ignored))
    throw io::InputError(path + ": --output would overwrite the input");
  try {
    const io::OutputFile trial(path);
  } catch (const std::system_error& error) {
    throw io::InputError(error.what());
  }
}

double Run::seconds() const {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

bool Run::stopped() const {
  return settings_.time_limit && seconds() >= *settings_.time_limit;
}

Gecode::Cutset::Effort Run::effort() const {
  return {settings_.seed, [this] { return stopped(); }};
}

bool Run::better(std::int64_t a, std::int64_t b) const {
  return goal_ == Goal::maximise ? a > b : a < b;
}

std::optional<std::int64_t> Run::objective() const {
  return answer_ ? answer_->objective : std::nullopt;
}

void Run::offer(Answer answer) {
  if (objective() && !better(*answer.objective, *objective())) return;
  answer_ = std::move(answer);
  show_progress();
  if (settings_.output && io::OutputFile::replaceable(*settings_.output)) write_output();
}

void Run::prove(std::int64_t bound) {
  if (bound_ && !better(*bound_, bound)) return;
  bound_ = bound;
  show_progress();
}

bool Run::solved() const {
  if (complete_ || (answer_ && goal_ == Goal::satisfy)) return true;
  return bound_ && objective() && !better(*bound_, *objective());
}

void Run::count_search(std::uint64_t nodes, std::uint64_t failures) {
  nodes_ += nodes;
  failures_ += failures;
}

void Run::warn(const std::string& message) {
  progress_ << "gecode-cutset: warning: " << message << '\n';
}

void Run::write_output() const {
  io::OutputFile file(*settings_.output);
  file.write(answer_->file);
  file.commit();
}

void Run::append_output(std::string_view text) {
  if (!list_) list_.emplace(*settings_.output);
  list_->write(text);
}

void Run::finish_output() {
  if (list_) list_->commit();
  if (answer_ && settings_.output && !io::OutputFile::replaceable(*settings_.output))
    write_output();
}

void Run::show_progress() {
  if (settings_.quiet || goal_ == Goal::satisfy) return;
  std::ostringstream line;
  line << std::fixed << std::setprecision(2) << std::setw(8) << seconds() << " s";
  if (objective()) line << "  best " << io::format_decimal(*objective(), decimals_);
  if (bound_)
    line << "  bound "
         << io::format_decimal(solved() && objective() ? *objective() : *bound_, decimals_);
  progress_ << line.str() << std::endl;
}

Report Run::report() const {
  Report report{problem_.name, settings_.model, "unknown", answer_,  bound_,
                nodes_,        failures_,       seconds(), decimals_};
  if (answer_) report.status = solved() && objective() ? "optimal" : "feasible";
  if (solved()) report.bound = objective();
  if (solved() && !answer_) report.status = "infeasible";
  if (goal_ == Goal::count) {
    report.status = solved() ? "complete" : "unknown";
    report.count = count_;
  }
  return report;
}

}  // namespace examples
