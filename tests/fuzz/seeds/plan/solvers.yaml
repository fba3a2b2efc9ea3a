solvers:
  default: {}
  quick: {effort: 0, k: [1, none]}
  rival:
    command: [cat, "{specs}", "-p{params}", "{k}{{n}}", "{circuit}", "{settings}"]
    exit: {10: done, 20: unrealizable}
    read: {rounds: 'rounds=([0-9]+)'}
defaults: {cpu_limit: 1-00:00:00}
suites:
  s:
    - {case: c, f: ["G a"], outs: [a], solvers: [quick, rival]}
    - {case: d, f: G b, solvers: rival}
    - {each: "**", params: {n: {from: 2, to: 64, times: 2}}}
