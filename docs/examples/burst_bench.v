// The arbiter that miscounts, behind the shield for guarantee G3. Steps 3 to 11 are the paper's.
module burst_bench;
    localparam STEPS = 13;
    localparam [0:STEPS - 1] REQUEST = 13'b00011_11111_101;
    localparam [0:STEPS - 1] READY   = 13'b11101_11111_111;

    reg clock = 0, hbusreq, hready;
    wire [1:0] hburst = 2'b10; // every access is a locked burst of four
    wire hmastlock, start, safe_hmastlock, safe_start;

    burst_arbiter arbiter (.clock(clock), .hbusreq(hbusreq), .hlock(1'b1), .hburst(hburst),
                           .hready(hready), .hmastlock(hmastlock), .start(start));
    shield guard (.clock(clock), .rst(1'b0), .hready(hready), .hburst0(hburst[0]),
                  .hburst1(hburst[1]), .hmastlock(hmastlock), .start(start),
                  .hmastlock_shield(safe_hmastlock), .start_shield(safe_start));

    integer step;
    initial begin
        $display("step  hready  start  shield");
        for (step = 0; step < STEPS; step = step + 1) begin
            hbusreq = REQUEST[step];
            hready = READY[step];
            #1 $write("%4d  %b       %b      %b", step, hready, start, safe_start);
            if ({hmastlock, start} != {safe_hmastlock, safe_start})
                $write("  corrected");
            $display;
            clock = 1;
            #1 clock = 0;
        end
    end
endmodule
