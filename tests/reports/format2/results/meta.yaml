format: 1
name: study
version: '1.1.0'
commit: unknown
solver_build: '0af3397f34a17184'
jobs: 5
finished: 5
skipped: 0
repetitions: 1
ranks: 1
wall_s: 0.077564
dispatch_s: 0.000783
hosts:
- node1
host_count: 1
processors:
- AMD EPYC
solvers:
- name: default
  settings: {}
- name: idle
  command:
  - '/tmp/study/./rival'
  - '1'
  - '0'
  - '{circuit}'
  digest: f67d9b44c956905e52f5f74b036d601efaf1e900c4b97ce7bf20e5cc16577b9c
  settings: {}
- name: gloomy
  command:
  - '/tmp/study/./rival'
  - '1'
  - '20'
  digest: f67d9b44c956905e52f5f74b036d601efaf1e900c4b97ce7bf20e5cc16577b9c
  settings: {}
- name: hopeful
  command:
  - '/tmp/study/./rival'
  - '1'
  - '10'
  digest: f67d9b44c956905e52f5f74b036d601efaf1e900c4b97ce7bf20e5cc16577b9c
  settings: {}
- name: quiet
  command:
  - '/tmp/study/./rival'
  - '1'
  - '0'
  digest: f67d9b44c956905e52f5f74b036d601efaf1e900c4b97ce7bf20e5cc16577b9c
  settings: {}
columns:
- rounds
suites:
- name: deadlines
  table: tables/deadlines.csv
  cases: 1
  jobs: 5
runs:
- started: '2026-12-25T10:39:31.552Z'
  ranks: 1
  hosts: 1
  jobs: 5
  wall_s: 0.077564
configuration:
  path: study.yaml
  text: |
    solvers:
      default: {}
      idle: {command: [./rival, 1, 0, "{circuit}"]}
      gloomy: {command: [./rival, 1, 20], exit: {20: unrealizable}}
      hopeful: {command: [./rival, 1, 10], exit: {10: shield}, read: {rounds: 'rounds=(\d+)'}}
      quiet: {command: [./rival, 1, 0]}
    defaults: {timeout: 60s, verify: true}
    suites:
      deadlines:
        - specs: deadline.tlsf
