// The part of an AMBA arbiter that decides when an access starts, with the bug that section 6 of
// "Shield Synthesis" (Bloem et al., TACAS 2015) describes. A locked burst of four beats holds the
// bus until hready has been high four times.
module burst_arbiter (
    input  wire       clock,
    input  wire       hbusreq, // a master asks for the bus
    input  wire       hlock,   // and wants it locked
    input  wire [1:0] hburst,
    input  wire       hready,
    output wire       hmastlock,
    output wire       start
);
    localparam BURST4 = 2'b10;

    reg [2:0] beats_left = 0;

    assign hmastlock = hlock;
    assign start = hbusreq && beats_left == 0;

    always @(posedge clock)
        if (start && hmastlock && hburst == BURST4)
            beats_left <= 3; // bug: it is 4 when hready is low
        else if (beats_left != 0 && hready)
            beats_left <= beats_left - 1;
endmodule
