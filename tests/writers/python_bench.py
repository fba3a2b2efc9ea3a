"""For compare-formats: runs circuit.py on `letters`, and prints its outputs.

On the way it holds the module to `simulate` on whole buses, and the mask to
its definition.
"""

import copy
import csv
import importlib
import io
import pickle
import subprocess
import sys
from pathlib import Path

sys.path.insert(0, ".")
circuit = importlib.import_module("circuit")
SYMBOLS = Path("circuit.aag").read_text("utf-8").split("\n")


def symbols(kind: str) -> list[str]:
    return [s.split(" ", 1)[1] for s in SYMBOLS[1:] if s.startswith(kind)]


def bit_names(key: str, width: int) -> list[str]:
    is_bus = key not in symbols("i") + symbols("o")
    return [f"{key}[{i}]" for i in range(width)] if is_bus else [key]


WIDTHS = circuit.INPUTS | circuit.OUTPUTS | circuit.ALARMS
BITS = {key: bit_names(key, width) for key, width in WIDTHS.items()}
PORTS = {
    name if key in circuit.ALARMS else name + "_shield": (key, place)
    for key in circuit.OUTPUTS | circuit.ALARMS
    for place, name in enumerate(BITS[key])
}


def values_of(letter: str) -> dict[str, int]:
    bits = dict(zip(symbols("i"), map(int, letter)))
    return {
        key: sum(bits[name] << place for place, name in enumerate(BITS[key]))
        for key in circuit.INPUTS | circuit.OUTPUTS
    }


def simulate(trace: list[dict[str, int]]) -> list[list[int]]:
    """The columns that it adds, but for `deviation`."""
    text = io.StringIO()
    writer = csv.writer(text, quoting=csv.QUOTE_ALL)
    writer.writerow([*trace[0], "spare"])
    writer.writerows([*values.values(), 0] for values in trace)
    printed = subprocess.check_output(
        ["shieldsynth", "simulate", "circuit.aag", "-"],
        input=text.getvalue().encode(),
    )
    rows = list(csv.reader(io.StringIO(printed.decode())))[1:]
    return [[int(cell) for cell in row[len(trace[0]) + 1:-1]] for row in rows]


def main() -> None:
    trace = [values_of(line) for line in Path("letters").read_text().split()]
    shield = circuit.Shield()
    for _ in range(2):
        for values, simulated in zip(trace, simulate(trace)):
            passed = copy.deepcopy(shield).step(values, values)
            actions = [values, passed, trace[0]]
            assert shield.mask(values, actions) == [
                all(answer[key] == action[key] for key in circuit.OUTPUTS)
                for action in actions
                for answer in [copy.deepcopy(shield).step(values, action)]
            ]
            shield = pickle.loads(pickle.dumps(shield))
            answer = shield.step(values, values)
            assert list(answer.values()) == simulated, (answer, simulated)
            bits = [PORTS[name] for name in symbols("o")]
            print(":", *(answer[key] >> i & 1 for key, i in bits), sep="")
        shield.reset()


main()
