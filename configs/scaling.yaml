# Where the solver stops: sweeps of the number of masters n, the bound b and k, up to jobs that run
# into the time limit.
name: scaling
defaults:
  k: min
  timeout: 20s
  memory: 2GiB
  verify: true
suites:
  masters:
    - case: G1-5
      specs: &g1-5
        - ../benchmarks/arbiter/g1.tlsf
        - ../benchmarks/arbiter/g2.tlsf
        - ../benchmarks/arbiter/g3.tlsf
        - ../benchmarks/arbiter/g4.tlsf
        - ../benchmarks/arbiter/g5.tlsf
      params: {n: [2, 4, 8, 16, 32, 64, 128]}
    - case: G1-8
      specs: &g1-8
        - ../benchmarks/arbiter/g1.tlsf
        - ../benchmarks/arbiter/g2.tlsf
        - ../benchmarks/arbiter/g3.tlsf
        - ../benchmarks/arbiter/g4.tlsf
        - ../benchmarks/arbiter/g5.tlsf
        - ../benchmarks/arbiter/g6.tlsf
        - ../benchmarks/arbiter/g7.tlsf
        - ../benchmarks/arbiter/g8.tlsf
      params: {n: [2, 3, 4, 5, 6, 7]}
  bounds:
    - case: P8
      specs: ../benchmarks/patterns/p8.tlsf
      params: {b: &bounds [16, 256, 4096, 16384, 65536, 262144, 999000]}
    - case: P10
      specs: ../benchmarks/patterns/p10.tlsf
      params: {b: *bounds}
  recovery:
    - case: G1-5
      specs: *g1-5
      params: {n: 4}
      k: [1, 2, 4, 16, 64, 256, 1024]
    - case: G1-8
      specs: *g1-8
      params: {n: [4, 7]}
      k: [1, 2, 8, 64]
