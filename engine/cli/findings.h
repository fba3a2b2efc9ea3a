/* What an unfinished run has proved, and what would answer sooner, in words. */
#ifndef CLI_FINDINGS_H
#define CLI_FINDINGS_H

#include <shieldsynth.h>

typedef struct {
    const char *stage; /* a literal */
    bool is_realizable;
    long least_k, most_k; /* as in ShieldsynthProgress */
} Findings;

/* Each text is the caller's, and is empty where there is nothing to say. */

/* A few words for the line on a terminal, starting with "; ". */
char *findings_in_brief(const Findings *findings);

/* The same in full, to follow a message. */
char *findings_in_full(const Findings *findings);

/* Whole lines on what to try after a time-out. */
char *findings_advice(const Findings *findings);

#endif
