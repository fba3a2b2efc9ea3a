/* The traces that TLSF and AIGER samples allow, straight from the formats' definitions. */
#ifndef ORACLE_MEANING_H
#define ORACLE_MEANING_H

#include "automata.h"

/* The tables are NULL where they would outgrow brute force. */
Table *tlsf_table(const Problem *problem, const TlsfSample *file, Strictness strictness);
Table *aiger_table(const Problem *problem);

/* These refuse the step in which an assumption of the file is broken. */
Table *tlsf_assumptions(const Problem *problem, const TlsfSample *file, Strictness strictness);
Table *aiger_assumptions(const Problem *problem);

#endif
