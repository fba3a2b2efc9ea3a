# Our solver beside another program, on safety games whose answers are known. The other one lists
# the states of a game, and so runs out of time on the largest.
#   shieldbench run configs/games.yaml -o results/games && shieldbench table results/games --time cpu
name: games
solvers:
  default: {k: none}
  explicit:
    command: [python3, explicit_solver.py, "{specs}"]
    version: [python3, --version]
    env: {PYTHONHASHSEED: "{repetition}"}
    output: {'^UNREALIZABLE': unrealizable, '^REALIZABLE': done}
    read: {explored: '^explored (\d+)'}
defaults:
  cpu_limit: 2s
  timeout: 60s
  memory: 2GiB
  verify: true
suites:
  games:
    - each: "../benchmarks/games/*.aag"
      answers: ../benchmarks/games/answers.csv
