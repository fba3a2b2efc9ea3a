format: 1
name: paper
version: '1.2.0'
commit: da01c49cf0e0
solver_build: '6f0a81c15b708478'
jobs: 29
finished: 29
skipped: 0
repetitions: 1
ranks: 2
wall_s: 0.415462
dispatch_s: 0.000038
hosts:
- localhost
host_count: 1
processors:
- AMD EPYC
machines:
- processor: AMD EPYC
  kernel: Linux 7.3.0-fc-v793 x86_64
  memory_mb: 24103
  mpi: Open MPI v4.1.4
  measured_by: process tree
solvers:
- name: default
  version: '1.2.0'
  settings: {}
columns: []
suites:
- name: traffic
  table: tables/traffic.csv
  cases: 2
  jobs: 2
- name: burst4
  table: tables/burst4.csv
  cases: 1
  jobs: 1
- name: amba
  table: tables/amba.csv
  cases: 9
  jobs: 9
- name: patterns
  table: tables/patterns.csv
  cases: 17
  jobs: 17
runs:
- started: '2027-01-02T17:05:56.019Z'
  ranks: 2
  hosts: 1
  jobs: 29
  wall_s: 0.415462
configuration:
  path: configs/paper.yaml
  text: |
    # The experiments of Bloem, Könighofer, Könighofer and Wang, "Shield Synthesis: Runtime Enforcement
    # for Reactive Systems" (TACAS 2015, extended version). `published` has the paper's figures, its
    # latches and gates counted after ABC; it gave up on three cases after an hour.
    name: paper
    defaults:
      k: min
      timeout: 60s
      memory: 2GiB
      verify: true
    suites:
      traffic:
        - case: invariants
          specs: ../benchmarks/traffic/invariants.tlsf
          expect: {status: shield, k: 1, inputs: 1, outputs: 2, winning_states: 1}
          published: {latches: 0, gates: 3}
        - case: all
          specs: ../benchmarks/traffic/all.tlsf
          expect: {status: shield, k: 1, inputs: 1, outputs: 2, winning_states: 3}
          published: {k: 1, latches: 5, gates: 41}
      burst4:
        - case: G3
          specs: ../benchmarks/amba/g3.tlsf
          expect: {status: shield, k: 1, inputs: 3, outputs: 2, winning_states: 5}
          published: {k: 1, latches: 4, gates: 77}
      amba:
        - case: G1
          specs: ../benchmarks/amba/g1.tlsf
          expect: {status: shield, k: 1, inputs: 1, outputs: 1, winning_states: 2}
          published: {k: 1, seconds: 0.1}
        - case: G1+2
          specs:
            - ../benchmarks/amba/g1.tlsf
            - ../benchmarks/amba/g2.tlsf
          expect: {status: shield, k: 1, inputs: 3, outputs: 3, winning_states: 3}
          published: {k: 1, seconds: 0.1}
        - case: G1+2+3
          specs:
            - ../benchmarks/amba/g1.tlsf
            - ../benchmarks/amba/g2.tlsf
            - ../benchmarks/amba/g3.tlsf
          expect: {status: shield, k: 1, inputs: 3, outputs: 3, winning_states: 6}
          published: {k: 1, seconds: 0.1}
        - case: G1+2+4
          specs:
            - ../benchmarks/amba/g1.tlsf
            - ../benchmarks/amba/g2.tlsf
            - ../benchmarks/amba/g4.tlsf
          expect: {status: shield, k: 2, inputs: 3, outputs: 6, winning_states: 7}
          published: {k: 2, seconds: 7.8}
        - case: G1+3+4
          specs:
            - ../benchmarks/amba/g1.tlsf
            - ../benchmarks/amba/g3.tlsf
            - ../benchmarks/amba/g4.tlsf
          expect: {status: shield, k: 2, inputs: 3, outputs: 5, winning_states: 13}
          published: {k: 2, seconds: 65}
        - case: G2+3+4
          specs:
            - ../benchmarks/amba/g2.tlsf
            - ../benchmarks/amba/g3.tlsf
            - ../benchmarks/amba/g4.tlsf
          expect: {status: shield, k: 2, inputs: 3, outputs: 6, winning_states: 16}
          published: {seconds: ">3600"}
        - case: G1+2+3+5
          specs:
            - ../benchmarks/amba/g1.tlsf
            - ../benchmarks/amba/g2.tlsf
            - ../benchmarks/amba/g3.tlsf
            - ../benchmarks/amba/g5.tlsf
          expect: {status: shield, k: 2, inputs: 3, outputs: 4, winning_states: 16}
          published: {k: 2, seconds: 242}
        - case: G1+2+4+5
          specs:
            - ../benchmarks/amba/g1.tlsf
            - ../benchmarks/amba/g2.tlsf
            - ../benchmarks/amba/g4.tlsf
            - ../benchmarks/amba/g5.tlsf
          expect: {status: shield, k: 2, inputs: 3, outputs: 7, winning_states: 11}
          published: {seconds: ">3600"}
        - case: G1+3+4+5
          specs:
            - ../benchmarks/amba/g1.tlsf
            - ../benchmarks/amba/g3.tlsf
            - ../benchmarks/amba/g4.tlsf
            - ../benchmarks/amba/g5.tlsf
          expect: {status: shield, k: 2, inputs: 3, outputs: 6, winning_states: 21}
          published: {seconds: ">3600"}
      patterns:
        - case: P1
          specs: ../benchmarks/patterns/p1.tlsf
          expect: {status: shield, k: 1, inputs: 0, outputs: 1, winning_states: 1}
          published: {seconds: 0.01, latches: 0, gates: 0}
        - case: P2
          specs: ../benchmarks/patterns/p2.tlsf
          expect: {status: shield, k: 1, inputs: 0, outputs: 2, winning_states: 3}
          published: {seconds: 0.34, latches: 2, gates: 6}
        - case: P3
          specs: ../benchmarks/patterns/p3.tlsf
          expect: {status: shield, k: 1, inputs: 0, outputs: 2, winning_states: 2}
          published: {seconds: 0.34, latches: 2, gates: 6}
        - case: P4
          specs: ../benchmarks/patterns/p4.tlsf
          expect: {status: shield, k: 1, inputs: 0, outputs: 3, winning_states: 3}
          published: {seconds: 0.34, latches: 1, gates: 9}
        - case: P5
          specs: ../benchmarks/patterns/p5.tlsf
          expect: {status: shield, k: 1, inputs: 0, outputs: 3, winning_states: 2}
          published: {seconds: 0.01, latches: 2, gates: 14}
        - case: P6
          specs: ../benchmarks/patterns/p6.tlsf
          params: {b: 0}
          expect: {status: shield, k: 1, inputs: 0, outputs: 1, winning_states: 2}
          published: {seconds: 0.34, latches: 1, gates: 1}
        - case: P6
          specs: ../benchmarks/patterns/p6.tlsf
          params: {b: 256}
          expect: {status: shield, k: 1, inputs: 0, outputs: 1, winning_states: 258}
          published: {seconds: 33, latches: 18, gates: 134}
        - case: P7
          specs: ../benchmarks/patterns/p7.tlsf
          expect: {status: shield, k: 1, inputs: 0, outputs: 2, winning_states: 2}
          published: {seconds: 0.05, latches: 3, gates: 11}
        - case: P8
          specs: ../benchmarks/patterns/p8.tlsf
          params: {b: 0}
          expect: {status: shield, k: 1, inputs: 0, outputs: 2, winning_states: 2}
          published: {seconds: 0.04, latches: 3, gates: 11}
        - case: P8
          specs: ../benchmarks/patterns/p8.tlsf
          params: {b: 4}
          expect: {status: shield, k: 1, inputs: 0, outputs: 2, winning_states: 6}
          published: {seconds: 0.04, latches: 6, gates: 79}
        - case: P8
          specs: ../benchmarks/patterns/p8.tlsf
          params: {b: 16}
          expect: {status: shield, k: 1, inputs: 0, outputs: 2, winning_states: 18}
          published: {seconds: 0.03, latches: 10, gates: 162}
        - case: P8
          specs: ../benchmarks/patterns/p8.tlsf
          params: {b: 64}
          expect: {status: shield, k: 1, inputs: 0, outputs: 2, winning_states: 66}
          published: {seconds: 0.37, latches: 14, gates: 349}
        - case: P8
          specs: ../benchmarks/patterns/p8.tlsf
          params: {b: 256}
          expect: {status: shield, k: 1, inputs: 0, outputs: 2, winning_states: 258}
          published: {seconds: 34, latches: 18, gates: 890}
        - case: P9
          specs: ../benchmarks/patterns/p9.tlsf
          expect: {status: shield, k: 1, inputs: 0, outputs: 3, winning_states: 2}
          published: {seconds: 0.05, latches: 2, gates: 12}
        - case: P10
          specs: ../benchmarks/patterns/p10.tlsf
          params: {b: 12}
          expect: {status: shield, k: 1, inputs: 0, outputs: 3, winning_states: 13}
          published: {seconds: 5.4, latches: 14, gates: 2901}
        - case: P10
          specs: ../benchmarks/patterns/p10.tlsf
          params: {b: 14}
          expect: {status: shield, k: 1, inputs: 0, outputs: 3, winning_states: 15}
          published: {seconds: 38, latches: 15, gates: 6020}
        - case: P10
          specs: ../benchmarks/patterns/p10.tlsf
          params: {b: 16}
          expect: {status: shield, k: 1, inputs: 0, outputs: 3, winning_states: 17}
          published: {seconds: 377, latches: 18, gates: 13140}
