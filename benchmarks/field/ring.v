// A producer fills a ring of 2^w descriptors in order, and leaves at most `lead` of them unread.
// There is no k: a write to a wrong slot may have meant a right write, or none.
module ring #(
    parameter w = 16,
    parameter lead = 4
) (
    input clk,
    input consumed,
    input controllable_write,
    input [w-1:0] controllable_slot
);
  reg [w-1:0] head = 0;
  reg [$clog2(lead+1)-1:0] unread = 0;

  always @(posedge clk) begin
    head <= head + controllable_write;
    unread <= unread + controllable_write - (consumed && unread != 0);
  end

  always @* if (controllable_write) assert (controllable_slot == head && unread < lead);
endmodule
