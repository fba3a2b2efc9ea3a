// A healthy slave, then a failing one, and after a reset a healthy one again. It takes
// +reads=FAULT and +writes=FAULT with the faults of slave.v, +healthy=CYCLES, and +glitches.
module bench;
  parameter SEED = 1;
  reg clk = 0, aresetn = 0, glitches = 0;
  reg [8*8-1:0] read_fault = "none", write_fault = "none";
  integer healthy_cycles = 300, cycle = 0, glitch_count = 0;

  wire awvalid, wvalid, bready, arvalid, rready;
  wire awready, wready, bvalid, arready, rvalid, s_wready, s_bvalid, s_arready, s_rvalid;
  wire [1:0] bresp, rresp, s_bresp, s_rresp;
  wire [31:0] araddr, wdata, rdata, s_rdata, written;
  wire interrupt, unguarded, read_glitch, write_glitch;
  wire [6:0] cause;

  master #(1, SEED) reader (clk, aresetn, glitches, arready, rvalid, rresp, rdata,
                            arvalid, rready, araddr, read_glitch);
  master #(2, ~SEED) writer (clk, aresetn, glitches, {awready, wready}, bvalid, bresp, written,
                             {awvalid, wvalid}, bready, wdata, write_glitch);
  slave #(0, 77777 * SEED) reads (clk, aresetn, read_fault, arvalid, rready, araddr,
                                  s_arready, s_rvalid, s_rresp, s_rdata);
  slave #(1, 99999 * SEED) writes (clk, aresetn, write_fault, awvalid && wvalid, bready, wdata,
                                   s_wready, s_bvalid, s_bresp, written);
  firewall firewall (.s_awready(s_wready), .*);

  always #1 clk = !clk;

  always @(posedge clk) begin
    cycle <= cycle + 1;
    if (aresetn && (read_glitch || write_glitch)) begin
      glitch_count <= glitch_count + 1;
      if (unguarded !== 1) $fatal(1, "a glitch was not reported");
    end
    if (aresetn && read_fault == "none" && write_fault == "none" &&
        {awready, wready, bvalid, bresp, arready, rvalid, rresp, rdata, interrupt} !==
        {s_wready, s_wready, s_bvalid, s_bresp, s_arready, s_rvalid, s_rresp, s_rdata, 1'b0})
      $fatal(1, "clean traffic was touched");
  end

  always @(posedge interrupt) @(negedge clk) $display("cycle %0d: interrupt, cause %b", cycle, cause);

  task run(input [8*11-1:0] name, input integer cycles);
    begin
      repeat (cycles) @(negedge clk);
      $display("%0s: reads %0d OKAY, %0d SLVERR; writes %0d OKAY, %0d SLVERR; %0d glitches", name,
               reader.okays, reader.errors, writer.okays, writer.errors, glitch_count);
      {reader.okays, reader.errors, writer.okays, writer.errors, glitch_count} = 0;
    end
  endtask

  task reset;
    begin
      aresetn = 0;
      read_fault = "none";
      write_fault = "none";
      repeat (2) @(negedge clk);
      aresetn = 1;
    end
  endtask

  initial begin
    glitches = $test$plusargs("glitches");
    if ($value$plusargs("healthy=%d", healthy_cycles));
    reset;
    run("healthy", healthy_cycles);
    if ($value$plusargs("reads=%s", read_fault));
    if ($value$plusargs("writes=%s", write_fault));
    run("failing", 300);
    reset;
    run("after reset", 300);
    $finish;
  end
endmodule
