"""explicit_solver.py GAME.aag: decides a safety game state by state, without BDDs.

The game and the answer follow the reactive synthesis competition: the one output flags a violation,
and the inputs named controllable_* are chosen after the others. Gates must follow their operands.
"""
import sys
from itertools import product

State = tuple[int, ...]


class Game:
    def __init__(self, text: str) -> None:
        lines = [line.split() for line in text.splitlines()]
        inputs, latches, outputs, gates = map(int, lines[0][2:6])
        rows = [list(map(int, line)) for line in lines[1:1 + inputs + latches + outputs + gates]]
        names = {line[0]: line[1] for line in lines[1 + len(rows):] if len(line) == 2}
        self.ours = [rows[i][0] for i in range(inputs)
                     if names.get(f"i{i}", "").startswith("controllable_")]
        self.theirs = [row[0] for row in rows[:inputs] if row[0] not in self.ours]
        self.latches = rows[inputs:inputs + latches]
        self.bad = rows[inputs + latches][0]
        self.gates = rows[inputs + latches + outputs:]
        self.start = tuple(int(latch[2:] == [1]) for latch in self.latches)

    def step(self, state: State, theirs: State, ours: State) -> "State | None":
        """The next state, or None after a violation."""
        values = dict(zip([0, *(latch[0] for latch in self.latches), *self.theirs, *self.ours],
                          [0, *state, *theirs, *ours]))

        def value(literal: int) -> int:
            return values[literal & ~1] ^ literal & 1

        for gate, left, right in self.gates:
            values[gate] = value(left) & value(right)
        return None if value(self.bad) else tuple(value(latch[1]) for latch in self.latches)

    def moves(self, state: State) -> list[set[State]]:
        """For each choice of the environment, the states that a safe reply leads to."""
        replies = list(product((0, 1), repeat=len(self.ours)))
        return [{after for ours in replies if (after := self.step(state, theirs, ours)) is not None}
                for theirs in product((0, 1), repeat=len(self.theirs))]


def is_realizable(game: Game) -> bool:
    moves: dict[State, list[set[State]]] = {}
    waiting = [game.start]
    while waiting:
        state = waiting.pop()
        if state not in moves:
            moves[state] = game.moves(state)
            waiting.extend(after for replies in moves[state] for after in replies)
            if len(moves) & len(moves) - 1 == 0:
                print(f"explored {len(moves)} states", flush=True)
    print(f"explored {len(moves)} states")
    safe = set(moves)
    while lost := {state for state in safe if any(map(safe.isdisjoint, moves[state]))}:
        safe -= lost
    return game.start in safe


if __name__ == "__main__":
    with open(sys.argv[1], encoding="utf-8") as file:
        print("REALIZABLE" if is_realizable(Game(file.read())) else "UNREALIZABLE")
