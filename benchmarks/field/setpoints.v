// n thresholds stay in order, and each moves by at most 3 in a step. There is no enable signal.
// Holding each last value is always safe.
module setpoints #(
    parameter n = 4,
    parameter w = 10
) (
    input clk,
    input [n*w-1:0] controllable_level
);
  for (genvar i = 0; i < n; i++) begin : threshold
    wire [w-1:0] level = controllable_level[i*w+:w];
    reg  [w-1:0] last = i;
    always @(posedge clk) last <= level;
    always @* assert (level + 3 >= last && level <= last + 3);
    for (genvar j = 0; j < i; j++) begin : other
      always @* assert (controllable_level[j*w+:w] < level);
    end
  end
endmodule
