// The water tank of tank.tlsf, with arithmetic in place of a case for each level. The valve keeps a
// new position for three steps.
module tank #(
    parameter top = 100  // the level at which it overflows
) (
    input clk,
    input [$clog2(top+2)-1:0] level,
    input controllable_open
);
  reg [$clog2(top+2)-1:0] last = 0;
  reg started = 0, was_open = 0;
  reg [1:0] hold = 0;

  always @(posedge clk) begin
    last <= level;
    was_open <= controllable_open;
    started <= 1;
    hold <= started && was_open != controllable_open ? 2 : hold ? hold - 1 : 0;
  end

  always @* begin
    if (!started) assume (level == top / 2);
    else if (was_open) assume (level >= last && level <= last + 2);
    else assume (level == last || level + 1 == last);

    assert (level > 0 && level < top);
    if (hold) assert (controllable_open == was_open);
  end
endmodule
