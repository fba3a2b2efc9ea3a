#!/usr/bin/env bash
# Synthesis and check refuse bad options of a resilient shield, and say why.
# shellcheck source=tests/resilient/lib.sh
source "$(dirname "$0")/lib.sh"

tlsf bus.tlsf 'ready;' 'valid; data[4];' 'ASSERT { !ready -> !valid && !data[0]; }'
expect_exit 0 shieldsynth bus.tlsf --resilient -o bus.aag

# refused MESSAGE OPTION...
refused() {
    expect_exit 2 shieldsynth bus.tlsf "${@:2}" -o refused.aag
    expect_text stderr "$1"
    [[ ! -e refused.aag ]] || fail "${*:2} left a circuit"
    expect_exit 2 shieldsynth check bus.aag bus.tlsf "${@:2}"
    expect_text stderr "$1"
}

refused "--moore: no input is called 'redy'; did you mean 'ready'?" --moore redy
refused "--moore: no input is called 'x*'" --moore 'ready,x*'
refused "--moore takes inputs, and 'valid' is an output" --moore valid
refused "--moore takes inputs, and 'data' is an output" --moore data
refused "--prefer: no output is called 'date'; did you mean 'data'?" --prefer date=1
refused "--prefer takes outputs, and 'ready' is an input" --prefer ready=1
refused "the number has 5 bits, and 'data' has only 4" --prefer data=16
refused "the number has 2 bits, and 'data[1]' has only 1" --prefer 'data[1]=2'
for malformed in data data= =1 data=-1 data=1.5 data=desing; do
    refused 'prefer must be NAME=design or NAME=N' --prefer "$malformed"
done
refused 'horizon must be a whole number from 0' --horizon soon
refused 'leave -k out' --resilient -k 2
refused 'leave -k out' --horizon 2 -k 1
refused 'it takes no --valid' --resilient --valid bus.tlsf
refused '--prefer NAME=design cannot go with it' --isolate --prefer data=design

expect_answer 'status=best-effort verified=true' bus.tlsf --isolate --prefer data=15 -k none
