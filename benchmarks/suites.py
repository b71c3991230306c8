"""What the benchmarks run when they get no files: seeded instances, and the parts to leave out."""

from dataclasses import dataclass
from pathlib import Path

import generators as make
from measure import Instance

#: Beside `decomposed` and the default: our model without presolver, linear program or enumerator.
PLAIN_MODELS = {"tsp": "wcc-kcutset", "tsptw": None, "hcp": None, "fvs": "cutset", "fas": "cutset",
                "reconcile": "cutset", "partition": None, "bonds": "bond"}


def generated(folder: Path, problem: str, generator: str, sizes: list[tuple[int, ...]],
              options: str = "") -> list[Instance]:
    instances = []
    for size in sizes:
        name = "-".join([generator, *map(str, size)])
        (folder / name).write_text(getattr(make, generator)(*size))
        instances.append(Instance(name, problem, folder / name, tuple(options.split())))
    return instances


def comparison(folder: Path) -> list[Instance]:
    """For each problem, two sizes near the reach of the decomposition, and one past it."""
    return [
        *generated(folder, "tsp", "places", [(22,), (24,), (60,)]),
        *generated(folder, "tsptw", "windows", [(22, 150), (26, 120), (40, 120)]),
        *generated(folder, "hcp", "cubic", [(300,), (400,), (2000,)]),
        *generated(folder, "fvs", "digraph", [(30, 180), (35, 240), (50, 300)]),
        *generated(folder, "fas", "digraph", [(11, 38), (12, 44), (30, 120)]),
        *generated(folder, "reconcile", "logs", [(50, 125, 12), (60, 150, 15), (200, 400, 50)]),
        *generated(folder, "partition", "edges", [(15, 60), (17, 68), (30, 120)], "--parts 3"),
        *generated(folder, "bonds", "roads", [(10,), (13,), (25,)], "--parts 2 --max-edges 3"),
    ]


@dataclass
class Ablation:
    model: str
    parts: list[str]
    instances: list[Instance]


def ablations(folder: Path) -> list[Ablation]:
    def seeds(problem: str, generator: str, *size: int, options: str = "") -> list[Instance]:
        return generated(folder, problem, generator, [(*size, seed) for seed in [1, 2, 3]], options)

    return [
        Ablation("wcc-kcutset", ["kcutset", "one-tree"], seeds("tsp", "places", 100)),
        Ablation("lp", ["kcutset", "subtour-cuts", "blossom-cuts", "comb-cuts", "strong-branching"],
                 seeds("tsp", "places", 400)),
        Ablation("hamiltonian", ["kcutset", "narrow-parts"],
                 seeds("hcp", "cubic", 3000) + seeds("hcp", "petersen", 243)),
        Ablation("cutset", ["merging", "unrestricted-merging", "clique-bound", "cycle-bound"],
                 seeds("fvs", "digraph", 110, 450) + seeds("fvs", "tangle", 130)),
        Ablation("presolve-lp", ["presolver", "linear-program", "cycle-cuts", "clique-cuts",
                                 "zero-half-cuts"],
                 seeds("fvs", "digraph", 200, 600) + seeds("fvs", "tangle", 800)),
        Ablation("connected-partition", ["forest-bound", "turan-bound", "rival-bound"],
                 seeds("partition", "edges", 40, 260, options="--parts 3")
                 + seeds("partition", "edges", 24, 450, options="--parts 3")),
    ]
