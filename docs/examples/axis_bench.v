// A source of the numbers from 100 on, in packets of four. Its bug: it fetches the next number
// after a stall of two cycles, although the sink has not taken this one.
module source (
    input aclk,
    input aresetn,
    input tready,
    output tvalid,
    output tlast,
    output reg [31:0] tdata = 100
);
  reg waited = 0;
  assign tvalid = aresetn;
  assign tlast  = &tdata[1:0];

  always @(posedge aclk) begin
    waited <= tvalid && !tready && !waited;
    if (tvalid && (tready || waited)) tdata <= tdata + 1;
  end
endmodule

module bench;
  localparam [0:7] READY = 8'b0110_0011;
  reg aclk = 0, aresetn = 0, tready = 0;
  wire tvalid, tlast, safe_valid, safe_last, irq;
  wire [31:0] tdata, safe_data;
  integer cycle;

  source dut (.*);
  axis_guard guard (
      .clock(aclk), .rst(1'b0), .aresetn, .tready, .tvalid, .tlast, .tdata,
      .tvalid_shield(safe_valid), .tlast_shield(safe_last), .tdata_shield(safe_data),
      .shield_deviates(irq), .shield_released()
  );

  initial begin
    $display("cycle  tready  tdata  tdata_shield  irq");
    for (cycle = 0; cycle < 8; cycle = cycle + 1) begin
      aresetn = cycle > 0;
      tready  = READY[cycle];
      #1 if (safe_valid) $display("%5d  %6d  %5d  %12d  %3d", cycle, tready, tdata, safe_data, irq);
      aclk = 1;
      #1 aclk = 0;
    end
  end
endmodule
