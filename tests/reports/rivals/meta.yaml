# Made-up figures of three solvers, whose totals can be worked out by hand.
format: 1
name: rivals
version: 1.1.0
jobs: 26
skipped: 1
ranks: 2
wall_s: 400
processors: [Abacus 3000]
solvers: [{name: default}, {name: quick}, {name: rival, command: [rival], digest: '01'}]
columns: [rounds]
