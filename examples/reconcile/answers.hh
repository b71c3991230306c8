/// \file
/// Schedules as users give them and get them.
#pragma once

#include "examples/reconcile/schedule.hh"
#include "examples/runner/report.hh"
#include "gecode-cutset/io/logs.hh"

namespace examples {

Answer schedule_answer(const Gecode::Cutset::io::Logs& logs, const Schedule& schedule);

/// Whether each action is in the schedule, which must keep every precedence and dependency.
std::vector<bool> read_schedule(const Gecode::Cutset::io::Text& text,
                                const Gecode::Cutset::io::Logs& logs);

}  // namespace examples
