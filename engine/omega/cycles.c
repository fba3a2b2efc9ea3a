/* Strongly connected components, and the search for an accepted cycle in them. */
#include "omega/omega.h"
#include "support/limits.h"

static const guint NONE = G_MAXUINT;

enum {
    COST_OF_SPLIT = 16 /* against the budget, besides its edges */
};

static void edge_clear(OmegaEdge *edge)
{
    dd_unref(edge->guard);
    dd_unref(edge->marks);
}

GArray *omega_edges_new(void)
{
    GArray *edges = g_array_new(FALSE, FALSE, sizeof(OmegaEdge));
    g_array_set_clear_func(edges, (GDestroyNotify)edge_clear);
    return edges;
}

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

/* A component in which a cycle that satisfies the condition is still to be looked for. */
typedef struct {
    GArray *edges;
    Bdd condition;
} CycleQuestion;

static void question_clear(CycleQuestion *question)
{
    g_array_unref(question->edges);
    dd_unref(question->condition);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(CycleQuestion, question_clear)

static void add_task(GArray *questions, GArray *component, Bdd condition)
{
    if (condition == BDD_FALSE)
        return;
    CycleQuestion question = {g_array_ref(component), dd_ref(condition)};
    g_array_append_val(questions, question);
}

static void add_components(GArray *questions, const GArray *edges, Bdd condition)
{
    g_autoptr(GPtrArray) components = omega_components(edges);
    for (guint i = components->len; i-- > 0;)
        add_task(questions, g_ptr_array_index(components, i), condition);
}

static Bdd marks_among(const GArray *edges)
{
    g_autoptr(BddArray) sets = bdd_array_new();
    for (guint i = 0; i < edges->len; i++)
        bdd_array_add(sets, dd_ref(omega_edge_at(edges, i).marks));
    return dd_fold(dd_and, sets, BDD_TRUE);
}

/* The condition for runs that see no marks but those `present`. */
static Bdd confined(Bdd condition, Bdd present)
{
    g_autoptr(GArray) marks = dd_support(condition);
    g_autoptr(GArray) absent = g_array_new(FALSE, FALSE, sizeof(Variable));
    for (guint i = 0; i < marks->len; i++) {
        Variable mark = g_array_index(marks, Variable, i);
        while (!dd_is_constant(present) && dd_top(present) < mark)
            present = dd_high(present);
        if (dd_is_constant(present) || dd_top(present) != mark)
            g_array_append_val(absent, mark);
    }
    g_auto(Bdd) unseen = BDD_TRUE;
    for (guint i = absent->len; i-- > 0;)
        dd_and_with(&unseen, dd_literal(g_array_index(absent, Variable, i), false));
    return dd_cofactor(condition, unseen);
}

/* A mark that a run may gain by avoiding: by choice one that it must avoid, which keeps parity and
 * Streett conditions polynomial. NO_VARIABLE when there is none. */
static Variable mark_to_avoid(Bdd condition, gsize *budget)
{
    g_autoptr(GArray) marks = dd_support(condition);
    Variable helpful = NO_VARIABLE;
    for (guint i = 0; i < marks->len; i++) {
        Variable mark = g_array_index(marks, Variable, i);
        use_budget(budget, marks->len);
        g_auto(Bdd) seeing = dd_cofactor(condition, dd_literal(mark, true));
        if (seeing == BDD_FALSE)
            return mark;
        g_auto(Bdd) avoiding = dd_cofactor(condition, dd_literal(mark, false));
        if (helpful == NO_VARIABLE && !dd_leq(avoiding, seeing))
            helpful = mark;
    }
    return helpful;
}

static GArray *edges_without(const GArray *edges, Variable mark)
{
    GArray *rest = g_array_new(FALSE, FALSE, sizeof(OmegaEdge));
    for (guint i = 0; i < edges->len; i++)
        if (!dd_leq(omega_edge_at(edges, i).marks, dd_literal(mark, true)))
            g_array_append_val(rest, omega_edge_at(edges, i));
    return rest;
}

/* One cycle sees all of a component's marks. If that fails, another must avoid one of them. */
static bool solve_or_split(const CycleQuestion *question, GArray *questions, gsize *budget)
{
    g_auto(Bdd) present = marks_among(question->edges);
    g_auto(Bdd) condition = confined(question->condition, present);
    if (dd_leq(present, condition))
        return true;
    Variable mark = mark_to_avoid(condition, budget);
    if (mark == NO_VARIABLE)
        return false;
    use_budget(budget, question->edges->len + COST_OF_SPLIT);
    g_auto(Bdd) seeing = dd_and(condition, dd_literal(mark, true));
    add_task(questions, question->edges, seeing);
    g_autoptr(GArray) rest = edges_without(question->edges, mark);
    add_components(questions, rest, condition);
    return false;
}

bool omega_find_cycle(const GArray *edges, Bdd acceptance, gsize *budget, guint *state)
{
    g_autoptr(GArray) questions = g_array_new(FALSE, FALSE, sizeof(CycleQuestion));
    add_components(questions, edges, acceptance);
    bool is_found = false;
    while (questions->len > 0) {
        g_auto(CycleQuestion) question =
            g_array_index(questions, CycleQuestion, questions->len - 1);
        g_array_set_size(questions, questions->len - 1);
        if (!is_found && *budget > 0 && solve_or_split(&question, questions, budget)) {
            *state = omega_edge_at(question.edges, 0).from;
            is_found = true;
        }
    }
    return is_found;
}
