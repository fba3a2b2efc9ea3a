// A cache is flushed before more than t writes have gathered. A flush takes `busy` steps, in which
// nothing is written. A write with a flush may have meant either.
module flush #(
    parameter t = 64,
    parameter busy = t / 4
) (
    input clk,
    input controllable_flush,
    input controllable_write
);
  reg [$clog2(t+1)-1:0] dirty = 0;
  reg [$clog2(busy+1)-1:0] left = 0;

  always @(posedge clk) begin
    dirty <= controllable_flush ? 0 : dirty + controllable_write;
    left  <= controllable_flush ? busy : left - (left != 0);
  end

  always @* if (controllable_write) assert (!controllable_flush && left == 0 && dirty != t);
endmodule
