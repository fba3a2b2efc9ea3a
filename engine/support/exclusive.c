#include "support/exclusive.h"

#include <pthread.h>

#include "support/bdds.h"
#include "support/large_stack.h"
#include "support/source.h"

static pthread_mutex_t turn = PTHREAD_MUTEX_INITIALIZER;
static _Thread_local bool has_turn;

/* A call that was under way in the parent does not hold up the child's own. */
static void forget_turns(void)
{
    turn = (pthread_mutex_t)PTHREAD_MUTEX_INITIALIZER;
    has_turn = false;
}

static void watch_for_forks(void)
{
    pthread_atfork(NULL, NULL, forget_turns);
}

bool with_bdd_table(const Options *chosen, void (*work)(void *data), void *data, GError **error)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, watch_for_forks);
    if (has_turn)
        return input_error(error, "a progress handler cannot make this call; make it afterwards");
    pthread_mutex_lock(&turn);
    has_turn = true;
    options = *chosen;
    bool is_open = dd_begin();
    if (is_open) {
        with_large_stack(work, data);
        dd_end();
    }
    options = DEFAULT_OPTIONS;
    has_turn = false;
    pthread_mutex_unlock(&turn);
    return is_open || input_error(error, "this program is using BuDDy, which has one table for the "
                                         "process; call bdd_done() first, or use another process");
}
