/* How far an answer can be trusted. */
#ifndef SUPPORT_VERDICT_H
#define SUPPORT_VERDICT_H

typedef enum {
    VERDICT_NONE, /* there is no answer */
    VERDICT_PROVED,
    VERDICT_AGREES,
    VERDICT_UNCONFIRMED,
    VERDICT_WRONG,
    VERDICT_COUNT,
} Verdict;

/* By verdict, and ending in NULL. The first is "". */
extern const char *const verdict_names[];

/* VERDICT_COUNT when there is none of that name. */
Verdict verdict_from_name(const char *name);

#endif
