#!/usr/bin/env bash
# The command line, and the messages for bad input.
# shellcheck source=tests/cli/specs.sh
source "$(dirname "$0")/specs.sh"

expect_exit 0 shieldsynth --help
for option in '-k N|min|any' --max-k --best-effort --valid --second-violation --resume --bound \
    --ignore-liveness --verify --effort --json --stats --miter --timeout --correct --alarms --outs \
    --ins --top --module --vectors '-f FORMULA' '-o, ' '-p, ' '.aag .aig .v .smv .c .dot .sv .py'; do
    expect_text stdout "$option"
done
expect_exit 0 shieldsynth --version
grep -qxE 'shieldsynth [0-9]+\.[0-9]+\.[0-9]+' stdout || fail "the version is $(cat stdout)"

# Options stand anywhere, and -- ends them.
cp traffic.dfa ./-odd.dfa
cp traffic.dfa check
POSIXLY_CORRECT=1 expect_exit 0 shieldsynth traffic.dfa -k2 --resume=successors --output shield.aag
expect_text stdout "k: 2"
expect_exit 0 shieldsynth -k 2 check --json shield.aag -- -odd.dfa
expect_exit 0 shieldsynth -- check -odd.dfa
expect_exit 0 shieldsynth deadline.tlsf -p steps=9 -p steps=5
expect_text stdout "7 winning states"

expect_exit 0 shieldsynth - <traffic.dfa
expect_exit 0 shieldsynth check - -k 2 traffic.dfa <shield.aag
expect_exit 0 shieldsynth simulate shield.aag - <<<$'p,h,f\n0,0,0'
expect_error "standard input can be read once" - --valid - <traffic.dfa
expect_error "<stdin>:3:" - <<<$'dfa 1 1 1 1 0 1\n1\n1 1 7'

expect_error "no specification is given"
expect_error "did you mean '--best-effort'?" traffic.dfa --best-efort
expect_error "did you mean '--max-k'?" traffic.dfa --max_k=3
expect_error "unknown option '--verif'; did you mean '--verify'?" traffic.dfa --verif
expect_error "unknown option '-json'; did you mean '--json'?" traffic.dfa -json
expect_error "unknown option '-x'" traffic.dfa -x
expect_error "did you mean the command 'simulate'?" simulte shield.aag trace.csv
expect_error "-o needs a value" traffic.dfa -o
expect_error "--verify takes no value" traffic.dfa --verify=no
expect_error "did you mean 'restart'?" traffic.dfa --second-violation restrat
expect_error "k must be a whole number from 0" traffic.dfa -k -1
expect_error "not '99999999999999999999'" traffic.dfa -k 99999999999999999999
expect_error "from 0 to 9, not '10'" traffic.dfa --effort 10
expect_error "-p needs NAME=VALUE" deadline.tlsf -p steps
expect_error "'steps' must be a whole number" deadline.tlsf -p steps=two
expect_error "no specification has a parameter 'step'; did you mean 'steps'?" deadline.tlsf -p step=3
expect_error "these files have no parameters" traffic.dfa -p n=3
expect_error "--miter is not an option of synthesis" traffic.dfa --miter miter.aig
expect_error "-o is not an option of 'check'" check shield.aag -k 1 traffic.dfa -o other.v
expect_error "'check' needs -k K" check shield.aag traffic.dfa
expect_error "from 0 to 1000000 or none, not 'min'" check shield.aag -k min traffic.dfa
expect_error "needs a circuit and a specification" check shield.aag -k 1
expect_error "needs a circuit and a trace" simulate shield.aag

# Bad files: the place and the cause.
expect_error "missing.dfa: error:" missing.dfa
expect_text stderr "No such file"
sed 's/F\[0:steps\] grant/G (request -> )/' deadline.tlsf >broken.tlsf
expect_error "broken.tlsf:3:74: error:" broken.tlsf
expect_text stderr "^"
sed 's/request/h/' impossible.dfa >clash.dfa
expect_error "clash.dfa:4:" traffic.dfa clash.dfa
expect_text stderr "'h'"
expect_error "'p'" check shield.aag -k 1 choice.dfa
expect_error "shieldsynth: error: the circuit's input 'p'" check shield.aag -k 1 choice.dfa --miter m.aig
expect_error "shieldsynth: error: k must be" traffic.dfa -k 'a: error: b'
for arguments in broken.tlsf missing.dfa "check shield.aag -k 1 broken.tlsf --miter m.aig"; do
    # shellcheck disable=SC2086 # they are words
    expect_exit 2 shieldsynth $arguments
    grep -qE '^(broken.tlsf:3:74|missing.dfa): error: ' stderr || fail "no place: $(<stderr)"
done
expect_error "'f'" simulate shield.aag - <<<$'p,h\n0,0'
expect_error "maybe" simulate shield.aag - <<<$'p,h,f\n0,maybe,0'
