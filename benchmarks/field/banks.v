// Each of n banks is opened and closed in turn, with five steps between its commands. A wrong
// command may have meant any bank, so there is no k.
module banks #(
    parameter n = 16
) (
    input clk,
    input controllable_valid,
    input controllable_opens,
    input [$clog2(n)-1:0] controllable_bank
);
  for (genvar i = 0; i < n; i++) begin : bank
    reg [2:0] left = 0;
    reg is_open = 0;
    wire chosen = controllable_valid && controllable_bank == i;
    always @(posedge clk) begin
      left <= chosen ? 5 : left - (left != 0);
      if (chosen) is_open <= controllable_opens;
    end
    always @* if (chosen) assert (left == 0 && controllable_opens != is_open);
  end
endmodule
