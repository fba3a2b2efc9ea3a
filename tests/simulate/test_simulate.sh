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
printf '%s\n' 'aag 1 1 0 2 0' 2 0 1 'i0 o' 'o0 o_shield' 'o1 o_shield' >twins.aag
refused "outputs 0 and 1 are both 'o_shield'" twins.aag o 0

# A name that was guarded against spreadsheets is read again.
sed 's/start/=start/; s/ready/-ready/' wait.aag >guarded.aag
simulated guarded.aag =start,-ready,+5 "1,0,''=x" <<'END'
'=start,'-ready,+5,'=start_shield,deviation
1,0,''=x,1,0
END
mv stdout once.csv
shieldsynth simulate guarded.aag once.csv | cmp once.csv - || fail "a guarded name is lost"

# A bus is answered as it was given, whichever way the circuit spells its outputs.
printf '%s\n' 'aag 3 2 0 2 1' 2 4 4 6 '6 5 2' 'i0 g[1]' 'i1 g[0]' 'o0 g_shield[0]' \
    'o1 g[1]_shield' >bus.aag
simulated bus.aag g 2 0x3 0b01 003.0 <<'END'
g,g_shield,deviation
2,2,0
0x3,1,1
0b01,1,0
003.0,1,1
END
# Given bit by bit, it is shown as a number too, after all other columns.
simulated bus.aag 'g[0],g[1]' 1,1 <<'END'
g[0],g[1],g_shield[0],g[1]_shield,deviation,g,g_shield
1,1,1,0,1,3,1
END
mv stdout once.csv
shieldsynth simulate bus.aag once.csv | cmp once.csv - || fail "the numbers are not renewed"
refused "trace.csv:2:1: error: '4' is too wide for 'g'; the bus has 2 bits" bus.aag g 4
for value in -1 1.5 1.000 1E+19 0x 0b2; do
    refused "'$value' is no whole number from 0 for 'g'" bus.aag g $value
done
refused "no column is called 'g[1]'" bus.aag 'g[0]' 1
refused "no column is called 'g'" bus.aag other 1

# A code page is a guess, and the guess is shown.
simulated block.aag note,start $'\xcf\xf0,0' <<<$'note,start,start_shield,deviation\nÏð,0,0,0'
expect_text stderr "trace.csv:2:1: warning: the file is not UTF-8, and Windows-1252 makes this cell 'Ïð'"
simulated block.aag note,start Пр,0 <<<$'note,start,start_shield,deviation\nПр,0,0,0'
[[ ! -s stderr ]] || fail "UTF-8 is no guess: $(cat stderr)"
