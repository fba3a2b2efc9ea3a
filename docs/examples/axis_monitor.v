// What an AXI-Stream source owes its sink: it is silent in reset, and a beat that the sink has
// not yet taken stays as it is.
module axis_monitor #(
    parameter WIDTH = 8
) (
    input aclk,
    input aresetn,
    input tready,
    input tvalid,
    input tlast,
    input [WIDTH-1:0] tdata
);
  reg stalled = 0;

  always @(posedge aclk) begin
    stalled <= aresetn && tvalid && !tready;
    if (!aresetn) assert (!tvalid);
    else if (stalled) assert (tvalid && $stable(tdata) && $stable(tlast));
  end
endmodule
