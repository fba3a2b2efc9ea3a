// A source numbers its packets, and holds a beat of w bits while the sink stalls.
// There is no k: a beat with a wrong number may have meant to end its packet, or not.
module stream_packets #(
    parameter w = 16
) (
    input clk,
    input ready,
    input controllable_valid,
    input controllable_last,
    input [w-1:0] controllable_number,
    input [w-1:0] controllable_data
);
  reg [w-1:0] packets = 0, held = 0;
  reg stalled = 0;

  always @(posedge clk) begin
    packets <= packets + (controllable_valid && ready && controllable_last);
    stalled <= controllable_valid && !ready;
    held <= controllable_data;
  end

  always @* begin
    if (controllable_valid) assert (controllable_number == packets);
    if (stalled) assert (controllable_valid && controllable_data == held);
  end
endmodule
