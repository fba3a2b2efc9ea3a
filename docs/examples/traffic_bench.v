// The buggy controller behind its shield, on the paper's inputs.
module traffic_bench;
    localparam STEPS = 15;
    localparam [0:STEPS - 1] EMERGENCY = 15'b01000_00000_00100;
    localparam [0:STEPS - 1] CAR       = 15'b01111_10001_10000;

    reg clock = 0, p, car;
    wire h, f, safe_h, safe_f;

    traffic_controller controller (.clock(clock), .p(p), .car(car), .h(h), .f(f));
    shield guard (.clock(clock), .rst(1'b0), .p(p), .h(h), .f(f),
                  .h_shield(safe_h), .f_shield(safe_f));

    function [7:0] colour(input is_green);
        colour = is_green ? "g" : "r";
    endfunction

    integer step;
    initial begin
        $display("step  p  car  design  shield");
        for (step = 0; step < STEPS; step = step + 1) begin
            p = EMERGENCY[step];
            car = CAR[step];
            #1 $write("%4d  %b  %b    %s%s      %s%s", step, p, car, colour(h), colour(f),
                      colour(safe_h), colour(safe_f));
            if ({h, f} != {safe_h, safe_f})
                $write("  corrected");
            $display;
            clock = 1;
            #1 clock = 0;
        end
    end
endmodule
