# Every subset of the AMBA arbiter's eight guarantees, for four numbers of masters: 1,020 jobs.
# Most take milliseconds and some run into the limit, so this study is for a cluster:
#   sbatch -N 4 slurm/run.sbatch configs/amba-subsets.yaml results/amba-subsets
name: amba-subsets
defaults:
  k: min
  timeout: 10m
  memory: 2GiB
  verify: true
suites:
  arbiter:
    - subsets:
        of:
          - ../benchmarks/arbiter/g1.tlsf
          - ../benchmarks/arbiter/g2.tlsf
          - ../benchmarks/arbiter/g3.tlsf
          - ../benchmarks/arbiter/g4.tlsf
          - ../benchmarks/arbiter/g5.tlsf
          - ../benchmarks/arbiter/g6.tlsf
          - ../benchmarks/arbiter/g7.tlsf
          - ../benchmarks/arbiter/g8.tlsf
      params: {n: [2, 3, 4, 8]}
