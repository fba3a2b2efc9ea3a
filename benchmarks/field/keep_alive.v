// A node sends a beacon at least every t steps, and stays awake for t / 4 steps after each.
// k is t / 4 + 1: after a mistake the shield sends a beacon, and must then stay awake.
module keep_alive #(
    parameter t = 64
) (
    input clk,
    input controllable_beacon,
    input controllable_sleep
);
  reg [$clog2(t)-1:0] since = 0;

  always @(posedge clk) since <= controllable_beacon ? 0 : since + 1;

  always @* begin
    if (since == t - 1) assert (controllable_beacon);
    if (since < t / 4) assert (!controllable_sleep);
  end
endmodule
