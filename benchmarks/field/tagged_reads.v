// A master issues one read at a time, with a tag that is not 0. The slave says `done` only while a
// read is pending, and `idle` only while none is. There is no k: after a wrong tag the master may
// have meant a read or none, and the slave can then break an assumption for the other meaning alone.
module tagged_reads #(
    parameter w = 16
) (
    input clk,
    input done,
    input idle,
    input controllable_read,
    input [w-1:0] controllable_tag
);
  reg pending = 0;

  always @(posedge clk) pending <= controllable_read || (pending && !done);

  always @* begin
    if (done) assume (pending);
    if (idle) assume (!pending);
    if (controllable_read) assert (controllable_tag != 0 && !pending);
  end
endmodule
