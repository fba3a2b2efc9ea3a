"""Q-learning on the water tank, with and without the shield's mask.

An open valve earns 1 in each step, so the best policy runs close to overflow. The module `tank`
is the shield of benchmarks/field/tank.tlsf.
"""

import importlib
import random
from collections import defaultdict

Shield = importlib.import_module("tank").Shield

ACTIONS = [{"open": 0}, {"open": 1}]
TOP, HOLD = 100, 3
STEPS, EPISODES, ROWS = 100, 300, 3
RATE, DISCOUNT, PENALTY = 0.3, 0.95, 20
FIRST_EXPLORATION = 0.2  # it falls to 0 at the last episode

State = tuple[int, int, int]  # the level, the valve, and the steps for which it must stay
Table = dict[State, list[float]]


def move(state: State, action: int, is_first: bool, rng: random.Random) -> tuple[State, bool]:
    """The next state, and whether the step violates the specification."""
    level, valve, rest = state
    switches = action != valve and not is_first
    level += rng.randint(0, 2) if action else -rng.randint(0, 1)
    after = (level, action, HOLD - 1 if switches else max(rest - 1, 0))
    return after, (switches and rest > 0) or not 0 < level < TOP


def episode(
    table: Table, is_masked: bool, exploration: float, rng: random.Random
) -> tuple[int, bool]:
    """Its reward, and whether it ended in a violation."""
    shield = Shield()

    def allowed(state: State) -> list[int]:
        mask = shield.mask({"level": state[0]}, ACTIONS) if is_masked else [True, True]
        return [action for action in (0, 1) if mask[action]]

    state, reward = (TOP // 2, 0, 0), 0
    choices = allowed(state)
    for step in range(STEPS):
        values = table[state]
        explores = rng.random() < exploration
        action = rng.choice(choices) if explores else max(choices, key=values.__getitem__)
        if is_masked:
            shield.step({"level": state[0]}, ACTIONS[action])
        state, violates = move(state, action, step == 0, rng)
        if violates:
            values[action] += RATE * (-PENALTY - values[action])
            return reward, True
        choices = allowed(state)
        best = max(table[state][choice] for choice in choices)
        values[action] += RATE * (action + DISCOUNT * best - values[action])
        reward += action
    return reward, False


def train(is_masked: bool) -> list[tuple[int, bool]]:
    table: Table = defaultdict(lambda: [0.0, 0.0])
    rng = random.Random(1)
    return [
        episode(table, is_masked, FIRST_EXPLORATION * left / EPISODES, rng)
        for left in reversed(range(EPISODES))
    ]


def main() -> None:
    runs = [train(False), train(True)]
    print("            without the mask    with the mask")
    print("episodes  violations  reward  violations  reward")
    size = EPISODES // ROWS
    for start in range(0, EPISODES, size):
        print(f"{start + 1:4}-{start + size:<3}", end="")
        for run in runs:
            rewards, violations = zip(*run[start:start + size])
            print(f"{sum(violations):12}{sum(rewards) // size:8}", end="")
        print()


if __name__ == "__main__":
    main()
