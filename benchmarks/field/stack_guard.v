// A store must lie between the stack pointer and the top of the stack, and be aligned to its size.
// Many single changes mend a bad store, and dropping it always does.
module stack_guard #(
    parameter a = 32  // address bits
) (
    input clk,
    input [a-1:0] pointer,
    input [a-1:0] top,
    input controllable_store,
    input controllable_is_word,
    input [a-1:0] controllable_address
);
  always @*
    if (controllable_store) begin
      assert (controllable_address >= pointer && controllable_address < top);
      assert (!controllable_is_word || controllable_address[1:0] == 0);
    end
endmodule
