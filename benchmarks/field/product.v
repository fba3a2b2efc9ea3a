// The output is the low half of a product. No order of the variables gives it a small BDD.
module product #(
    parameter w = 12  // bits of each word
) (
    input [w-1:0] a,
    input [w-1:0] b,
    input [w-1:0] controllable_p
);
  wire [w-1:0] expected = a * b;

  always @* assert (controllable_p == expected);
endmodule
