#!/usr/bin/env bash
# The manual's wrapper and its lake, against the real Gymnasium.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"
for tool in python3 yosys; do need_tool $tool; done
python3 -c 'import gymnasium; gymnasium.make("FrozenLake8x8-v1", success_rate=1)' 2>/dev/null ||
    skip "Gymnasium is missing, or too old to say how often a lake slips"

awk '/^```/ { inside = /file=shielded.py/; next } inside' "$SOURCE/docs/learning.md" >shielded.py
expect_exit 0 shieldsynth "$SOURCE/benchmarks/field/lake.v" -k none --alarms -o best_effort.py
expect_exit 0 shieldsynth "$SOURCE/benchmarks/field/lake.v" --resilient --alarms -o resilient.py

cat >walk.py <<'END'
import gymnasium as gym
from gymnasium.utils.env_checker import check_env

import resilient
from shielded import Shielded

env = Shielded(gym.make("FrozenLake8x8-v1", is_slippery=False), resilient)
check_env(env, skip_render_check=True)

# Down twice, and then right, against the hole at cell 19.
env.reset(seed=1)
for action in (1, 1, 2, 2):
    place, *_, info = env.step(action)
    assert not info["shield_deviates"] and not info["shield_released"]
assert place == 18 and list(info["action_mask"]) == [1, 1, 0, 1]
place, _, ends, _, info = env.step(2)
assert info["shield_deviates"] and not ends

env = Shielded(gym.make("FrozenLake8x8-v1", success_rate=0.5), resilient)
env.reset(seed=1)
alarms = [env.step(3)[-1]["shield_released"] for _ in range(40)]
assert 0 in alarms[alarms.index(1):], "a slip must raise the alarm, and it must fall again"
END
expect_exit 0 python3 -B walk.py

PYTHONPATH=. expect_exit 0 python3 -B "$SOURCE/docs/examples/learn_lake.py" best_effort resilient
awk '{ falls[$1] = $3; reward[$1] = $4 }
     END { exit !(1.5 * falls["resilient"] < falls["best_effort"] && reward["resilient"] > reward["none"]) }' stdout ||
    fail "the resilient mask does not help: $(<stdout)"
