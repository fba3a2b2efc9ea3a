/* The parts of the Python module that are the same for every shield. */
#include "writers/python.h"

/* clang-format off */
const char PYTHON_HEAD[] =
    "\"\"\"A shield, written by shieldsynth.\n"
    "\n"
    "Keys are the specification's names. A bus is one integer, with bit 0 the least.\n"
    "\"\"\"\n"
    "\n"
    "from collections.abc import Iterable, Mapping\n"
    "from typing import SupportsInt\n"
    "\n"
    "Values = Mapping[str, SupportsInt]\n"
    "\n";

const char PYTHON_CLASS[] =
    "\n"
    "\n"
    "class Shield:\n"
    "    \"\"\"Sits between a design or an agent and the world.\"\"\"\n"
    "\n"
    "    def __init__(self) -> None:\n"
    "        self._state = _INITIAL\n"
    "\n"
    "    def reset(self) -> None:\n"
    "        \"\"\"Go back to the first step.\"\"\"\n"
    "        self._state = _INITIAL\n"
    "\n"
    "    def step(self, inputs: Values, outputs: Values) -> dict[str, int]:\n"
    "        \"\"\"Return the outputs to apply, and any alarms, and move on a step.\"\"\"\n"
    "        letter = _bits(inputs, INPUTS) + _bits(outputs, OUTPUTS)\n"
    "        results, self._state = _logic(letter, self._state)\n"
    "        bits = iter(results)\n"
    "        answer = {}\n"
    "        for name, width in (OUTPUTS | ALARMS).items():\n"
    "            number = 0\n"
    "            for place in range(width):\n"
    "                number |= next(bits) & 1 << place\n"
    "            answer[name] = number\n"
    "        return answer\n"
    "\n"
    "    def mask(self, inputs: Values, actions: Iterable[Values]) -> list[bool]:\n"
    "        \"\"\"Tell for each action whether it is permitted.\n"
    "\n"
    "        step() passes a permitted one unchanged, unless the design is isolated.\n"
    "        \"\"\"\n";

const char PYTHON_ACTIONS[] =
    "        proposed = [0] * sum(OUTPUTS.values())\n"
    "        count = 0\n"
    "        for action in actions:\n"
    "            for place, bit in enumerate(_bits(action, OUTPUTS)):\n"
    "                proposed[place] |= bit & 1 << count\n"
    "            count += 1\n";

const char PYTHON_MASK[] =
    "        results, _ = _logic(_bits(inputs, INPUTS) + proposed, self._state)\n"
    "        changed = 0\n"
    "        for before, after in zip(proposed, results):\n"
    "            changed |= before ^ after\n"
    "        return [not changed >> lane & 1 for lane in range(count)]\n";

const char PYTHON_LATCHED_MASK[] =
    "        _, state = _logic(_bits(inputs, INPUTS) + proposed, self._state)\n"
    "        return [bool(state[-1] >> lane & 1) for lane in range(count)]\n";

const char PYTHON_NO_MASK[] =
    "        raise RuntimeError(\n"
    "            \"this shield has no mask, since it may change a safe output \"\n"
    "            \"while it recovers; write it again with -k none or --resilient\"\n"
    "        )\n";

const char PYTHON_HELPERS[] =
    "\n"
    "\n"
    "def _bits(values: Values, widths: dict[str, int]) -> list[int]:\n"
    "    \"\"\"Give 0 or ~0 for each bit of the signals, the least first.\"\"\"\n"
    "    bits = []\n"
    "    for name, width in widths.items():\n"
    "        if name not in values:\n"
    "            raise KeyError(f\"no value is given for the signal {name!r}\")\n"
    "        value = values[name]\n"
    "        try:\n"
    "            number = int(value)\n"
    "        except (TypeError, ValueError, OverflowError):\n"
    "            number = -1\n"
    "        if number != value or number >> width:\n"
    "            raise ValueError(\n"
    "                f\"the signal {name!r} takes a whole number \"\n"
    "                f\"from 0 to {2**width - 1}, not {value!r}\"\n"
    "            )\n"
    "        for _ in range(width):\n"
    "            bits.append(-(number & 1))\n"
    "            number >>= 1\n"
    "    return bits\n"
    "\n"
    "\n"
    "def _logic(letter: list[int], state: list[int]) -> tuple[list[int], list[int]]:\n"
    "    \"\"\"Give the outputs and the next state.\n"
    "\n"
    "    Each binary place of the integers is a run of its own, so that one pass\n"
    "    tries any number of actions.\n"
    "    \"\"\"\n";
/* clang-format on */
