/* The run that leads to a fault. */
#ifndef VERIFY_COUNTER_TRACE_H
#define VERIFY_COUNTER_TRACE_H

#include "verify/search.h"

typedef struct {
    Phase monitor; /* before the step */
    bool is_violation;
    bool *letter;
    bool *shield; /* the circuit's outputs */
} TraceStep;

/* TraceStep, from the first step to the faulty one. */
GArray *counter_trace(Search *search, const Fault *fault);

#endif
