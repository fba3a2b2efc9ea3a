// A watchdog counts ticks until it is cleared, and must never fill.
module watchdog #(
    parameter w = 30  // bits of the counter
) (
    input clk,
    input tick,
    input controllable_clear
);
  reg [w-1:0] count = 0;

  always @(posedge clk) count <= controllable_clear ? 0 : count + tick;
  always @* assert (!(&count));
endmodule
