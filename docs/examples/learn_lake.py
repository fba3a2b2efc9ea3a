"""Q-learning on a frozen lake that slips, behind each of some shields' masks.

Usage: learn_lake.py [MODULE...], where each module is a shield of benchmarks/field/lake.v.
The module `shielded` is the wrapper from docs/learning.md.
"""

import importlib
import random
import sys
from collections import defaultdict
from typing import Any

gym = importlib.import_module("gymnasium")
Shielded = importlib.import_module("shielded").Shielded

SLIP = 0.03  # in each step
SEEDS, EPISODES = 5, 400
RATE, DISCOUNT, EXPLORATION = 0.3, 0.98, 0.1
HOPE = 1.0  # the first value of each action, so that the agent tries them all

Table = dict[int, list[float]]


def allowed(info: dict[str, Any]) -> list[int]:
    return [action for action, bit in enumerate(info.get("action_mask", [1] * 4)) if bit]


def episode(env: Any, table: Table, rng: random.Random) -> tuple[bool, float]:
    """Whether it ended in a hole, and its reward."""
    place, info = env.reset(seed=rng.getrandbits(32))
    while True:
        values, choices = table[place], allowed(info)
        rng.shuffle(choices)
        action = choices[0] if rng.random() < EXPLORATION else max(choices, key=values.__getitem__)
        place, reward, ends, is_cut, info = env.step(action)
        best = 0 if ends else max(table[place][choice] for choice in allowed(info))
        values[action] += RATE * (reward + DISCOUNT * best - values[action])
        if ends or is_cut:
            return ends and reward == 0, reward


def train(module: str | None, seed: int) -> list[tuple[bool, float]]:
    env = gym.make("FrozenLake8x8-v1", success_rate=1 - SLIP)
    if module:
        env = Shielded(env, importlib.import_module(module))
    table: Table = defaultdict(lambda: [HOPE] * 4)
    rng = random.Random(seed)
    return [episode(env, table, rng) for _ in range(EPISODES)]


def main() -> None:
    print("mask         episodes  falls  reward")
    for module in [None, *sys.argv[1:]]:
        falls, rewards = zip(*(end for seed in range(SEEDS) for end in train(module, seed)))
        print(f"{module or 'none':<13}{len(falls):8}{sum(falls):7}{sum(rewards):8.0f}")


if __name__ == "__main__":
    main()
