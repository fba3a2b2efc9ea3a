// A memory port writes only outside n locked ranges, and shares the port with a scrubber, which must
// have it at least every t steps and never while the memory is busy. Busy lasts one step at most.
// No single fallback is always safe, and a state that has waited too long is losing.
module scrubber #(
    parameter n = 4,
    parameter a = 16,  // address bits
    parameter t = 12
) (
    input clk,
    input busy,
    input [n-1:0] set,
    input [a-1:0] new_first,
    input [a-1:0] new_last,
    input controllable_write,
    input controllable_scrub,
    input [a-1:0] controllable_address
);
  reg was_busy = 0;
  reg [$clog2(t+1)-1:0] waited = 0;
  always @(posedge clk) begin
    was_busy <= busy;
    waited <= controllable_scrub ? 0 : waited + 1;
  end
  always @* begin
    assume (!(busy && was_busy));
    assert (waited != t);
    if (controllable_scrub) assert (!busy && !controllable_write);
  end
  for (genvar i = 0; i < n; i++) begin : range
    reg [a-1:0] first = 1, last = 0;
    always @(posedge clk) if (set[i]) {first, last} <= {new_first, new_last};
    always @*
      if (controllable_write) assert (controllable_address < first || controllable_address > last);
  end
endmodule
