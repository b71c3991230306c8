#include "examples/runner/program.hh"

#include <exception>
#include <new>

#include "examples/problems.hh"
#include "examples/runner/command-line.hh"
#include "examples/runner/run.hh"

namespace examples {
namespace {

constexpr int kFailure = 1;
constexpr int kBadInput = 2;

void solve_and_report(const Problem& problem, const Settings& settings, std::ostream& out,
                      std::ostream& err) {
  Run run(problem, settings, err);
  std::exception_ptr failure;
  try {
    problem.solve(run);
    run.finish_output();
  } catch (...) {
    // What was found before the failure is still worth printing.
    if (!run.report().answer) throw;
    failure = std::current_exception();
  }
  const Report report = run.report();
  out << (settings.json ? as_json(report) : as_text(report)) << std::flush;
  if (failure) std::rethrow_exception(failure);
  if (!out) throw std::runtime_error("cannot write the report to standard output");
}

}  // namespace

int run_program(std::vector<std::string> arguments, std::ostream& out, std::ostream& err) {
  const auto fail = [&](int status, const char* cause) {
    err << "gecode-cutset: " << cause << '\n';
    return status;
  };
  try {
    const std::vector<Problem> problems = all_problems();
    const Command command = parse_command_line(problems, std::move(arguments), out);
    if (command.problem != nullptr) solve_and_report(*command.problem, command.settings, out, err);
    return 0;
  } catch (const io::InputError& error) {
    return fail(kBadInput, error.what());
  } catch (const std::bad_alloc&) {
    return fail(kFailure, "out of memory");
  } catch (const std::exception& error) {
    return fail(kFailure, error.what());
  }
}

}  // namespace examples
