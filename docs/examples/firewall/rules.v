// What an AXI4-Lite slave owes its master, and the little that it may expect in return.
// The shield's rst clears these registers, so the rules need not mention the bus's reset.
module rules #(
    parameter PATIENCE = 12  // cycles for which a request may make no progress
) (
    input clk,
    // from the master
    input awvalid, wvalid, bready, arvalid, rready,
    // from the slave
    input awready, wready, bvalid, arready, rvalid,
    input [1:0] bresp, rresp,
    input [31:0] rdata
);
  wire aw_beat = awvalid && awready, w_beat = wvalid && wready, b_beat = bvalid && bready;
  wire ar_beat = arvalid && arready, r_beat = rvalid && rready;

  // What the slave has accepted and not yet answered.
  reg [1:0] addresses = 0, words = 0, reads = 0;
  // Which channels were left waiting in the last cycle.
  reg aw_waits = 0, w_waits = 0, b_waits = 0, ar_waits = 0, r_waits = 0;
  reg [1:0] last_bresp = 0, last_rresp = 0;
  reg [31:0] last_rdata = 0;
  reg [$clog2(PATIENCE+1)-1:0] write_delay = 0, read_delay = 0;

  wire write_is_due = (awvalid || addresses != 0) && (wvalid || words != 0);
  wire write_stalls = write_is_due && !(aw_beat || w_beat || bvalid);
  wire read_stalls = (arvalid || reads != 0) && !(ar_beat || rvalid);

  always @(posedge clk) begin
    addresses <= addresses + aw_beat - b_beat;
    words <= words + w_beat - b_beat;
    reads <= reads + ar_beat - r_beat;
    {aw_waits, w_waits, ar_waits} <= {awvalid, wvalid, arvalid} & ~{awready, wready, arready};
    {b_waits, r_waits} <= {bvalid, rvalid} & ~{bready, rready};
    {last_bresp, last_rresp, last_rdata} <= {bresp, rresp, rdata};
    write_delay <= write_stalls ? write_delay + 1 : 0;
    read_delay <= read_stalls ? read_delay + 1 : 0;
  end

  always @* begin
    requests_stay: assume (!(aw_waits && !awvalid || w_waits && !wvalid || ar_waits && !arvalid));

    write_in_time: assert (!(write_stalls && write_delay == PATIENCE));
    write_asked: assert (!bvalid || addresses != 0 && words != 0);
    write_stable: assert (!b_waits || bvalid && bresp == last_bresp);
    read_in_time: assert (!(read_stalls && read_delay == PATIENCE));
    read_asked: assert (!rvalid || reads != 0);
    read_stable: assert (!r_waits || rvalid && rresp == last_rresp && rdata == last_rdata);
    three_at_most: assert (!(aw_beat && &addresses || w_beat && &words || ar_beat && &reads));
  end
endmodule
