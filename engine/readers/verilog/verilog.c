/* A Verilog or SystemVerilog monitor: its input ports are the signals, its assertions the
 * properties, and its assumptions release them. */
#include "readers/directions.h"
#include "readers/verilog/checks.h"
#include "readers/verilog/compile.h"
#include "readers/verilog/cone.h"
#include "readers/verilog/properties.h"
#include "support/file.h"
#include "support/limits.h"

typedef struct {
    Reading *reading;
    const VerilogText *text;
    Rtlil *rtlil;
    GArray *inputs;     /* guint: the signals' nets */
    GPtrArray *signals; /* DeclaredSignal */
    bool has_output;
    GError **error;
} VerilogReader;

static int by_port(const void *a, const void *b)
{
    return (int)(*(const RtlilWire *const *)a)->port - (int)(*(const RtlilWire *const *)b)->port;
}

static bool declare_port(VerilogReader *reader, const RtlilWire *wire, gsize offset)
{
    if (wire->is_renumbered && wire->width > 1)
        source_warning(reader->text->source, offset, reader->reading->warnings,
                       "the shield numbers the bits of '%s' as [%u:0]", wire->name + 1,
                       wire->width - 1);
    for (guint i = 0; i < wire->width; i++) {
        g_autofree char *name = rtlil_bit_name(wire, i);
        DeclaredSignal *signal = declare_by_lists(reader->reading, name, true, reader->text->source,
                                                  offset, reader->error);
        if (!signal)
            return false;
        if (g_ptr_array_find(reader->signals, signal, NULL))
            return source_error(reader->text->source, offset, reader->error,
                                "two ports have a bit called '%s'", name);
        guint net = rtlil_root(reader->rtlil, wire->first_net + i);
        g_array_append_val(reader->inputs, net);
        g_ptr_array_add(reader->signals, signal);
        reader->has_output |= signal->is_output;
    }
    return true;
}

static bool declare_ports(VerilogReader *reader, const GArray *cone)
{
    Rtlil *rtlil = reader->rtlil;
    g_autofree bool *is_read = g_new0(bool, rtlil->nets->len);
    g_autofree bool *is_clock = g_new0(bool, rtlil->nets->len);
    for (guint i = 0; i < cone->len; i++)
        is_read[g_array_index(cone, guint, i)] = true;
    for (guint i = 0; i < rtlil->cells->len; i++)
        is_clock[((const RtlilCell *)rtlil->cells->pdata[i])->pins[PIN_C]] = true;
    g_ptr_array_sort(rtlil->wires, by_port);
    for (guint i = 0; i < rtlil->wires->len; i++) {
        const RtlilWire *wire = rtlil->wires->pdata[i];
        if (!wire->is_input)
            continue;
        const char *name = wire->name + 1;
        gsize offset = verilog_name_place(reader->text, wire->src, name);
        bool is_idle = wire->width == 1 && !is_read[wire->first_net];
        bool is_named = is_listed(reader->reading, name);
        if (is_idle && is_clock[wire->first_net] && is_named)
            return source_error(
                reader->text->source, offset, reader->error,
                "'%s' is the clock, and so no signal; leave it out of --ins and --outs", name);
        if (is_idle && !is_named && (is_clock[wire->first_net] || sounds_like_clock(name)))
            continue;
        if (!declare_port(reader, wire, offset))
            return false;
    }
    return reader->has_output || has_direction_lists(reader->reading) ||
           file_error(reader->text->source->name, reader->error,
                      "nothing says which ports the design drives; list them with --outs, or call "
                      "them " OUTPUT_PREFIX "NAME");
}

bool read_netlist(Reading *reading, const VerilogText *text, Rtlil *rtlil, GError **error)
{
    g_autoptr(GArray) checks = find_checks(reading, text, rtlil, error);
    g_autoptr(GArray) roots = checks ? check_roots(checks) : NULL;
    g_autoptr(GArray) cone =
        roots ? synchronous_cone(text, rtlil, roots, reading->warnings, error) : NULL;
    g_autoptr(GArray) inputs = g_array_new(FALSE, FALSE, sizeof(guint));
    g_autoptr(GPtrArray) signals = g_ptr_array_new();
    VerilogReader reader = {reading, text, rtlil, inputs, signals, false, error};
    if (!cone || !declare_ports(&reader, cone))
        return false;
    g_autoptr(Aig) circuit = checks_circuit(rtlil, cone, inputs, checks);
    if (circuit->latches->len > MAX_SPECIFICATION_LATCHES)
        return file_error(text->source->name, error, "more bits of registers than the limit of %d",
                          MAX_SPECIFICATION_LATCHES);
    add_checks(reading, text->source, circuit, signals, checks);
    return true;
}

bool read_verilog(Reading *reading, const Source *source, GError **error)
{
    g_autoptr(VerilogText) text = verilog_text_new(source);
    g_autoptr(Rtlil) rtlil = compile_verilog(reading, text, error);
    return rtlil && read_netlist(reading, text, rtlil, error);
}
