#!/usr/bin/env bash
# The options of a resilient shield are keys of a study, and holds-out is a status of its results.
# shellcheck source=tests/driver/lib.sh
source "$(dirname "$0")/lib.sh"

cat >fuse.tlsf <<'END'
MAIN { INPUTS { blocked; } OUTPUTS { reload; } ASSERT { blocked -> !reload; F[0:2] reload; } }
END
cat >bus.tlsf <<'END'
MAIN { INPUTS { ready; fault; } OUTPUTS { valid; data[2]; }
  REQUIRE { fault -> X !fault; }
  ASSERT { valid && !ready -> X valid; fault -> !data[1]; } }
END
cat >study.yaml <<'YAML'
solvers:
  default: {}
  program: {command: [shieldsynth, "{specs}", "{settings}", --json, -o, "{circuit}"], read: json}
defaults: {verify: true}
suites:
  s:
    - {case: guards, specs: bus.tlsf, resilient: true}
    - {case: firewall, specs: bus.tlsf, moore: [ready], prefer: [data=3, valid=0], isolate: true}
    - {case: lost, specs: fuse.tlsf, resilient: true}
    - {case: holding, specs: fuse.tlsf, horizon: 3}
YAML
expect_exit 0 shieldbench run study.yaml -o out
expect_cells 'case status verdict' 'guards best-effort proved'{,} 'firewall best-effort proved'{,} \
    'lost unrealizable proved'{,} 'holding holds-out proved'{,}

firewall=(bus.tlsf --moore ready --prefer data=3 --prefer valid=0 --isolate)
expect_exit 0 shieldsynth "${firewall[@]}" -o firewall.aag
expect_exit 0 shieldsynth fuse.tlsf --horizon 3 -o holding.aag
for file in firewall.aag holding.aag; do
    cmp "$file" "out/shields/s/$file"
    cmp "$file" "out/shields/s/program/$file"
done

expect_exit 0 shieldbench table out
expect_text stdout holds-out
expect_text out/tables/s.csv holds-out
expect_text out/tables/s.csv best-effort
shieldbench table out --totals --format csv >totals.csv
expect_same "$(cells totals.csv solver solved failed wrong)" 'default 4 0 0' 'program 4 0 0'
expect_exit 0 shieldbench report out -o report.html
expect_text report.html holds-out

# The check of a rival's circuit knows the horizon.
cat >study.yaml <<'YAML'
solvers:
  default: {}
  short: {command: [shieldsynth, "{specs}", --horizon, 1, --json, -o, "{circuit}"], read: json}
suites: {s: [{specs: fuse.tlsf, horizon: 3, verify: true}]}
YAML
expect_exit 1 shieldbench run study.yaml -o out --fresh
expect_cells 'solver verdict' 'default proved' 'short wrong'

# Under a horizon, a right circuit does not say whether the start is winning. Our check does.
cat >study.yaml <<'YAML'
solvers:
  default: {}
  plain: {command: &ours [shieldsynth, "{specs}", "{settings}", -o, "{circuit}"], exit: {1: unrealizable}}
  gloomy: {command: *ours, exit: {0: holds-out}}
  hopeful: {command: *ours, exit: {0: best-effort}}
  unproved: {command: ["true"], exit: {0: done, 1: holds-out}}
defaults: {horizon: 3, verify: true}
suites: {s: [{specs: fuse.tlsf}, {specs: g1.tlsf}]}
YAML
expect_exit 1 shieldbench run study.yaml -o out
expect_cells 'case solver verdict' \
    'fuse '{default,plain,gloomy}' proved' 'fuse '{hopeful,unproved}' wrong' \
    'g1 '{default,plain}' proved' 'g1 gloomy wrong' 'g1 hopeful proved' 'g1 unproved agrees'
expect_text stdout '; 3 failed'
expect_text stderr "by gloomy answered 'holds-out', which is wrong, since the checker finds the specification realizable"
expect_text stderr "by hopeful answered 'best-effort', which is wrong, since the checker finds the specification unrealizable"
