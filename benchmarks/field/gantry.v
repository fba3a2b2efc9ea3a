// A gantry's two axes of w bits each move by at most one position in a step.
// k is half the range, since a wrong guess may have to be chased to the end of an axis.
module gantry #(
    parameter w = 5
) (
    input clk,
    input [w-1:0] controllable_x,
    input [w-1:0] controllable_y
);
  reg [w-1:0] x = 0, y = 0;

  always @(posedge clk) begin
    x <= controllable_x;
    y <= controllable_y;
  end

  always @* begin
    assert (controllable_x <= x + 1 && x <= controllable_x + 1);
    assert (controllable_y <= y + 1 && y <= controllable_y + 1);
  end
endmodule
