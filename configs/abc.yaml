# The paper's flow beside ours, on the rows for which it gives sizes: an unoptimised draft that ABC
# then reduces, against our default, which uses no ABC. We count and check the circuits of both.
#   shieldbench run configs/abc.yaml -o results/abc && shieldbench table results/abc
name: abc
solvers:
  default: {}
  abc:
    command: [./abc-flow, ../build/shieldsynth, "{circuit}", "{specs}", "-p{params}"]
    read: {status: '^status: (\S+)', k: '^k: (\d+)'}
defaults:
  timeout: 60s
  memory: 2GiB
  verify: true
  expect: {status: shield, verified: true}
suites:
  traffic:
    - each: "../benchmarks/traffic/*.tlsf"
  burst4:
    - specs: ../benchmarks/amba/g3.tlsf
  patterns:
    - each: "../benchmarks/patterns/p[1-579].tlsf"
    - specs: ../benchmarks/patterns/p6.tlsf
      params: {b: [0, 256]}
    - specs: ../benchmarks/patterns/p8.tlsf
      params: {b: [0, 4, 16, 64, 256]}
    - specs: ../benchmarks/patterns/p10.tlsf
      params: {b: {from: 12, to: 16, step: 2}}
