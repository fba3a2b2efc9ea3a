# Buses, arbiters, memory timing and plants, each doubled in size up to the solver's frontier, where
# a time-out is a result and the larger sizes are skipped. Each file says what it means.
# The Verilog monitors need Yosys.
#   mpirun --bind-to none shieldbench run configs/field.yaml -o results/field
name: field
defaults:
  timeout: 20s
  memory: 2GiB
  verify: true
suites:
  buses:
    - specs: ../benchmarks/field/axi_stream.tlsf
      params: {w: {from: 8, to: 512, times: 2}}
      frontier: w
    - specs: ../benchmarks/field/axi_lite_slave.tlsf
      params: {w: {from: 8, to: 256, times: 2}}
      frontier: w
      k: none
    - specs: ../benchmarks/field/wishbone_master.tlsf
      params: {a: {from: 8, to: 256, times: 2}}
      frontier: a
    - specs: ../benchmarks/field/apb_master.tlsf
      params: {a: 32, w: {from: 4, to: 128, times: 2}}
      frontier: w
    - specs: ../benchmarks/field/apb_slave.tlsf
      params: {b: {from: 4, to: 4096, times: 4}}
      frontier: b
    - specs: ../benchmarks/field/fifo.v
      params: {depth: {from: 16, to: 65536, times: 8}}
      frontier: depth
      k: none
  arbiters:
    - specs: ../benchmarks/field/arbiter.tlsf
      params: {n: {from: 4, to: 256, times: 2}}
      frontier: n
    - specs: ../benchmarks/field/round_robin.v
      params: {n: {from: 4, to: 128, times: 2}}
      frontier: n
      k: none
    - specs: ../benchmarks/field/deadline_arbiter.tlsf
      params: {n: {from: 2, to: 6}}
      frontier: n
  memory:
    - specs: ../benchmarks/field/dram.tlsf
      params: {n: &banks {from: 2, to: 32, times: 2}}
      frontier: n
      k: none
    - specs: [../benchmarks/field/dram.tlsf, ../benchmarks/field/dram_faw.tlsf]
      params: {n: *banks}
      frontier: n
      k: none
    - case: dram monitor
      specs: ../benchmarks/field/dram.v
      params: {n: *banks}
      frontier: n
      k: none
  plants:
    - specs: ../benchmarks/field/h_bridge.tlsf
      params: {n: {from: 1, to: 16, times: 2}, d: 50}
      frontier: n
    - specs: ../benchmarks/field/railway.tlsf
      params: {n: {from: 2, to: 64, times: 2}}
      frontier: n
    - specs: ../benchmarks/field/lake.v
      params: {slips: [0, 1]}
      resilient: true
    - specs: ../benchmarks/field/tank.tlsf
      params: {top: {from: 25, to: 400, times: 2}, b: 9}
      frontier: top
    - case: tank monitor
      specs: ../benchmarks/field/tank.v
      params: {top: {from: 25, to: 6400, times: 4}}
      frontier: top
    - specs: ../benchmarks/field/grid.tlsf
      params: {n: {from: 5, to: 13, step: 4}}
      frontier: n
      k: none
    - case: grid monitor
      specs: ../benchmarks/field/grid.v
      params: {n: {from: 8, to: 128, times: 2}}
      frontier: n
      k: none
  counting:
    - specs: ../benchmarks/field/watchdog.v
      params: {w: {from: 8, to: 128, times: 2}}
      frontier: w
    - specs: ../benchmarks/field/echo.tlsf
      params: {n: {from: 125, to: 1000, times: 2}}
      frontier: n
    - specs: ../benchmarks/field/alternation.tlsf
      params: {n: {from: 6, to: 96, times: 2}}
      frontier: n
    - specs: ../benchmarks/field/product.v
      params: {w: {from: 4, to: 32, times: 2}}
      frontier: w
  refuted:
    - specs: ../benchmarks/field/ring.v
      params: {w: {from: 8, to: 256, times: 2}}
      frontier: w
    - specs: ../benchmarks/field/tags.v
      params: {n: {from: 4, to: 64, times: 2}}
      frontier: n
    - specs: ../benchmarks/field/stream_packets.v
      params: {w: {from: 8, to: 128, times: 2}}
      frontier: w
    - specs: ../benchmarks/field/tagged_reads.v
      params: {w: {from: 8, to: 256, times: 2}}
      frontier: w
    - specs: ../benchmarks/field/banks.v
      params: {n: {from: 4, to: 128, times: 2}}
      frontier: n
  long:
    - specs: ../benchmarks/field/flush.v
      params: {t: {from: 16, to: 4096, times: 2}}
      frontier: t
    - specs: ../benchmarks/field/ramp.v
      params: {w: {from: 5, to: 12}}
      frontier: w
    - case: ramp with restart
      specs: ../benchmarks/field/ramp.v
      params: {w: {from: 5, to: 9}}
      frontier: w
      second_violation: restart
    - specs: ../benchmarks/field/gantry.v
      params: {w: {from: 3, to: 9}}
      frontier: w
    - specs: ../benchmarks/field/keep_alive.v
      params: {t: {from: 64, to: 8192, times: 2}}
      frontier: t
    - specs: ../benchmarks/field/gearbox.v
      params: {n: {from: 8, to: 256, times: 2}}
      frontier: n
  fewest:
    - specs: ../benchmarks/field/stack_guard.v
      params: {a: {from: 8, to: 256, times: 2}}
      frontier: a
      correct: fewest
  fallbacks:
    - specs: ../benchmarks/field/scrubber.v
      params: {n: {from: 2, to: 32, times: 2}}
      frontier: n
      k: none
    - specs: ../benchmarks/field/setpoints.v
      params: {n: {from: 2, to: 16, times: 2}}
      frontier: n
      k: none
    - specs: ../benchmarks/field/watchpoints.v
      params: {n: {from: 2, to: 32, times: 2}}
      frontier: n
    - specs: ../benchmarks/field/cranes.v
      params: {n: {from: 2, to: 16, times: 2}}
      frontier: n
      k: none
