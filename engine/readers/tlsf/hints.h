/* From what other LTL tools write, Spot above all, to TLSF's form. Each result ends a message:
 * "; ..." or nothing. */
#ifndef READERS_TLSF_HINTS_H
#define READERS_TLSF_HINTS_H

#include "readers/tokens.h"

/* For a token that cannot stand where it does. */
char *spelling_hint(Token previous, Token token);

/* For a name that is none of `names`, which end in NULL. */
char *unknown_name_hint(const char *name, const char *const *names);

#endif
