#include "readers/verilog/checks.h"

#include <string.h>

#include "readers/verilog/cone.h"
#include "support/file.h"

#define CHECK_PATTERN "(?i)`?\\w*(assert|assume|restrict)"

static bool is_delayed(const Rtlil *rtlil, const RtlilCell *cell)
{
    const RtlilNet *guard = rtlil_net(rtlil, cell->pins[PIN_EN]);
    const RtlilNet *condition = rtlil_net(rtlil, cell->pins[PIN_A]);
    return driver_kind(guard) == DRIVER_REGISTER && guard->initial != '1' &&
           (!condition->wire || driver_kind(condition) == DRIVER_REGISTER);
}

static bool drop_liveness(const Reading *reading, const VerilogText *text, const RtlilCell *cell,
                          GError **error)
{
    gsize offset = verilog_place(text, cell->src, CHECK_PATTERN);
    if (g_str_equal(cell->type, "$live") && !reading->ignore_liveness)
        return source_error(text->source, offset, error,
                            "no shield can enforce 'eventually'; count the steps and assert a "
                            "bound, or drop it with --ignore-liveness");
    source_warning(text->source, offset, reading->warnings,
                   "this is about liveness, and is dropped");
    return true;
}

static bool add_flag(const VerilogText *text, Rtlil *rtlil, GArray *checks, GError **error)
{
    guint bits = 0;
    for (guint i = 0; i < rtlil->wires->len; i++) {
        const RtlilWire *wire = rtlil->wires->pdata[i];
        if (!wire->port || wire->is_input || wire->width == 0)
            continue;
        VerilogCheck flag = {.offset = verilog_name_place(text, wire->src, wire->name + 1),
                             .is_flag = true,
                             .guard = rtlil_root(rtlil, wire->first_net),
                             .condition = NET_FALSE};
        g_array_append_val(checks, flag);
        bits += wire->width;
    }
    return bits == 1 ||
           file_error(text->source->name, error,
                      "no 'assert' is in force under these parameters, and %u bits of output are "
                      "not the single one-bit port that would flag a violation; assert what the "
                      "design must do, and assume what the environment does",
                      bits);
}

static void check_clear(gpointer data)
{
    VerilogCheck *check = data;
    g_free(check->name.instance);
    g_free(check->name.label);
}

/* The instances of one statement come in the order of their numbers. */
static int by_offset(const void *a, const void *b)
{
    const VerilogCheck *first = a;
    const VerilogCheck *second = b;
    if (first->offset == second->offset && first->name.instance && second->name.instance)
        return strverscmp(first->name.instance, second->name.instance);
    return (first->offset > second->offset) - (first->offset < second->offset);
}

GArray *find_checks(const Reading *reading, const VerilogText *text, Rtlil *rtlil, GError **error)
{
    g_autoptr(GArray) checks = g_array_new(FALSE, FALSE, sizeof(VerilogCheck));
    g_array_set_clear_func(checks, check_clear);
    bool has_assertion = false;
    for (guint i = 0; i < rtlil->cells->len; i++) {
        const RtlilCell *cell = rtlil->cells->pdata[i];
        if ((g_str_equal(cell->type, "$live") || g_str_equal(cell->type, "$fair")) &&
            !drop_liveness(reading, text, cell, error))
            return NULL;
        if (g_str_equal(cell->type, "$check")) {
            source_error(text->source, verilog_place(text, cell->src, CHECK_PATTERN), error,
                         "this version of Yosys did not turn this statement into gates");
            return NULL;
        }
        has_assertion |= g_str_equal(cell->type, "$assert") || g_str_equal(cell->type, "$live");
        if (!g_str_equal(cell->type, "$assert") && !g_str_equal(cell->type, "$assume"))
            continue;
        VerilogCheck check = {
            .offset = verilog_place(text, cell->src, CHECK_PATTERN),
            .is_assumption = g_str_equal(cell->type, "$assume"),
            .is_delayed = is_delayed(rtlil, cell),
            .is_clocked = cell->is_clocked,
            .condition = cell->pins[PIN_A],
            .guard = cell->pins[PIN_EN],
        };
        if (!check.is_assumption)
            check.name = statement_name(rtlil, cell);
        g_array_append_val(checks, check);
    }
    if (!has_assertion && !add_flag(text, rtlil, checks, error))
        return NULL;
    g_array_sort(checks, by_offset);
    return g_steal_pointer(&checks);
}

GArray *check_roots(const GArray *checks)
{
    GArray *roots = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = 0; i < checks->len; i++) {
        g_array_append_val(roots, check_at(checks, i).guard);
        g_array_append_val(roots, check_at(checks, i).condition);
    }
    return roots;
}

static GArray *latches_among(const Rtlil *rtlil, const GArray *cone)
{
    GArray *latches = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = 0; i < cone->len; i++) {
        DriverKind kind = driver_kind(rtlil_net(rtlil, g_array_index(cone, guint, i)));
        if (kind == DRIVER_REGISTER || kind == DRIVER_FIRST_STEP)
            g_array_append_val(latches, g_array_index(cone, guint, i));
    }
    return latches;
}

/* The next value of a latch or a constant. The latch of DRIVER_FIRST_STEP has no pin D, and so gets
 * false. */
static Lit next_value(const Rtlil *rtlil, const Lit *lits, guint number)
{
    const RtlilCell *driver = rtlil_net(rtlil, number)->driver;
    return lits[driver ? driver->pins[PIN_D] : number];
}

static void add_gates(Aig *aig, const Rtlil *rtlil, const GArray *cone, Lit *lits)
{
    for (guint i = 0; i < cone->len; i++) {
        guint number = g_array_index(cone, guint, i);
        const RtlilNet *net = rtlil_net(rtlil, number);
        if (driver_kind(net) == DRIVER_NOT)
            lits[number] = lit_not(lits[net->driver->pins[PIN_A]]);
        if (driver_kind(net) == DRIVER_AND)
            lits[number] =
                aig_and(aig, lits[net->driver->pins[PIN_A]], lits[net->driver->pins[PIN_B]]);
    }
}

Aig *checks_circuit(const Rtlil *rtlil, const GArray *cone, const GArray *inputs,
                    const GArray *checks)
{
    g_autoptr(GArray) latches = latches_among(rtlil, cone);
    Aig *aig = aig_new(inputs->len, latches->len);
    g_autofree Lit *lits = g_new0(Lit, rtlil->nets->len);
    lits[NET_TRUE] = LIT_TRUE;
    for (guint i = 0; i < inputs->len; i++)
        lits[g_array_index(inputs, guint, i)] = aig_input(aig, i);
    for (guint i = 0; i < latches->len; i++)
        lits[g_array_index(latches, guint, i)] = aig_latch(aig, i);
    add_gates(aig, rtlil, cone, lits);
    for (guint i = 0; i < latches->len; i++) {
        guint number = g_array_index(latches, guint, i);
        const RtlilNet *net = rtlil_net(rtlil, number);
        aig_set_latch(aig, i, next_value(rtlil, lits, number),
                      net->initial == '1' || driver_kind(net) == DRIVER_FIRST_STEP);
        g_autofree char *name = net->wire->name[0] == '\\'
                                    ? rtlil_bit_name(net->wire, number - net->wire->first_net)
                                    : NULL;
        aig_name_latch(aig, i, name);
    }
    for (guint i = 0; i < checks->len; i++) {
        const VerilogCheck *check = &check_at(checks, i);
        Lit guard = check->is_delayed ? next_value(rtlil, lits, check->guard) : lits[check->guard];
        Lit condition =
            check->is_delayed ? next_value(rtlil, lits, check->condition) : lits[check->condition];
        aig_add_output(aig, aig_or(aig, lit_not(guard), condition), NULL);
    }
    return aig;
}
