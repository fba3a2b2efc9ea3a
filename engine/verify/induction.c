/* IC3 without its leaps ahead, so that the first trace that it finds is a shortest one. */
#include "verify/frames.h"

struct Ic3 {
    Frames *frames;
    GArray *path; /* Approach: it leads to a fault, its last step first */
};

static void approach_clear(gpointer data)
{
    Approach *approach = data;
    g_array_unref(approach->cube);
    g_free(approach->inputs);
}

/* The cube has no entry from the frame before `level`. Blocks as much more as it can, as late. */
static void block_widely(Frames *frames, guint level, GArray *owned)
{
    g_autoptr(GArray) cube = owned;
    for (guint i = cube->len; i > 0; i = MIN(i - 1, cube->len)) {
        g_autoptr(GArray) wider = g_array_remove_index(g_array_copy(cube), i - 1);
        if (!holds_initial_state(wider) &&
            find_entry(frames, level - 1, wider, NULL) == SAT_UNSATISFIABLE) {
            g_array_unref(cube);
            cube = g_steal_pointer(&wider);
        }
    }
    while (level + 1 < frames->frames->len &&
           find_entry(frames, level, cube, NULL) == SAT_UNSATISFIABLE)
        level++;
    block_cube(frames, level, cube);
}

/* Makes the path longer or shorter by one. */
static void work_on_path(Frames *frames, GArray *path)
{
    guint level = frames->frames->len - path->len;
    g_autoptr(GArray) cube = g_array_copy(g_array_index(path, Approach, path->len - 1).cube);
    Approach earlier = {0};
    SatAnswer answer = find_entry(frames, level - 1, cube, &earlier);
    if (answer == SAT_SATISFIABLE)
        g_array_append_val(path, earlier);
    if (answer == SAT_UNSATISFIABLE) {
        block_widely(frames, level, g_steal_pointer(&cube));
        g_array_remove_index(path, path->len - 1);
    }
}

static GPtrArray *trace_along(GArray *path)
{
    GPtrArray *trace = letters_new();
    for (guint i = path->len; i-- > 0;)
        g_ptr_array_add(trace, g_steal_pointer(&g_array_index(path, Approach, i).inputs));
    return trace;
}

Ic3 *ic3_new(const System *miter)
{
    Ic3 *ic3 = g_new(Ic3, 1);
    *ic3 = (Ic3){frames_new(miter), g_array_new(FALSE, FALSE, sizeof(Approach))};
    g_array_set_clear_func(ic3->path, approach_clear);
    add_frame(ic3->frames);
    return ic3;
}

void ic3_free(Ic3 *ic3)
{
    frames_free(ic3->frames);
    g_array_unref(ic3->path);
    g_free(ic3);
}

Finding decide_by_induction(Ic3 *ic3, gint64 work)
{
    Frames *frames = ic3->frames;
    GArray *path = ic3->path;
    frames->work = work;
    while (frames->work > 0) {
        if (path->len > 0) {
            if (holds_initial_state(g_array_index(path, Approach, path->len - 1).cube))
                return (Finding){false, trace_along(path)};
            work_on_path(frames, path);
            continue;
        }
        Approach last = {0};
        SatAnswer answer = find_fault(frames, frames->frames->len - 1, &last);
        if (answer == SAT_SATISFIABLE)
            g_array_append_val(path, last);
        if (answer == SAT_UNSATISFIABLE) {
            add_frame(frames);
            if (push_cubes(frames))
                return (Finding){true, NULL};
        }
    }
    return (Finding){0};
}
