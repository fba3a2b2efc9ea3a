/* A monitor's text into a netlist: its top module, with the request's parameters. */
#ifndef READERS_VERILOG_COMPILE_H
#define READERS_VERILOG_COMPILE_H

#include "readers/readers.h"
#include "readers/verilog/rtlil.h"
#include "readers/verilog/text.h"

/* Refuses a text that reads other files, since its bytes alone must decide what it means. */
Rtlil *compile_verilog(Reading *reading, const VerilogText *text, GError **error);

/* What read_verilog() does with it. */
bool read_netlist(Reading *reading, const VerilogText *text, Rtlil *rtlil, GError **error);

#endif
