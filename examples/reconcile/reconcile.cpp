// Log reconciliation: accept the most actions that can run in one order.

#include <numeric>

#include "examples/acyclic/solver.hh"
#include "examples/problems.hh"
#include "examples/reconcile/schedule.hh"
#include "examples/runner/inputs.hh"
#include "examples/samples.hh"
#include "gecode-cutset/io/logs.hh"

namespace examples {
namespace {

std::string with_log(const io::Logs& logs, int action) {
  const int log = logs.log_of[action];
  return logs.actions[action] + (log < 0 ? "" : " (" + logs.logs[log] + ")");
}

std::string describe_order(const io::Logs& logs, const Schedule& schedule) {
  const std::string heading = "Run these " + std::to_string(schedule.order.size()) + " of " +
                              std::to_string(logs.actions.size()) + " actions, in this order:";
  if (logs.actions.numeric()) return paragraph(heading, quoted_names(logs.actions, schedule.order));
  std::string text = heading + '\n';
  for (int action : schedule.order) text += "  " + with_log(logs, action) + '\n';
  return text;
}

Answer schedule_answer(const io::Logs& logs, const Schedule& schedule) {
  Answer answer{0, json_names(logs.actions, schedule.order), describe_order(logs, schedule),
                as_lines(quoted_names(logs.actions, schedule.order))};
  for (int action : schedule.order) *answer.objective += logs.weights.values[action];
  Json& rejected = answer.details["rejected"] = Json::array();
  for (auto [action, position] : schedule.rejections) {
    std::vector<int> cycle = schedule.cycles[position];
    rejected.push_back(
        {{"action", json_name(logs.actions, action)}, {"cycle", json_names(logs.actions, cycle)}});
    cycle.push_back(cycle.front());
    answer.description += "Rejected: " + with_log(logs, action) + "\n  " +
                          (cycle.front() == action ? "it" : "what it requires") +
                          " would close the cycle " +
                          joined(quoted_names(logs.actions, cycle), " before ") + '\n';
  }
  return answer;
}

void solve_reconcile(Run& run) {
  const io::Logs logs = io::read_logs(run.input());
  run.set_decimals(logs.weights.decimals);
  const AcyclicProblem problem{
      {logs.actions.size(), logs.precedences}, logs.weights.values, logs.dependencies};
  const std::int64_t total =
      std::accumulate(problem.weights.begin(), problem.weights.end(), std::int64_t{0});
  solve_cutset(run, problem,
               {[&](std::vector<bool> accepted) {
                  return schedule_answer(logs, make_schedule(problem, std::move(accepted)));
                },
                [&](std::int64_t cost) { return total - cost; }});
}

}  // namespace

Problem reconcile_problem() {
  return {.name = "reconcile",
          .summary = "The most actions of several logs that can run in one order",
          .goal = Goal::maximise,
          .models = kCutsetModels,
          .format = R"(FILE has numbered actions, or named ones with logs and weights:
  actions 3          log laptop
  before 1 2         action "rename the file"
  before 2 1         action print
  requires 3 1       weight print 2.5
                     before print "rename the file")",
          .sample = calendar_sample,
          .solve = solve_reconcile};
}

}  // namespace examples
