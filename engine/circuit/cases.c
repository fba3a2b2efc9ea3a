#include "circuit/cases.h"

#include "support/forgetting.h"

typedef struct {
    const Cases *cases;
    Chooser *choose;
    Lit passing;
    Bdd choice_set;
    GArray *spared; /* Variable: each is read only if it must be */
} Choosing;

static void join(const Choosing *choosing, Lit test, const GArray *then, GArray *otherwise)
{
    for (guint i = 0; i < otherwise->len; i++) {
        Lit *lit = &g_array_index(otherwise, Choice, i).lit;
        *lit = aig_mux(builder_graph(choosing->cases->builder), test,
                       g_array_index(then, Choice, i).lit, *lit);
    }
}

/* A case that never occurs takes the other's choices. */
static void choose_by_tests(const Choosing *choosing, const Built *tests, guint count, Bdd moves,
                            GArray *choices)
{
    if (count == 0) {
        g_auto(Bdd) simpler = without_needless(moves, choosing->choice_set, choosing->spared);
        choosing->choose(choosing->cases->builder, simpler, choices, choosing->passing);
        return;
    }
    g_auto(Bdd) passed = dd_and(moves, tests->function);
    g_auto(Bdd) failed = dd_and_not(moves, tests->function);
    if (passed == BDD_FALSE || failed == BDD_FALSE) {
        choose_by_tests(choosing, tests + 1, count - 1, moves, choices);
        return;
    }
    g_autoptr(GArray) then = g_array_copy(choices);
    choose_by_tests(choosing, tests + 1, count - 1, failed, choices);
    choose_by_tests(choosing, tests + 1, count - 1, passed, then);
    join(choosing, tests->lit, then, choices);
}

void choose_by_cases(const Cases *cases, Chooser *choose, Bdd moves, GArray *choices, Lit passing)
{
    const Strategy *strategy = cases->strategy;
    if (dd_is_constant(cases->is_violation.function)) {
        choose(cases->builder, moves, choices, passing);
        return;
    }
    g_autoptr(GArray) spared = g_array_copy(strategy->mode);
    g_auto(Bdd) choice_set = BDD_TRUE;
    for (guint i = 0; i < choices->len; i++) {
        const Choice *choice = &g_array_index(choices, Choice, i);
        dd_and_with(&choice_set, dd_literal(choice->variable, true));
        if (choice->design != NO_VARIABLE)
            g_array_append_val(spared, choice->design);
    }

    g_auto(Bdd) narrowed = dd_ref(moves);
    guint skipped = cases->is_safe == LIT_FALSE;
    if (!skipped)
        dd_prefer(&narrowed, choice_set, strategy->alphabet->copying);
    const Built tests[] = {{cases->is_safe, strategy->safe}, cases->is_violation};
    choose_by_tests(&(Choosing){cases, choose, passing, choice_set, spared}, tests + skipped,
                    G_N_ELEMENTS(tests) - skipped, narrowed, choices);
}
