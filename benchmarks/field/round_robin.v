// Strict round robin: a grant goes to the first requester after the last one that was granted.
// Granting nothing is always safe.
module round_robin #(
    parameter n = 4  // clients
) (
    input clk,
    input [n-1:0] req,
    input [n-1:0] controllable_gnt
);
  reg  [n-1:0] later = 0;  // the clients after the last one that was granted
  wire [n-1:0] waiting = req & later;
  wire [n-1:0] pool = waiting ? waiting : req;
  wire [n-1:0] next = pool & -pool;

  always @(posedge clk) if (controllable_gnt) later <= ~(next | (next - 1'b1));
  always @* assert (!controllable_gnt || controllable_gnt == next);
endmodule
