always @(posedge clk) was <= g; /* a "comment" */ assume (was || !r[0]);
assert property (!r[0]) else "text";
/dev/stdin:1: Warning: Identifier `\x' is implicitly declared.
/dev/stdin:2: ERROR: syntax error.
module \m
  wire input 1 \clk
  attribute \src "/dev/stdin:1.2-2.9"
  wire width 2 offset 1 input 2 \r
  wire input 3 \g
  attribute \init 2'x1
  wire width 2 \was
  attribute \anyconst 1
  wire width 3 $n
  wire width 2 output 4 \bad
  attribute \src "/dev/stdin:1.1-1.9|/dev/stdin:0.0-0.0"
  cell $_DFF_P_ $1
    connect \C \clk
    connect \D \g
    connect \Q \was [1]
  end
  cell $_NOT_ $2
    connect \A \r [0]
    connect \Y \bad [0]
  end
  cell $_AND_ $3
    connect \A \r [0]
    connect \B \r [1]
    connect \Y \bad [1]
  end
  cell $assume $4
    connect \A \was [1]
    connect \EN \bad [1]
  end
  attribute \src "/dev/stdin:2.1-2.9"
  cell $assert $5
    connect \A \bad [0]
    connect \EN 1'1
  end
  connect $n { \was [0] \r [1:0] }
end
