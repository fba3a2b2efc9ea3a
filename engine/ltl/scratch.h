/* The variables and substitutions that one piece after another works on. A new substitution costs
 * as much as there are variables, so without reuse a file's pieces would take quadratic time. */
#ifndef LTL_SCRATCH_H
#define LTL_SCRATCH_H

#include "support/bdds.h"

typedef struct Scratch Scratch;

Scratch *scratch_new(void);
void scratch_free(Scratch *scratch);

/* They ascend with the index, and lie below whatever was taken before the first. */
Variable scratch_variable(Scratch *scratch, guint index);
/* From now on the variables are new ones. */
void scratch_move_down(Scratch *scratch);

/* A substitution that is handed back empty when it is cleared. */
typedef struct {
    Scratch *scratch;
    Substitution *substitution;
    GArray *replaced; /* Variable */
} Loan;

Loan scratch_lend(Scratch *scratch);
void loan_add(Loan *loan, Variable variable, Bdd replacement);
void loan_clear(Loan *loan);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Loan, loan_clear)

#endif
