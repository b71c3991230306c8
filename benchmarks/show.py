"""Results as a table, as CSV and JSON, and as a plot."""

import csv
import json
import math
import statistics
from dataclasses import asdict
from html import escape
from itertools import cycle
from pathlib import Path

from measure import Result

COLUMNS = "{:<10}{:<22}{:<38}{:<11}{:>11}{:>11}{:>10}{:>8}{:>18}"
HEADER = COLUMNS.format("problem", "instance", "model", "status", "objective", "nodes", "seconds",
                        "MB", "ratio")
WORDS = {"=": "", ">=": "at least ", "<=": "at most "}


def as_ratio(ratio: float) -> str:
    return f"{ratio:,.0f}" if ratio >= 100 else f"{ratio:.3g}"


def as_row(result: Result) -> str:
    name = "".join(c if c.isprintable() else "?" for c in result.instance)
    return COLUMNS.format(
        result.problem, name[-21:], result.model, result.status if result.finished else "time-out",
        "-" if result.objective is None else str(result.objective), result.nodes,
        f"{result.seconds:.4f}", f"{result.peak_mb:.0f}",
        "-" if result.ratio is None else WORDS[result.relation] + as_ratio(result.ratio))


def summary(results: list[Result]) -> str:
    groups: dict[tuple[str, str], list[Result]] = {}
    for result in results:
        if result.ratio is not None:
            groups.setdefault((result.problem, result.model), []).append(result)
    lines = ["Geometric means of the ratios:"]
    for (problem, model), group in groups.items():
        limits = {result.relation for result in group} - {"="}
        word = "with time-outs on both sides, " if len(limits) > 1 else WORDS[min(limits, default="=")]
        mean = statistics.geometric_mean(result.ratio or 1 for result in group)
        lines.append(f"  {problem:<10}{model:<38}{word}{as_ratio(mean)}")
    return "\n".join(lines)


def plot(results: list[Result], limit: float) -> str:
    """Instances solved against time, on a logarithmic axis."""
    times: dict[str, list[float]] = {}
    for result in results:
        times.setdefault(result.model, []).append(result.seconds if result.finished else math.inf)
    most = max(map(len, times.values()))
    first, last = -4, max(math.log10(limit), -3)

    def x(seconds: float) -> float:
        return round(60 + 500 * min(1, max(0, math.log10(seconds) - first) / (last - first)), 1)

    def y(count: int) -> float:
        return round(340 - 310 * count / most, 1)

    parts = ['<svg xmlns="http://www.w3.org/2000/svg" font-family="sans-serif" font-size="12" '
             f'viewBox="0 0 880 {max(390, 50 + 20 * len(times))}">',
             '<rect width="100%" height="100%" fill="white"/>',
             '<text x="310" y="380" text-anchor="middle">seconds for each instance</text>',
             '<text x="60" y="18">instances solved</text>']
    for power in range(first, math.floor(last) + 1):
        parts.append(f'<path d="M{x(10 ** power)} 30V340" stroke="#ddd"/>'
                     f'<text x="{x(10 ** power)}" y="358" text-anchor="middle">{10 ** power:g}</text>')
    for count in range(0, most + 1, math.ceil(most / 8)):
        parts.append(f'<path d="M60 {y(count)}H560" stroke="#ddd"/>'
                     f'<text x="52" y="{y(count) + 4}" text-anchor="end">{count}</text>')
    palette = cycle(["#d55e00", "#0072b2", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"])
    colours = dict(zip((model for model in times if not model.endswith("+start")), palette))
    for row, (model, seconds) in enumerate(times.items()):
        colour = colours[model.removesuffix("+start")]
        line = (f'fill="none" stroke="{colour}" stroke-width="2" '
                f'stroke-dasharray="{"none" if model in colours else 4}"')
        solved = sorted(time for time in seconds if time < math.inf)
        steps = "".join(f"H{x(time)}V{y(count)}" for count, time in enumerate(solved, 1))
        parts.append(f'<path d="M60 340{steps}H560M570 {36 + 20 * row}h20" {line}/>'
                     f'<text x="596" y="{40 + 20 * row}" fill="{colour}">'
                     f'{escape(model)}: {len(solved)} of {len(seconds)}</text>')
    return "\n".join([*parts, "</svg>\n"])


def save(results: list[Result], limit: float, folder: Path) -> None:
    rows = [asdict(result) for result in results]
    (folder / "results.json").write_text(json.dumps(rows, indent=1) + "\n")
    with (folder / "results.csv").open("w", newline="", errors="replace") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        for row in rows:
            # A spreadsheet would run such a name as a formula.
            guard = "'" if row["instance"].startswith(tuple("=+-@")) else ""
            writer.writerow(row | {"instance": guard + row["instance"]})
    (folder / "solved.svg").write_text(plot(results, limit))
