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
