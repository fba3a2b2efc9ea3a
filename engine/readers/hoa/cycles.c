/* Strongly connected components, and the search for an accepted cycle in them. */
#include "readers/hoa/omega.h"

static const guint NONE = G_MAXUINT;

typedef struct {
    guint unseen_edge; /* the head of a list through `Search.next_edge` */
    guint order, low;  /* 0 until it is visited */
    guint component;
} Vertex;

/* Tarjan's algorithm with stacks of its own, on only the states that the edges touch. */
typedef struct {
    GArray *vertices;  /* Vertex */
    guint *target;     /* for each edge, as a vertex */
    guint *next_edge;  /* with the same source */
    GPtrArray *path;   /* Vertex: the depth-first stack */
    GPtrArray *placed; /* Vertex: visited, and in no component yet */
    guint visits;
} Search;

static guint vertex_for(GHashTable *known, GArray *vertices, guint state)
{
    guint count = GPOINTER_TO_UINT(g_hash_table_lookup(known, GUINT_TO_POINTER(state)));
    if (count > 0)
        return count - 1;
    Vertex vertex = {.unseen_edge = NONE, .component = NONE};
    g_array_append_val(vertices, vertex);
    g_hash_table_insert(known, GUINT_TO_POINTER(state), GUINT_TO_POINTER(vertices->len));
    return vertices->len - 1;
}

static Vertex *vertex_at(const Search *search, guint index)
{
    return &g_array_index(search->vertices, Vertex, index);
}

static void enter(Search *search, Vertex *vertex)
{
    vertex->order = vertex->low = ++search->visits;
    g_ptr_array_add(search->path, vertex);
    g_ptr_array_add(search->placed, vertex);
}

static void leave(Search *search)
{
    Vertex *vertex = g_ptr_array_remove_index(search->path, search->path->len - 1);
    if (vertex->low < vertex->order) {
        Vertex *parent = g_ptr_array_index(search->path, search->path->len - 1);
        parent->low = MIN(parent->low, vertex->low);
        return;
    }
    while (vertex->component == NONE) {
        Vertex *member = g_ptr_array_remove_index(search->placed, search->placed->len - 1);
        member->component = vertex->order - 1;
    }
}

static void search_from(Search *search, Vertex *root)
{
    for (enter(search, root); search->path->len > 0;) {
        Vertex *vertex = g_ptr_array_index(search->path, search->path->len - 1);
        guint edge = vertex->unseen_edge;
        if (edge == NONE) {
            leave(search);
            continue;
        }
        vertex->unseen_edge = search->next_edge[edge];
        Vertex *target = vertex_at(search, search->target[edge]);
        if (target->order == 0)
            enter(search, target);
        else if (target->component == NONE)
            vertex->low = MIN(vertex->low, target->order);
    }
}

static GPtrArray *gather(const Search *search, const GArray *edges, const guint *source)
{
    GPtrArray *components = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    g_autofree GArray **inner = g_new0(GArray *, search->vertices->len + 1);
    for (guint i = 0; i < edges->len; i++) {
        guint component = vertex_at(search, source[i])->component;
        if (component != vertex_at(search, search->target[i])->component)
            continue;
        if (!inner[component]) {
            inner[component] = g_array_new(FALSE, FALSE, sizeof(OmegaEdge));
            g_ptr_array_add(components, inner[component]);
        }
        g_array_append_val(inner[component], omega_edge_at(edges, i));
    }
    return components;
}

GPtrArray *omega_components(const GArray *edges)
{
    g_autoptr(GHashTable) known = g_hash_table_new(NULL, NULL);
    g_autoptr(GArray) vertices = g_array_new(FALSE, FALSE, sizeof(Vertex));
    g_autofree guint *source = g_new0(guint, edges->len + 1);
    g_autofree guint *target = g_new0(guint, edges->len + 1);
    g_autofree guint *next_edge = g_new0(guint, edges->len + 1);
    g_autoptr(GPtrArray) path = g_ptr_array_new();
    g_autoptr(GPtrArray) placed = g_ptr_array_new();
    Search search = {vertices, target, next_edge, path, placed, 0};
    for (guint i = 0; i < edges->len; i++) {
        source[i] = vertex_for(known, vertices, omega_edge_at(edges, i).from);
        target[i] = vertex_for(known, vertices, omega_edge_at(edges, i).to);
        next_edge[i] = vertex_at(&search, source[i])->unseen_edge;
        vertex_at(&search, source[i])->unseen_edge = i;
    }
    for (guint i = 0; i < vertices->len; i++)
        if (vertex_at(&search, i)->order == 0)
            search_from(&search, vertex_at(&search, i));
    return gather(&search, edges, source);
}

static Bdd mark_literal(Acceptance acceptance, guint mark, bool is_seen)
{
    return literal(g_array_index(acceptance.variables, Variable, mark), is_seen);
}

/* The condition for runs that see none of the marks, or all of them. */
static Bdd assuming(Acceptance acceptance, Marks marks, bool are_seen)
{
    g_auto(Bdd) cube = BDD_TRUE;
    for (guint mark = acceptance.variables->len; mark-- > 0;)
        if (marks >> mark & 1U)
            narrow(&cube, mark_literal(acceptance, mark, are_seen));
    return cofactor(acceptance.accepts, cube);
}

/* A mark that a run may gain by avoiding: by choice, one that it must avoid. NONE if none is. */
static guint mark_to_avoid(Acceptance acceptance)
{
    guint helpful = NONE;
    for (guint mark = 0; mark < acceptance.variables->len; mark++) {
        g_auto(Bdd) seeing = cofactor(acceptance.accepts, mark_literal(acceptance, mark, true));
        g_auto(Bdd) avoiding = cofactor(acceptance.accepts, mark_literal(acceptance, mark, false));
        if (within(avoiding, seeing))
            continue;
        if (seeing == BDD_FALSE)
            return mark;
        helpful = MIN(helpful, mark);
    }
    return helpful;
}

static GArray *edges_without(const GArray *edges, guint mark)
{
    GArray *rest = g_array_new(FALSE, FALSE, sizeof(OmegaEdge));
    for (guint i = 0; i < edges->len; i++)
        if (!(omega_edge_at(edges, i).marks >> mark & 1U))
            g_array_append_val(rest, omega_edge_at(edges, i));
    return rest;
}

/* One cycle sees all of a component's marks; any other must avoid one of them. */
static bool search_component(const GArray *edges, Acceptance acceptance, gsize *budget,
                             guint *state)
{
    Marks present = 0;
    for (guint i = 0; i < edges->len; i++)
        present |= omega_edge_at(edges, i).marks;
    g_auto(Bdd) accepts = assuming(acceptance, ~present, false);
    acceptance.accepts = accepts;
    g_auto(Bdd) with_all = assuming(acceptance, present, true);
    if (with_all == BDD_TRUE) {
        *state = omega_edge_at(edges, 0).from;
        return true;
    }
    for (guint mark; *budget > 0 && (mark = mark_to_avoid(acceptance)) != NONE;) {
        *budget -= MIN(*budget, edges->len + 8 * acceptance.variables->len);
        g_autoptr(GArray) rest = edges_without(edges, mark);
        if (omega_find_cycle(rest, acceptance, budget, state))
            return true;
        narrow(&accepts, mark_literal(acceptance, mark, true));
        acceptance.accepts = accepts;
    }
    return false;
}

bool omega_find_cycle(const GArray *edges, Acceptance acceptance, gsize *budget, guint *state)
{
    g_autoptr(GPtrArray) components = omega_components(edges);
    for (guint i = 0; i < components->len; i++)
        if (search_component(g_ptr_array_index(components, i), acceptance, budget, state))
            return true;
    return false;
}
