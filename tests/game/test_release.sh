#!/usr/bin/env bash
# A release is a proof of no k only where the shield cannot be released as well.
# shellcheck source=tests/game/lib.sh
source "$(dirname "$0")/lib.sh"
need_tool yosys

cat >offer.v <<'END'
module offer #(parameter once = 1) (
    input clk, input take, input controllable_offer, input controllable_tag
);
  reg [2:0] stalled = 0;
  reg is_done = 0;
  always @(posedge clk) begin
    stalled <= controllable_offer && !take ? stalled + 1 : 0;
    if (once && controllable_offer && take) is_done <= 1;
  end
  always @* begin
    assume (stalled < 5);
    if (stalled != 0) assert (controllable_offer);
    if (controllable_offer) assert (controllable_tag && !is_done);
  end
endmodule
END

# If the shield waits, an offer that the design meant is stalled for too long before the shield's
# is. If the shield offers, that is taken, and the design's later one is stalled for too long.
expect_exit 1 shieldsynth offer.v --tune work_before_witness=0 --stats
expect_text stderr 'in which the design is released'
expect_text stdout 'releases the design, but not the shield'
expect_answer status=no-k offer.v --tune excerpts=0

# A shield that may offer again keeps up with every meaning.
for tuning in work_before_witness=0 excerpts=0; do
    expect_answer 'status=shield verified=true' offer.v -p once=0 --tune $tuning
done

expect_answer status=no-k "$SOURCE/benchmarks/field/tagged_reads.v" -p w=64

# An excerpt that holds the address reaches the end of one bank's timer, however many banks there are.
expect_exit 1 shieldsynth "$SOURCE/benchmarks/field/banks.v" -p n=16 --stats
expect_text stderr 'search: a witness'
