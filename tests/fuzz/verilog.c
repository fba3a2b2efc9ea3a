/* All that is read of a Verilog monitor, without running Yosys: the one input is taken as the
 * user's text, as Yosys's log and as its netlist, each of which passes over the others' lines. */
#include "fuzz.h"
#include "readers/verilog/compile.h"
#include "readers/verilog/messages.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    dd_begin();
    g_autoptr(Source) source = source_new("input", bytes, size, NULL);
    if (!source || source->is_binary)
        return 0;
    g_autoptr(MonitorBuilder) builder = monitor_builder_new();
    g_autoptr(GString) warnings = g_string_new(NULL);
    Reading reading = {
        .builder = builder,
        .warnings = warnings,
        .ignore_liveness = size % 2 == 0,
        .outs = (const char *const[]){"g", NULL},
    };
    g_autoptr(VerilogText) text = verilog_text_new(source);
    g_autoptr(GError) logged = NULL;
    if (!relay_yosys_log(text, source->text, warnings, &logged))
        check_refusal(logged);
    g_autoptr(Rtlil) rtlil = parse_rtlil(source->text);
    g_autoptr(GError) error = NULL;
    if (rtlil && !read_netlist(&reading, text, rtlil, &error))
        check_refusal(error);
    else
        monitor_free(monitor_finish(builder));
    g_assert_true(g_utf8_validate(warnings->str, -1, NULL));
    return 0;
}
