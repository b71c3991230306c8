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


def logs(actions: int, count: int, seed: int = 1) -> str:
    rows = edges(actions, count, seed).splitlines()
    return f"actions {actions}\n" + "".join(f"before {row}\n" for row in rows)


def windows(stops: int, width: int, seed: int = 1) -> str:
    """Visiting the stops in their order is in time."""
    draw = random.Random(seed).randrange
    rows = [" ".join(str(draw(1, 30)) for _ in range(stops)) for _ in range(stops)]
    rows += [f"0 {60 * stops + width}"]
    rows += [f"{max(0, 30 * at - width)} {30 * at + width}" for at in range(1, stops)]
    return f"{stops}\n" + "\n".join(rows)
