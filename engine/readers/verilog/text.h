/* The little that is learnt from a monitor's own text: what it is, and where things stand. */
#ifndef READERS_VERILOG_TEXT_H
#define READERS_VERILOG_TEXT_H

#include "support/source.h"

/* Yosys reads the text under this name, whatever the user's file is called. */
#define YOSYS_FILE "/dev/stdin"

typedef struct {
    const Source *source;
    char *code;    /* the text, with spaces for its comments and strings */
    GArray *lines; /* gsize: where each starts */
} VerilogText;

VerilogText *verilog_text_new(const Source *source);
void verilog_text_free(VerilogText *text);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VerilogText, verilog_text_free)

/* Where the code first matches the regular expression from `start` on, before `end`; negative if
 * it does not. */
gssize verilog_find(const VerilogText *text, const char *pattern, gsize start, gsize end);

/* The same in the whole text, comments included. */
gssize verilog_find_in_comments(const VerilogText *text, const char *pattern);

/* Of a line's first character that is not space. Lines count from 1. */
gsize verilog_line_offset(const VerilogText *text, guint64 line);

/* The place that Yosys's attribute `src`, which may be NULL, stands for. Its spans are rough, so
 * the last of their lines that matches `pattern` is preferred. Without a span, the file's first
 * match. */
gsize verilog_place(const VerilogText *text, const char *src, const char *pattern);

/* The same for a wire or a module of that name. */
gsize verilog_name_place(const VerilogText *text, const char *src, const char *name);

#endif
