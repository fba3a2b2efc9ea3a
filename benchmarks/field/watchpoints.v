// A write must miss n protected ranges, which a debugger moves one at a time.
// Each address is compared with 2n words, and not writing is always safe.
module watchpoints #(
    parameter n = 4,
    parameter a = 16  // address bits
) (
    input clk,
    input [n-1:0] set,
    input [a-1:0] new_first,
    input [a-1:0] new_last,
    input controllable_write,
    input [a-1:0] controllable_address
);
  for (genvar i = 0; i < n; i++) begin : range
    reg [a-1:0] first = 1, last = 0;

    always @(posedge clk) if (set[i]) {first, last} <= {new_first, new_last};
    always @*
      if (controllable_write) assert (controllable_address < first || controllable_address > last);
  end
endmodule
