/* Yosys, as a program. */
#ifndef READERS_VERILOG_YOSYS_H
#define READERS_VERILOG_YOSYS_H

#include "readers/verilog/text.h"

/* Runs the script with `input`, which has the lines of the text, as YOSYS_FILE, and returns what it
 * writes to standard output. No shell runs, no file is made, and Yosys dies with the calling
 * thread. Its error, and its warnings if they are wanted, are moved to the user's file and line. */
char *run_yosys(const VerilogText *text, const char *input, const char *script, GString *warnings,
                GError **error);

#endif
