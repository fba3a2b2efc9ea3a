// One half of a master, which makes one request after another and checks each answer. A write has
// two channels, the address and the data, and either may come first.
module master #(
    parameter CHANNELS = 1,
    parameter SEED = 1
) (
    input clk, aresetn,
    input glitches,  // it then withdraws some requests once, which AXI forbids
    input [CHANNELS-1:0] ready,
    input valid,
    input [1:0] resp,
    input [31:0] answer,
    output reg [CHANNELS-1:0] asks,
    output reg takes,
    output reg [31:0] request,
    output reg is_glitching
);
  localparam OKAY = 0, SLVERR = 2, MOST_CYCLES = 100;
  integer seed = SEED, okays, errors, cycles;
  reg [CHANNELS-1:0] unsent;
  reg was_waiting, has_glitched;
  reg [33:0] shown;
  wire [CHANNELS-1:0] left = unsent & ~(asks & ready);
  // The bench shows a write's effect as its answer, and that is no part of the bus.
  wire [33:0] on_bus = {resp, CHANNELS == 1 ? answer : 32'b0};

  always @(posedge clk) begin
    takes <= $random(seed);
    was_waiting <= valid && !takes;
    shown <= on_bus;
    cycles <= cycles + 1;
    unsent <= left;
    asks <= left & (asks | $random(seed));
    is_glitching <= 0;
    if (glitches && !has_glitched && &(asks & left) && ($random(seed) & 3) == 0) begin
      asks <= 0;
      is_glitching <= 1;
      has_glitched <= 1;
    end

    if (!aresetn) {okays, errors, asks, takes, was_waiting, is_glitching} <= 0;
    else begin
      if (^{ready, valid} === 1'bx) $fatal(1, "an unknown handshake");
      if (cycles > MOST_CYCLES) $fatal(1, "the bus hangs");
      if (valid && unsent != 0) $fatal(1, "an answer to no request");
      if (was_waiting && (!valid || on_bus !== shown)) $fatal(1, "a waiting answer changed");
      if (valid && takes) begin
        if (resp === SLVERR) errors <= errors + 1;
        else if (resp === OKAY && answer === ~request) okays <= okays + 1;
        else $fatal(1, "a false OKAY");
      end
    end
    if (!aresetn || valid && takes) begin
      request <= $random(seed);
      unsent <= {CHANNELS{1'b1}};
      cycles <= 0;
      has_glitched <= 0;
    end
  end
endmodule
