// The game of grid.tlsf, with arithmetic in place of a case for each cell.
module grid #(
    parameter n = 9  // cells of a side
) (
    input clk,
    input [$clog2(n)-1:0] x, y, ox, oy,
    input controllable_east, controllable_west, controllable_north, controllable_south
);
  wire east = controllable_east, west = controllable_west;
  wire north = controllable_north, south = controllable_south;
  reg started = 0;
  reg [$clog2(n)-1:0] due_x = 0, due_y = 0, last_ox = 0, last_oy = 0;

  always @(posedge clk) begin
    started <= 1;
    due_x   <= x + east - west;
    due_y   <= y + north - south;
    last_ox <= ox;
    last_oy <= oy;
  end

  always @* begin
    assume (x == due_x && y == due_y && ox < n && oy < n && !(ox[1:0] == 2 && oy[1:0] == 2));
    if (!started) assume (ox == n - 1 && oy == n - 1);
    else
      assume (ox == last_ox && (oy == last_oy || oy == last_oy + 1 || oy + 1 == last_oy) ||
              oy == last_oy && (ox == last_ox + 1 || ox + 1 == last_ox));

    assert (east + west + north + south <= 1);
    assert (!(east && x == n - 1) && !(west && x == 0) &&
            !(north && y == n - 1) && !(south && y == 0));
    assert (!(x[1:0] == 2 && y[1:0] == 2) && !(x == ox && y == oy));
  end
endmodule
