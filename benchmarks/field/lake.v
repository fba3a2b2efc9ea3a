// Gymnasium's frozen lake of 8 by 8 cells, which are numbered row by row. The agent must stay out of
// the holes. Without `slips`, the ice is assumed to take it where it wants to go.
module lake #(
    parameter [63:0] holes = 64'h0852_4608_2008_0000,  // bit i is cell i; this is the map "8x8"
    parameter slips = 0  // it may also end up to the left or right of its heading
) (
    input clk,
    input [5:0] place,
    input [1:0] controllable_action  // left, down, right, up
);
  function [5:0] neighbour(input [5:0] from, input [1:0] heading);
    case (heading)
      0: neighbour = from - (from[2:0] != 0);
      1: neighbour = from + (from[5:3] != 7 ? 8 : 0);
      2: neighbour = from + (from[2:0] != 7);
      3: neighbour = from - (from[5:3] != 0 ? 8 : 0);
    endcase
  endfunction

  // Each run starts at cell 0, which is where the heading 0 leads from there.
  reg moved = 0;
  reg [5:0] origin = 0;
  reg [1:0] heading = 0;
  always @(posedge clk) {moved, origin, heading} <= {1'b1, place, controllable_action};

  wire aside = place == neighbour(origin, heading + 2'd1) || place == neighbour(origin, heading + 2'd3);
  always @* begin
    ice : assume (place == neighbour(origin, heading) || slips && moved && aside);
    dry : assert (!holes[place]);
  end
endmodule
