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
