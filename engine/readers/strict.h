/* TLSF's ψs W ¬ψe, as formulas that can be translated one by one. */
#ifndef READERS_STRICT_H
#define READERS_STRICT_H

#include "ltl/ltl.h"
#include "readers/clauses.h"

/* A ψe is broken by the steps so far alone, never because a later one must fail. So it is
 * translated as if any step could waive it, though `is_waived` is false in the end. */
const Formula *strict_requirement(Translator *translator, const Formula *required, Lit is_waived);

/* Both stand for placeholders, so that no ψs is analysed together with all of ψe. */
typedef struct {
    const Formula *is_broken;   /* in this step or an earlier one */
    const Formula *last_failed; /* the ψe of the step before, as far as it looks one step ahead */
} Requirements;

/* Of the REQUIREs among an array of Clause. */
Requirements strict_requirements(Translator *translator, const GArray *clauses, Lit is_broken);

/* The same for a monitor that runs on, but a failure in a real run breaks them for good. */
Requirements strict_requirements_until_failed(Translator *translator, Requirements requirements,
                                              const Premise *required);

/* Each step begins a ψs unless a ψe has been broken. If that step's ψe turns out false in the next,
 * the ψs is void from there on. In a monitor that runs on, that takes `is_broken` too, so no real
 * run voids anything. */
const Formula *strict_assertion(Translator *translator, Requirements requirements,
                                const Formula *asserted);

#endif
