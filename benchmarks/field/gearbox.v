// A gearbox shifts down freely. It shifts up by one gear, and then not again for `dwell` steps.
module gearbox #(
    parameter n = 8,
    parameter dwell = 6
) (
    input clk,
    input [$clog2(n)-1:0] controllable_gear
);
  reg [$clog2(n)-1:0] last = 0;
  reg [$clog2(dwell+1)-1:0] left = 0;

  always @(posedge clk) begin
    last <= controllable_gear;
    left <= controllable_gear > last ? dwell : left != 0 ? left - 1 : 0;
  end

  always @* begin
    assert (controllable_gear <= last + 1);
    if (left != 0) assert (controllable_gear <= last);
  end
endmodule
