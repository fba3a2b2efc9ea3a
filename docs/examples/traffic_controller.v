// A controller for the crossing of a highway and a farm road, with the two bugs that section 6 of
// "Shield Synthesis" (Bloem et al., TACAS 2015) describes. A light is 1 for green.
module traffic_controller (
    input  wire clock,
    input  wire p,   // an emergency vehicle is approaching
    input  wire car, // a car is on the farm road
    output wire h,   // the highway's light
    output wire f    // the farm road's light
);
    // The phases, each a run of ticks.
    localparam HIGHWAY = 0, CLEAR_HIGHWAY = 3, FARM = 5, CLEAR_FARM = 8, LAST = 9;

    reg [3:0] tick = HIGHWAY;

    assign h = tick < CLEAR_HIGHWAY && !p;
    assign f = tick >= FARM && tick < CLEAR_FARM; // bug: an emergency does not turn it red

    always @(posedge clock)
        case (tick)
            CLEAR_HIGHWAY - 1: tick <= car ? CLEAR_HIGHWAY : tick;
            FARM:              tick <= car ? tick + 1 : CLEAR_FARM;
            FARM + 1:          tick <= car ? tick + 1 : HIGHWAY; // bug: skips CLEAR_FARM
            LAST:              tick <= HIGHWAY;
            default:           tick <= tick + 1;
        endcase
endmodule
