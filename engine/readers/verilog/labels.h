/* What a user calls an assertion: its label, and its instance.
 *
 * Yosys 0.23 forgets which round of a `generate` loop made an assertion, and refuses a label there.
 * So the text that it reads has no labels, and each assertion also reads a marker: a variable of
 * its own that is always 0, whose name tells the label and the scope. */
#ifndef READERS_VERILOG_LABELS_H
#define READERS_VERILOG_LABELS_H

#include "readers/verilog/rtlil.h"
#include "readers/verilog/text.h"

/* The text for Yosys, with the same lines. Without `marks`, only the labels go. NULL for a text
 * without a `genvar`, which needs no change. */
char *without_labels(const VerilogText *text, bool marks);

bool is_marker(const RtlilNet *net);

typedef struct {
    char *instance; /* such as "lane[2]" or "checker"; empty at the top */
    char *label;    /* empty if it has none */
} StatementName;

StatementName statement_name(const Rtlil *rtlil, const RtlilCell *statement);

#endif
