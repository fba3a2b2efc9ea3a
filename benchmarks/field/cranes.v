// n cranes share a rail of 2^w places. Each may be sent to any place, as long as they stay in order.
// Standing still is always safe.
module cranes #(
    parameter n = 4,
    parameter w = 10
) (
    input clk,
    input [n-1:0] controllable_move,
    input [n*w-1:0] controllable_target
);
  wire [w-1:0] there[0:n-1];

  for (genvar i = 0; i < n; i++) begin : crane
    reg [w-1:0] here = i;
    assign there[i] = controllable_move[i] ? controllable_target[i*w+:w] : here;

    always @(posedge clk) here <= there[i];
    for (genvar j = 0; j < i; j++) begin : other
      always @* assert (there[j] < there[i]);
    end
  end
endmodule
