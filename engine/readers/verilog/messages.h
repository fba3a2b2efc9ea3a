/* Yosys's messages, in the user's terms. */
#ifndef READERS_VERILOG_MESSAGES_H
#define READERS_VERILOG_MESSAGES_H

#include "readers/verilog/text.h"

/* Fails with the log's error, if it has one. Adds each of its warnings that has a line, once,
 * unless `warnings` is NULL. */
bool relay_yosys_log(const VerilogText *text, const char *log, GString *warnings, GError **error);

#endif
