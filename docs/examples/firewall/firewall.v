// The shield between a master and a slave, whose signals start with s_. The interrupt stays high
// until the next reset, and cause keeps the rules that the slave broke first.
module firewall (
    input clk, aresetn,
    input awvalid, wvalid, bready, arvalid, rready,
    input s_awready, s_wready, s_bvalid, s_arready, s_rvalid,
    input [1:0] s_bresp, s_rresp,
    input [31:0] s_rdata,
    output awready, wready, bvalid, arready, rvalid,
    output [1:0] bresp, rresp,
    output [31:0] rdata,
    output interrupt, unguarded,
    output reg [6:0] cause
);
  wire [6:0] broken;

  guard guard (
      .clock(clk), .rst(!aresetn),
      .awvalid(awvalid), .wvalid(wvalid), .bready(bready), .arvalid(arvalid), .rready(rready),
      .awready(s_awready), .wready(s_wready), .bvalid(s_bvalid), .bresp(s_bresp),
      .arready(s_arready), .rvalid(s_rvalid), .rresp(s_rresp), .rdata(s_rdata),
      .awready_shield(awready), .wready_shield(wready), .bvalid_shield(bvalid),
      .bresp_shield(bresp), .arready_shield(arready), .rvalid_shield(rvalid),
      .rresp_shield(rresp), .rdata_shield(rdata),
      .shield_deviates(), .shield_released(unguarded), .shield_isolated(interrupt),
      .shield_cause_write_in_time(broken[0]), .shield_cause_write_asked(broken[1]),
      .shield_cause_write_stable(broken[2]), .shield_cause_read_in_time(broken[3]),
      .shield_cause_read_asked(broken[4]), .shield_cause_read_stable(broken[5]),
      .shield_cause_three_at_most(broken[6])
  );

  always @(posedge clk)
    if (!aresetn) cause <= 0;
    else if (!interrupt) cause <= broken;
endmodule
