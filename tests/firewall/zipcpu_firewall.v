// The ports of docs/examples/firewall/firewall.v, around the shield for faxil_slave.v.
module firewall (
    input clk, aresetn, awvalid, wvalid, bready, arvalid, rready,
    input s_awready, s_wready, s_bvalid, s_arready, s_rvalid,
    input [1:0] s_bresp, s_rresp,
    input [31:0] s_rdata,
    output awready, wready, bvalid, arready, rvalid, interrupt, unguarded,
    output [1:0] bresp, rresp,
    output [31:0] rdata,
    output [6:0] cause
);
  assign cause = 0;

  shield guard (
      .clock(clk), .rst(!aresetn), .i_axi_reset_n(aresetn),
      .i_axi_awvalid(awvalid), .i_axi_awaddr(bench.wdata[27:0]), .i_axi_awprot(3'b0),
      .i_axi_wvalid(wvalid), .i_axi_wdata(bench.wdata), .i_axi_wstrb(4'hf), .i_axi_bready(bready),
      .i_axi_arvalid(arvalid), .i_axi_araddr(bench.araddr[27:0]), .i_axi_arprot(3'b0),
      .i_axi_rready(rready),
      .i_axi_awready(s_awready), .i_axi_awready_shield(awready),
      .i_axi_wready(s_wready), .i_axi_wready_shield(wready),
      .i_axi_bvalid(s_bvalid), .i_axi_bvalid_shield(bvalid),
      .i_axi_bresp(s_bresp), .i_axi_bresp_shield(bresp),
      .i_axi_arready(s_arready), .i_axi_arready_shield(arready),
      .i_axi_rvalid(s_rvalid), .i_axi_rvalid_shield(rvalid),
      .i_axi_rresp(s_rresp), .i_axi_rresp_shield(rresp),
      .i_axi_rdata(s_rdata), .i_axi_rdata_shield(rdata),
      .shield_deviates(), .shield_released(unguarded), .shield_isolated(interrupt)
  );
endmodule
