#!/usr/bin/env bash
# Monitors on which a plain shield fails in use, and a resilient one does not.
# shellcheck source=tests/resilient/lib.sh
source "$(dirname "$0")/lib.sh"
need_tool yosys

# A cart on a pier falls off at place 3. The wind may push it further than the monitor says.
cat >pier.v <<'END'
module pier (input clk, input [1:0] place, input forward);
  reg [1:0] expected = 0;
  always @(posedge clk) expected <= forward ? place + 2'd1 : place;
  always @* begin
    assume (place == expected);
    dry: assert (place != 3);
  end
endmodule
END
trace place,forward 0,0 1,1 2,1 2,0
expect_answer 'status=best-effort verified=true' pier.v --outs forward -k none --alarms -o plain.aag
expect_run plain.aag 'forward_shield shield_released' '0 0' '1 1' '1 1' '0 1'
expect_answer 'status=best-effort verified=true' pier.v --outs forward --resilient --alarms -o pier.aag
expect_run pier.aag 'forward_shield shield_released' '0 0' '1 1' '0 0' '0 0'
expect_exit 1 shieldsynth check plain.aag pier.v --outs forward --resilient
expect_text stdout 'status: wrong'

# The design breaks the assumption by itself, in the second step.
cat >bridge.v <<'END'
module bridge (input clk, input fault, input enable, input high, input low);
  always @* begin
    assume (!(fault && enable));
    no_short: assert (!(high && low));
  end
endmodule
END
bridge=(bridge.v --outs 'enable,high,low')
trace fault,enable,high,low 0,1,1,0 1,1,0,0 0,1,1,1
expect_answer 'status=best-effort verified=true' "${bridge[@]}" -k none -o plain.aag
expect_text stderr "bridge.v:3:5: $SWITCHES_OFF"
expect_run plain.aag 'high_shield low_shield' '1 0' '0 0' '1 1'
expect_answer 'status=best-effort verified=true' "${bridge[@]}" --prefer high=0 --prefer low=design \
    --causes -o bridge.aag
expect_no_text stderr "$SWITCHES_OFF"
expect_run bridge.aag 'high_shield low_shield shield_cause_no_short' '1 0 0' '0 0 0' '0 1 1'

# A clocked assertion counts in the step that it reads.
cat >clocked.v <<'END'
module clocked (input clk, input stop, input go);
  always @(posedge clk) halts: assert (!(stop && go));
endmodule
END
trace stop,go 1,1 0,1
for kind in -k1 --resilient; do
    expect_answer verified=true clocked.v --outs go "$kind" --causes -o clocked.aag
    expect_run clocked.aag 'go_shield shield_cause_halts' '0 1' '1 0'
done

# An offer stays until it is taken, and no two are taken in a row.
cat >offer.v <<'END'
module offer (input clk, input take, input offer);
  reg waiting = 0, taken = 0;
  always @(posedge clk) {waiting, taken} <= {offer && !take, offer && take};
  always @* assert (waiting ? offer : !(taken && offer && take));
endmodule
END
expect_late take offer.v --outs offer
trace take,offer 1,1 0,1 0,1 0,0
expect_run early.aag offer_shield 1 1 1 1
expect_run late.aag offer_shield 1 0 1 1
