format: 1
name: kept
version: '1.0.0'
commit: '7c885e0436e4'
solver_build: '4049058b2ddaf0c3'
jobs: 5
finished: 5
repetitions: 2
ranks: 1
wall_s: 0.159602
dispatch_s: 0.000234
hosts:
- node1
host_count: 1
processors:
- AMD EPYC
suites:
- name: deadlines
  table: tables/deadlines.csv
  cases: 3
  jobs: 5
runs:
- started: '2026-12-21T07:08:54.780Z'
  ranks: 1
  hosts: 1
  jobs: 5
  wall_s: 0.159602
configuration:
  path: study.yaml
  text: |
    # The study that wrote results/, with version 1.0.0. Never renew that folder: it stands for all
    # those that users have kept.
    name: kept
    defaults: {repeat: 2, verify: true, specs: deadline.tlsf}
    suites:
      deadlines:
        - case: grant
          params: {b: [1, 4]}
          published: {seconds: ">3600", gates: 20}
        - case: hurried
          params: {b: 60000}
          timeout: 1ms
          repeat: 1
