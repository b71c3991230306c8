"""Seeded random instances, as the text of files."""

import random


def places(count: int, seed: int = 1) -> str:
    draw = random.Random(seed).randrange
    return "x,y\n" + "".join(f"{draw(10**5)},{draw(10**5)}\n" for _ in range(count))


def edges(vertices: int, count: int, seed: int = 1) -> str:
    """A ring, and random chords."""
    draw = random.Random(seed).randrange
    pairs = [(at, (at + 1) % vertices) for at in range(vertices)]
    pairs += [(draw(vertices), draw(vertices)) for _ in range(count - vertices)]
    return "".join(f"{u} {v}\n" for u, v in pairs if u != v)


def logs(actions: int, precedences: int, dependencies: int = 0, seed: int = 1) -> str:
    draw = random.Random(seed).sample
    kinds = ["before"] * precedences + ["requires"] * dependencies
    pairs = [draw(range(1, actions + 1), 2) for _ in kinds]
    return f"actions {actions}\n" + "".join(f"{kind} {a} {b}\n" for kind, (a, b) in zip(kinds, pairs))


def windows(stops: int, width: int, seed: int = 1) -> str:
    """Visiting the stops in their order is in time."""
    draw = random.Random(seed).randrange
    rows = [" ".join(str(draw(1, 30)) for _ in range(stops)) for _ in range(stops)]
    rows += [f"0 {60 * stops + width}"]
    rows += [f"{max(0, 30 * at - width)} {30 * at + width}" for at in range(1, stops)]
    return f"{stops}\n" + "\n".join(rows)


def digraph(vertices: int, arcs: int, seed: int = 1) -> str:
    """Distinct arcs without loops."""
    pairs = [(u, v) for u in range(vertices) for v in range(vertices) if u != v]
    return "".join(f"{u} {v}\n" for u, v in random.Random(seed).sample(pairs, arcs))


def cubic(vertices: int, seed: int = 1) -> str:
    """A hidden Hamiltonian cycle, and a random matching."""
    generator = random.Random(seed)
    ring, mates = (generator.sample(range(vertices), vertices) for _ in range(2))
    pairs = [*zip(ring, ring[1:] + ring[:1]), *zip(mates[::2], mates[1::2])]
    return "".join(f"{u} {v}\n" for u, v in sorted(pairs))


def petersen(ring: int, seed: int = 1) -> str:
    """The generalised Petersen graph. If the ring is 3 modulo 6, it has just three Hamiltonian cycles."""
    name = random.Random(seed).sample(range(2 * ring), 2 * ring)
    pairs = [pair for at in range(ring)
             for pair in [(at, (at + 1) % ring), (at, ring + at), (ring + at, ring + (at + 2) % ring)]]
    return "".join(f"{name[u]} {name[v]}\n" for u, v in pairs)


def roads(width: int, seed: int = 1) -> str:
    """Connected, planar and sparse: a spanning tree of a square grid, and some of its other edges."""
    draw = random.Random(seed).randrange
    pairs = []
    for at in range(1, width * width):
        choice = draw(10)
        left = at % width > 0 and (choice < 7 or at < width)
        if left:
            pairs.append((at - 1, at))
        if at >= width and (choice >= 3 or not left):
            pairs.append((at - width, at))
    return "".join(f"{u} {v}\n" for u, v in pairs)


def tangle(vertices: int, seed: int = 1) -> str:
    """Arcs between near points, most of them in both directions, as in the graphs of PACE 2022."""
    draw = random.Random(seed).random
    points = [complex(draw(), draw()) for _ in range(vertices)]
    arcs = []
    for u in range(vertices):
        for v in range(u):
            if abs(points[u] - points[v]) ** 2 * vertices < 5 and draw() < 0.7:
                if draw() < 0.3:
                    arcs.append((v, u) if draw() < 0.5 else (u, v))
                else:
                    arcs += [(u, v), (v, u)]
    return "".join(f"{u} {v}\n" for u, v in arcs)
