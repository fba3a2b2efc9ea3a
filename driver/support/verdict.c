#include "support/verdict.h"

#include <glib.h>

const char *const verdict_names[VERDICT_COUNT + 1] = {"", "proved", "agrees", "unconfirmed",
                                                      "wrong"};

Verdict verdict_from_name(const char *name)
{
    Verdict verdict = 0;
    while (verdict < VERDICT_COUNT && !g_str_equal(name, verdict_names[verdict]))
        verdict++;
    return verdict;
}
