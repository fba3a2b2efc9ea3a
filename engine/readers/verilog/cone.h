/* The part of a netlist that its checks read, once it is known to be one synchronous circuit. */
#ifndef READERS_VERILOG_CONE_H
#define READERS_VERILOG_CONE_H

#include "readers/verilog/rtlil.h"
#include "readers/verilog/text.h"

typedef enum {
    DRIVER_NONE,
    DRIVER_AND,
    DRIVER_NOT,
    DRIVER_REGISTER,
    DRIVER_FIRST_STEP, /* true in it alone */
    DRIVER_FREE,       /* anyconst and its kin */
    DRIVER_UNKNOWN,
} DriverKind;

DriverKind driver_kind(const RtlilNet *net);

/* The nets (guint) behind `roots`, each gate's after its operands'. Fails, with the place, on two
 * clocks, a clock that is computed or read, a free value, a loop, and a net with several drivers.
 * Warns of each register with no initial value and each wire with no driver, which are then 0. */
GArray *synchronous_cone(const VerilogText *text, const Rtlil *rtlil, const GArray *roots,
                         GString *warnings, GError **error);

#endif
