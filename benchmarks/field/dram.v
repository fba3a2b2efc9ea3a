// The default timing of dram.tlsf, with a binary command and a timer for each bank.
module dram #(
    parameter n = 4  // banks
) (
    input clk,
    input [1:0] controllable_cmd,
    input [$clog2(n)-1:0] controllable_bank
);
  localparam ACTIVATE = 1, READ_OR_WRITE = 2, PRECHARGE = 3;  // 0 does nothing
  localparam tRCD = 3, tRP = 3, tRAS = 6;

  wire [n-1:0] wrong;
  genvar i;
  for (i = 0; i < n; i = i + 1) begin : bank
    reg open = 0;
    reg [2:0] left = 0;  // steps until tRAS has passed, or tRP while it is closed
    wire chosen = controllable_bank == i;
    wire act = chosen && controllable_cmd == ACTIVATE;
    wire rw = chosen && controllable_cmd == READ_OR_WRITE;
    wire pre = chosen && controllable_cmd == PRECHARGE;

    always @(posedge clk)
      if (act) begin
        open <= 1;
        left <= tRAS - 1;
      end else if (pre) begin
        open <= 0;
        left <= tRP - 1;
      end else if (left) left <= left - 1;
    assign wrong[i] = act && (open || left) || rw && (!open || left > tRAS - tRCD) ||
        pre && open && left;
  end

  reg activated = 0;  // in the last step, so that tRRD is 2
  always @(posedge clk) activated <= controllable_cmd == ACTIVATE;
  always @* assert (!wrong && !(activated && controllable_cmd == ACTIVATE));
endmodule
