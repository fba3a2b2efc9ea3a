/* A flat netlist of single-bit cells, from Yosys's own format RTLIL. Unlike its AIGER, this still
 * tells each assertion's line, each register's clock, and what has no value. */
#ifndef READERS_VERILOG_RTLIL_H
#define READERS_VERILOG_RTLIL_H

#include <glib.h>
#include <stdbool.h>

/* An attribute for the wires of registers that have no initial value. */
#define UNINITIALISED_MARK "shieldsynth_uninitialised"
/* An attribute for the statements of clocked blocks. */
#define CLOCKED_MARK "shieldsynth_clocked"

typedef struct {
    const char *name; /* the user's after a backslash, or Yosys's after a dollar */
    const char *src;  /* Yosys's note of its place, or NULL */
    guint first_net;
    guint width;
    guint port; /* from 1 in the module's order; 0 for none */
    bool is_input;
    bool is_renumbered; /* declared otherwise than [width-1:0] */
} RtlilWire;

typedef enum {
    PIN_A,
    PIN_B,
    PIN_C,
    PIN_D,
    PIN_EN,
    PIN_COUNT,
} RtlilPin;

typedef struct {
    const char *type;
    const char *name; /* as for a wire; empty for a gate */
    const char *src;
    guint pins[PIN_COUNT]; /* the nets that it reads; NET_FALSE where it has no such pin */
    bool is_clocked;       /* it has CLOCKED_MARK */
    /* Only of arithmetic: the nets (guint) of its two operands and its result, the most significant
     * first, and whether one of the operands is unsigned. */
    GArray *a, *b, *y;
    bool is_unsigned;
} RtlilCell;

/* One bit. Those that are connected are one net, whichever wire a pin names. */
typedef struct {
    const RtlilWire *wire;   /* NULL for a constant */
    const RtlilCell *driver; /* NULL for an input, a constant, or nothing */
    guint same_as;           /* itself, unless it is connected to another */
    char initial;            /* '0', '1', or neither */
    bool is_free;            /* marked anyconst or the like */
    bool is_marked;          /* with UNINITIALISED_MARK */
    bool has_many_drivers;
} RtlilNet;

enum {
    NET_FALSE, /* x and z too */
    NET_TRUE,
};

typedef struct {
    GPtrArray *wires; /* RtlilWire */
    GPtrArray *cells; /* RtlilCell */
    GArray *nets;     /* RtlilNet */
    GStringChunk *texts;
    bool has_markers; /* as labels.h has them */
} Rtlil;

#define rtlil_net(rtlil, number) (&g_array_index((rtlil)->nets, RtlilNet, number))

/* The text must hold one module. NULL when it is not understood, or has too many nets. */
Rtlil *parse_rtlil(const char *text);
void rtlil_free(Rtlil *rtlil);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Rtlil, rtlil_free)

/* Puts single-bit cells in the place of arithmetic. Fails where there would be too many nets. */
bool rtlil_lower_arithmetic(Rtlil *rtlil);

/* The net that stands for all that are connected to this one. Cells' pins are such already. */
guint rtlil_root(Rtlil *rtlil, guint net);

/* NAME[bit], or NAME for a wire of one bit. */
char *rtlil_bit_name(const RtlilWire *wire, guint bit);

/* The words of the line at *text, which moves on to the next. */
char **rtlil_words(const char **text);

#endif
