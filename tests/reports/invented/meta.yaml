# Made-up figures, which the tests of tables, reports and comparisons know exactly.
format: 1
name: invented
version: 1.0.0
commit: 0123456789ab
solver_build: 00ff
jobs: 12
ranks: 2
wall_s: 64
hosts: [left, right]
processors: [Abacus 3000]
suites:
- {name: bus, table: tables/bus.csv}
- {name: timers, table: tables/timers.csv}
runs:
- {started: 2026-01-01T10:00:00.000Z}
configuration:
  text: |
    name: invented
