#!/usr/bin/env bash
# The Python module as its users meet it. compare-formats holds it to `simulate`.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"
for tool in python3 mypy flake8 yosys; do need_tool $tool; done

for spec in tank.v tank.tlsf; do
    expect_exit 0 shieldsynth "$SOURCE/benchmarks/field/$spec" -k none --effort 0 --alarms -o tank.py
    python3 -B "$SOURCE/tests/writers/tank_solver.py" 100 || fail "the mask of $spec is wrong"
done
expect_exit 0 shieldsynth -f 'G(r -> X g)' --outs g -k 1 -o bounded.py
expect_exit 0 shieldsynth -f 'G g' --outs g -k none -o stateless.py

cat >use.py <<'END'
from collections.abc import Callable

import bounded
import stateless
from tank import Shield


def refused(text: str, call: Callable[[], object]) -> None:
    try:
        call()
    except (KeyError, ValueError, RuntimeError) as error:
        assert text in str(error), error
    else:
        raise AssertionError(text)


shield = Shield()
OPEN = {"open": True}
refused("'level'", lambda: shield.step({"Level": 50}, OPEN))
refused("'open'", lambda: shield.mask({"level": 50}, [{}]))
for level in (128, -1, 0.5, float("nan")):
    refused(
        "'level' takes a whole number from 0 to 127",
        lambda: shield.step({"level": level}, OPEN),
    )
refused("'open'", lambda: shield.step({"level": 50}, {"open": 2}))
refused("-k none", lambda: bounded.Shield().mask({"r": 0}, [{"g": 0}]))

# None of those was a step: any level but the first would release the shield.
answer: dict[str, int] = shield.step({"level": 50.0}, OPEN)
assert answer == {"open": 1, "shield_deviates": 0, "shield_released": 0}
mask: list[bool] = stateless.Shield().mask({}, ({"g": g} for g in (0, 1, 0)))
assert mask == [False, True, False]
END
python3 -B use.py
flake8 ./*.py
mypy --strict --cache-dir /dev/null ./*.py
