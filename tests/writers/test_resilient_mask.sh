#!/usr/bin/env bash
# A resilient shield's mask and alarms in Python and in C, against a model that is written out here.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"
for tool in python3 mypy flake8 cc yosys; do need_tool $tool; done

# The pump adds 1 to the level and otherwise it falls by 1, unless the tank is shaken.
cat >tank.v <<'END'
module tank (input clk, input shaken, input [2:0] level, input pump, input lamp);
  reg started = 0, pumped = 0;
  reg [2:0] last = 0;
  always @(posedge clk) {started, pumped, last} <= {1'b1, pump, level};
  always @* begin
    assume (!shaken && level == (!started ? 3'd4 : pumped ? last + 3'd1 : last - 3'd1));
    in_range: assert (level != 0 && level != 7);
    lit: assert (lamp || !pump);
  end
endmodule
END

cat >model.py <<'END'
import ctypes
import random
import sys

from guard import ALARMS, Shield

ISOLATES = "--isolate" in sys.argv
ACTIONS = [{"pump": pump, "lamp": lamp} for pump in (0, 1) for lamp in (0, 1)]
library = ctypes.CDLL("./libmask.so")
library.guard_allows.restype = ctypes.c_bool


def permitted(level: int, action: dict[str, int]) -> bool:
    if level in (0, 7):
        return True
    following = level + (1 if action["pump"] else -1)
    return following not in (0, 7) and action["lamp"] >= action["pump"]


def letter(shaken: int, level: int, action: dict[str, int]) -> bytes:
    bits = [level >> place & 1 for place in range(3)]
    return bytes([shaken, *bits, action["pump"], action["lamp"]])


def episode() -> int:
    shield = Shield()
    state, out = (ctypes.create_string_buffer(1000) for _ in range(2))
    library.guard_reset(state)
    level, isolated, corrections = 4, False, 0
    for _ in range(30):
        shaken = int(random.random() < 0.2)
        level = random.randrange(8) if shaken else level
        inputs = {"shaken": shaken, "level": level}
        mask = [permitted(level, action) for action in ACTIONS]
        assert shield.mask(inputs, ACTIONS) == mask, (level, isolated)
        assert mask == [
            library.guard_allows(state, letter(shaken, level, action))
            for action in ACTIONS
        ]
        action = random.choice(ACTIONS)
        answer = shield.step(inputs, action)
        library.guard_step(state, letter(shaken, level, action), out)
        assert list(out.raw[: len(answer)]) == list(answer.values())
        applied = {name: answer[name] for name in action}
        passes = permitted(level, action) and not isolated
        assert permitted(level, applied) and (applied == action or not passes)
        assert answer["shield_deviates"] == (applied != action)
        assert answer["shield_released"] == (shaken or level in (0, 7))
        assert answer["shield_cause_in_range"] == (level in (0, 7))
        assert answer["shield_cause_lit"] == (action["pump"] > action["lamp"])
        assert answer.get("shield_isolated", 0) == isolated
        isolated = ISOLATES and not passes
        corrections += not passes
        level = (level + (1 if applied["pump"] else -1)) % 8
    return corrections


random.seed(1)
assert ("shield_isolated" in ALARMS) == ISOLATES
assert sum(episode() for _ in range(100)) > 500
END

for option in --resilient --isolate; do
    expect_exit 0 shieldsynth tank.v --outs pump,lamp $option --alarms --causes --effort 1 --verify \
        -o guard.py -o guard.c -o guard.v
    cc -std=c99 -Wall -Wextra -Werror -shared -fPIC -o libmask.so guard.c
    python3 -B model.py $option
    flake8 ./*.py
    expect_text guard.v 'goes on guarding'
done
mypy --strict --cache-dir /dev/null ./*.py
expect_text guard.v 'shield_isolated is 1'
