// A motor's duty cycle of w bits rises and falls at limited rates, and is 0 in an emergency stop.
// k is about the range over the sum of the two rates.
module ramp #(
    parameter w = 8,
    parameter up = 3,
    parameter down = 7
) (
    input clk,
    input stop,
    input [w-1:0] controllable_duty
);
  reg [w-1:0] last = 0;

  always @(posedge clk) last <= controllable_duty;

  always @*
    if (stop) assert (controllable_duty == 0);
    else assert (controllable_duty <= last + up && last <= controllable_duty + down);
endmodule
