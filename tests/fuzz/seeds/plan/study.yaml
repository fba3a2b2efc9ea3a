name: example
defaults: &common
  k: min
  timeout: 1.5 min
  memory: 2GiB
  repeat: 3
  verify: yes
suites:
  first:
    - case: "a+b"
      specs: &both [grant.dfa, parity.hoa]
      k: [1, 2, any]
      expect: {status: shield, k: 1}
      published: {seconds: 0.1}
    - subsets: {of: *both, sizes: [1, 2]}
      emit: [aag, v]
  second:
    - case: P
      specs: language.tlsf
      params: {n: [2, 3]}
      valid: grant.dfa
      second_violation: restart
    - each: "*.dfa"
