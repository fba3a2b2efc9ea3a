#!/bin/bash
# `shieldsynth simulate`.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/verify/examples.sh
source "$SOURCE/tests/verify/examples.sh"

# simulated CIRCUIT LINE...: standard input has what should come out.
simulated() {
    printf '%s\n' "${@:2}" >trace.csv
    expect_exit 0 shieldsynth simulate "$1" trace.csv
    diff - stdout || fail "$1 on $(cat trace.csv)"
}

# refused TEXT CIRCUIT LINE...
refused() {
    printf '%s\n' "${@:3}" >trace.csv
    expect_exit 2 shieldsynth simulate "$2" trace.csv
    expect_text stderr "$1"
    [[ ! -s stdout ]] || fail "a refused trace was partly printed"
}

for circuit in wait.aag inverted.aag; do
    simulated "$circuit" start,ready 1,0 1,1 1,1 0,0 0,0 <<'END'
start,ready,start_shield,deviation
1,0,1,0
1,1,0,1
1,1,1,0
0,0,0,0
0,0,0,0
END
done

# Its own output is a trace again, and comes back unchanged.
mv stdout once.csv
expect_exit 0 shieldsynth simulate wait.aag once.csv
cmp once.csv stdout || fail "a second run changed the trace"

simulated wait.aag ready,start <<<'ready,start,start_shield,deviation'

# Other columns stay, and stay text in a spreadsheet.
simulated wait.aag 'note;ready;start' '"a, ""b""";false;true' '=1+1;1;TRUE' '-2.5;1;0' \
    '-x;1;0' '@x;1;0' <<'END'
note,ready,start,start_shield,deviation
"a, ""b""",false,true,1,0
'=1+1,1,TRUE,0,1
-2.5,1,0,0,0
'-x,1,0,0,0
'@x,1,0,0,0
END

# The design's output is compared even where the circuit does not read it.
simulated block.aag start 0 1 <<'END'
start,start_shield,deviation
0,0,0
1,0,1
END

# A signal may be called `deviation`, and an output need have no name.
printf '%s\n' 'aag 1 1 0 2 0' 2 3 2 'i0 deviation' 'o0 deviation__1' >clash.aag
simulated clash.aag deviation 1 <<'END'
deviation,deviation__1,o1,deviation_
1,0,1,1
END

# A reset is 0 unless the trace has it.
printf '%s\n' 'aag 3 2 0 1 1' 2 4 6 '6 5 2' 'i0 start' 'i1 rst' 'o0 start_shield' >reset.aag
simulated reset.aag start 1 <<<$'start,start_shield,deviation\n1,1,0'
simulated reset.aag start,rst 1,1 <<<$'start,rst,start_shield,deviation\n1,1,0,1'

refused "'ready'" wait.aag start 1
refused "trace.csv:3:3: error: 'x' is no Boolean value for 'start'" wait.aag ready,start 0,0 1,x
refused "'2' is no Boolean value for 'start'" block.aag start 2
refused "two columns are called 'start'" block.aag start,start 0,1
refused "'start'" block.aag other 0
sed '/^i0/d' wait.aag >nameless.aag
refused 'input 0 has no name' nameless.aag ready,start 0,0
