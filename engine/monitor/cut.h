/* The fewest nodes that some literals are functions of. */
#ifndef MONITOR_CUT_H
#define MONITOR_CUT_H

#include "monitor/builder.h"

typedef enum {
    CUT_OUTSIDE,
    CUT_THROUGH, /* a node of the cut */
    CUT_ABOVE,   /* a gate between the cut and the roots */
} CutSide;

/* A CutSide for each node. Every path from one of the `roots` (Lit) to a signal, a latch or the
 * constant meets the cut. Of the smallest cuts, it is the one nearest the roots. */
guint8 *minimum_cut(const MonitorBuilder *builder, const GArray *roots);

#endif
