#include "readers/verilog/cone.h"

#include <string.h>

#include "readers/verilog/labels.h"
#include "support/words.h"

#define ONE_CLOCK_ADVICE                                                                           \
    "use one edge of one input port throughout, and write the other as an enable: 'if (tick)'"

typedef enum {
    NET_UNSEEN,
    NET_OPEN,
    NET_DONE,
} NetProgress;

typedef struct {
    const VerilogText *text;
    const Rtlil *rtlil;
    GString *warnings;
    GError **error;
    guint8 *progress;         /* NetProgress, by net */
    GArray *roots;            /* guint; registers add their next values */
    GArray *order;            /* guint */
    const RtlilCell *clocked; /* the first register that has a clock */
    GHashTable *warned;       /* names */
} ConeWalk;

DriverKind driver_kind(const RtlilNet *net)
{
    static const struct {
        const char *type;
        DriverKind kind;
    } kinds[] = {
        {"$_AND_", DRIVER_AND},        {"$_NOT_", DRIVER_NOT},
        {"$_DFF_P_", DRIVER_REGISTER}, {"$_DFF_N_", DRIVER_REGISTER},
        {"$_FF_", DRIVER_REGISTER},    {"$initstate", DRIVER_FIRST_STEP},
        {"$anyconst", DRIVER_FREE},    {"$anyseq", DRIVER_FREE},
        {"$allconst", DRIVER_FREE},    {"$allseq", DRIVER_FREE},
    };
    if (!net->driver)
        return net->is_free && !net->wire->is_input ? DRIVER_FREE : DRIVER_NONE;
    for (gsize i = 0; i < G_N_ELEMENTS(kinds); i++)
        if (g_str_equal(net->driver->type, kinds[i].type))
            return kinds[i].kind;
    return DRIVER_UNKNOWN;
}

static bool is_named(const RtlilNet *net)
{
    return net->wire && net->wire->name[0] == '\\';
}

/* A memory's words share one name. */
static char *subject_of(const RtlilNet *net, const char *unnamed)
{
    if (!is_named(net))
        return g_strdup(unnamed);
    g_autofree char *name = shortened(net->wire->name + 1, strcspn(net->wire->name + 1, "["));
    return g_strdup_printf("'%s'", name);
}

static gsize place_of(const ConeWalk *walk, const RtlilNet *net)
{
    if (is_named(net))
        return verilog_name_place(walk->text, net->wire->src, net->wire->name + 1);
    return verilog_place(walk->text, net->driver ? net->driver->src : NULL, "always|\\$a(ny|ll)");
}

static bool refuse(const ConeWalk *walk, const RtlilNet *net, const char *fault)
{
    g_autofree char *subject = subject_of(net, "a value here");
    return source_error(walk->text->source, place_of(walk, net), walk->error, "%s %s", subject,
                        fault);
}

/* Only of what the user has named: Yosys's own registers, as for $past, take no initial value. */
static void warn_once(ConeWalk *walk, const RtlilNet *net, const char *remark)
{
    g_autofree char *subject = subject_of(net, NULL);
    if (subject && g_hash_table_add(walk->warned, g_strconcat(subject, remark, NULL)))
        source_warning(walk->text->source, place_of(walk, net), walk->warnings, "%s %s", subject,
                       remark);
}

static gsize edge_place(const ConeWalk *walk, const RtlilCell *cell)
{
    return verilog_place(walk->text, cell->src, "(pos|neg)edge");
}

static bool check_clock(ConeWalk *walk, const RtlilCell *cell)
{
    const Source *source = walk->text->source;
    const RtlilNet *clock = rtlil_net(walk->rtlil, cell->pins[PIN_C]);
    if (!clock->wire || !clock->wire->is_input)
        return source_error(source, edge_place(walk, cell), walk->error,
                            "this clock is no input port; " ONE_CLOCK_ADVICE);
    const RtlilCell *other = walk->clocked ? walk->clocked : cell;
    walk->clocked = other;
    if (other->pins[PIN_C] == cell->pins[PIN_C] && g_str_equal(other->type, cell->type))
        return true;
    gsize here = edge_place(walk, cell);
    gsize there = edge_place(walk, other);
    return source_error(source, MAX(here, there), walk->error,
                        "this is a second clock, beside that of line %u; " ONE_CLOCK_ADVICE,
                        source_line(source, MIN(here, there)));
}

static bool enter_register(ConeWalk *walk, const RtlilNet *net)
{
    g_assert(net->driver);
    g_array_append_val(walk->roots, net->driver->pins[PIN_D]);
    return g_str_equal(net->driver->type, "$_FF_") || check_clock(walk, net->driver);
}

static bool enter(ConeWalk *walk, const RtlilNet *net)
{
    DriverKind kind = driver_kind(net);
    if (net->has_many_drivers || (net->driver && net->wire->is_input))
        return refuse(walk, net, "has several drivers");
    if (kind == DRIVER_FREE)
        return refuse(
            walk, net,
            "is free (anyconst or the like) and a property reads it, but a shield sees one run; "
            "repeat the property for each value in a 'generate for', or make it an input port");
    if (kind == DRIVER_UNKNOWN)
        return refuse(walk, net, "is computed by something that Yosys cannot turn into gates");
    if (kind == DRIVER_NONE && is_named(net) && !net->wire->is_input && !is_marker(net))
        warn_once(walk, net, "has no driver, and is read as 0");
    if (net->is_marked || (kind == DRIVER_REGISTER && net->initial == 'x'))
        warn_once(walk, net, "has no initial value, and starts at 0");
    return kind != DRIVER_REGISTER || enter_register(walk, net);
}

/* Depth first, with a stack of its own. A net that is open lies on the path to the top one. */
static bool visit(ConeWalk *walk, guint root)
{
    g_autoptr(GArray) stack = g_array_new(FALSE, FALSE, sizeof(guint));
    for (g_array_append_val(stack, root); stack->len > 0;) {
        guint number = g_array_index(stack, guint, stack->len - 1);
        const RtlilNet *net = rtlil_net(walk->rtlil, number);
        if (walk->progress[number] != NET_UNSEEN) {
            if (walk->progress[number] == NET_OPEN)
                g_array_append_val(walk->order, number);
            walk->progress[number] = NET_DONE;
            g_array_set_size(stack, stack->len - 1);
            continue;
        }
        walk->progress[number] = NET_OPEN;
        if (!enter(walk, net))
            return false;
        bool is_gate = driver_kind(net) == DRIVER_AND || driver_kind(net) == DRIVER_NOT;
        for (RtlilPin pin = PIN_A; is_gate && pin <= PIN_B; pin++) {
            guint operand = net->driver->pins[pin];
            if (walk->progress[operand] == NET_OPEN)
                return refuse(walk, rtlil_net(walk->rtlil, operand),
                              "depends on itself; a loop must pass through a register");
            g_array_append_val(stack, operand);
        }
    }
    return true;
}

GArray *synchronous_cone(const VerilogText *text, const Rtlil *rtlil, const GArray *roots,
                         GString *warnings, GError **error)
{
    g_autofree guint8 *progress = g_new0(guint8, rtlil->nets->len);
    g_autoptr(GArray) open = g_array_copy((GArray *)roots);
    g_autoptr(GArray) order = g_array_new(FALSE, FALSE, sizeof(guint));
    g_autoptr(GHashTable) warned = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    ConeWalk walk = {text, rtlil, warnings, error, progress, open, order, NULL, warned};
    for (guint i = 0; i < open->len; i++)
        if (!visit(&walk, g_array_index(open, guint, i)))
            return NULL;
    guint clock = walk.clocked ? walk.clocked->pins[PIN_C] : NET_FALSE;
    if (walk.clocked && progress[clock] != NET_UNSEEN) {
        refuse(&walk, rtlil_net(rtlil, clock),
               "is the clock, so a property cannot read it; each of its edges is one step");
        return NULL;
    }
    if (walk.clocked && g_str_equal(walk.clocked->type, "$_DFF_N_"))
        source_warning(text->source, edge_place(&walk, walk.clocked), warnings,
                       "the shield steps on the rising edge of its port 'clock', so give it this "
                       "clock inverted");
    return g_steal_pointer(&order);
}
