// One half of a slave, for reads or for writes. It answers a request with the request's negation,
// after a few cycles, until it is given a fault:
//
//   silent   it lowers ready and valid for good
//   late     it takes 20 cycles to answer, by when the master may have asked something else
//   changes  it changes an answer that is waiting: a read's data, or a refused write to OKAY
//   unasked  it answers before it has accepted a request
module slave #(
    parameter WRITES = 0,
    parameter SEED = 1
) (
    input clk, aresetn,
    input [8*8-1:0] fault,
    input asks, takes,
    input [31:0] request,
    output ready, valid,
    output reg [1:0] resp,
    output reg [31:0] answer
);
  localparam IDLE = 0, ACCEPTING = 1, WORKING = 2, ANSWERING = 3;
  localparam OKAY = 0, SLVERR = 2;
  integer seed = SEED;
  reg [1:0] state = IDLE;
  reg [4:0] delay = 0;
  reg is_alive = 1;
  wire refuses = WRITES && fault == "changes";

  assign ready = is_alive && state == ACCEPTING;
  assign valid = is_alive && state == ANSWERING;

  always @(posedge clk) begin
    is_alive <= fault != "silent";
    delay <= delay - (delay != 0);
    if (!aresetn) {state, delay, resp, answer} <= 0;
    else if (is_alive)
      case (state)
        IDLE:
        if (fault == "unasked") state <= ANSWERING;
        else if (asks && delay == 0) state <= ACCEPTING;
        ACCEPTING: begin
          state <= asks ? WORKING : IDLE;
          delay <= fault == "late" && asks ? 20 : $random(seed) & 3;
          resp <= refuses ? SLVERR : OKAY;
          if (!refuses) answer <= ~request;
        end
        WORKING: if (delay == 0) state <= ANSWERING;
        ANSWERING:
        if (takes) begin
          state <= IDLE;
          delay <= $random(seed) & 3;
        end else if (refuses) resp <= OKAY;
        else if (fault == "changes") answer <= answer + 1;
      endcase
  end
endmodule
