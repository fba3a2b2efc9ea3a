"""Holds tank.py's mask and steps to an explicit solution of the water tank's game.

It visits every pair of a state of the game and a state of the shield that a run can reach.
"""

import copy
import importlib
import pickle
import sys
from typing import Any

sys.path.insert(0, ".")
tank = importlib.import_module("tank")
TOP, HOLD = int(sys.argv[1]), 3
OUTPUT = next(iter(tank.OUTPUTS))
ACTIONS = [{OUTPUT: 0}, {OUTPUT: 1}]

State = tuple[int, int, int]  # after a step: the level, the valve, and the steps that it must stay


def levels_after(state: State) -> range:
    level, valve, _ = state
    return range(level, level + 3) if valve else range(level - 1, level + 1)


def moves(state: State, level: int) -> dict[int, State]:
    """Those that violate nothing in this step."""
    _, valve, rest = state
    if not 0 < level < TOP:
        return {}
    stay = {valve: (level, valve, max(rest - 1, 0))}
    return stay if rest else stay | {1 - valve: (level, 1 - valve, HOLD - 1)}


def winning_region() -> set[State]:
    region = {(n, valve, rest) for n in range(1, TOP) for valve in (0, 1) for rest in range(HOLD)}
    while losing := {
        state
        for state in region
        if any(region.isdisjoint(moves(state, n).values()) for n in levels_after(state))
    }:
        region -= losing
    return region


WINNING = winning_region()
seen: set[tuple[State, bytes]] = set()
pending: list[tuple[State, Any]] = []


def compare(shield: Any, level: int, options: dict[int, State]) -> list[bool]:
    mask = [options.get(action) in WINNING for action in (0, 1)]
    assert shield.mask({"level": level}, ACTIONS) == mask, (level, options)
    for action in (0, 1):
        after = copy.copy(shield)
        applied = after.step({"level": level}, ACTIONS[action])
        assert mask[applied[OUTPUT]] and (applied[OUTPUT] == action) == mask[action]
        assert (applied["shield_deviates"], applied["shield_released"]) == (not mask[action], 0)
        state = options[applied[OUTPUT]]
        if (key := (state, pickle.dumps(after))) not in seen:
            seen.add(key)
            pending.append((state, after))
    return mask


def expect_release(shield: Any, level: int) -> None:
    shield = copy.copy(shield)
    for action in ACTIONS:
        assert shield.mask({"level": level}, ACTIONS) == [True, True]
        assert shield.step({"level": level}, action)["shield_released"] == 1


def main() -> None:
    start = TOP // 2
    masks = [compare(tank.Shield(), start, {valve: (start, valve, 0) for valve in (0, 1)})]
    while pending:
        state, shield = pending.pop()
        masks += [compare(shield, level, moves(state, level)) for level in levels_after(state)]
        expect_release(shield, levels_after(state).stop)
    assert [True, False] in masks and [False, True] in masks and len(seen) > 2 * TOP


main()
