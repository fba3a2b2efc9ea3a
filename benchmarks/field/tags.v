// A requester issues only a tag that is free, and retires only one that is in use.
// There is no k: a tag that is issued twice may have meant any free one, or none.
module tags #(
    parameter n = 8
) (
    input clk,
    input ready,
    input controllable_issue,
    input [$clog2(n)-1:0] controllable_issued,
    input controllable_retire,
    input [$clog2(n)-1:0] controllable_retired
);
  for (genvar i = 0; i < n; i++) begin : tag
    reg in_use = 0;
    wire takes = controllable_issue && controllable_issued == i;
    wire frees = controllable_retire && controllable_retired == i;

    always @(posedge clk) in_use <= in_use ? !(frees && ready) : takes && ready;
    always @* assert (in_use ? !takes : !frees);
  end
endmodule
