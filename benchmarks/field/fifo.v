// A FIFO gets no push when it is full, and no pop when it is empty.
module fifo #(
    parameter depth = 16
) (
    input clk,
    input controllable_push,
    input controllable_pop
);
  reg [$clog2(depth):0] count = 0;

  always @(posedge clk) count <= count + controllable_push - controllable_pop;
  always @* assert (!(controllable_push && count == depth) && !(controllable_pop && count == 0));
endmodule
