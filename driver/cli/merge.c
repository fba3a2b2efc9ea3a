#include "cli/commands.h"
#include "dispatch/closing_words.h"
#include "merge/remarks.h"
#include "support/plain_text.h"

#include <signal.h>
#include <stdio.h>

static void tell(const Merge *merge)
{
    for (guint i = 0; i < merge->warnings->len; i++) {
        g_autofree char *text = plain_text(merge->warnings->pdata[i]);
        fprintf(stderr, "%s\n", text);
    }
    print_merge_closing(merge->store, merge->joined.overlaps);
}

int merge_command(const Command *command, char **words)
{
    static const Option options[] = {
        {"output", 'o', "DIR", "the result folder: new, empty, or one to add to"},
        HELP_OPTION,
        {0},
    };
    g_autoptr(GError) error = NULL;
    g_autoptr(Arguments) arguments = command_parse(command, words, options, &error);
    const char *output = arguments ? option_value(arguments, "output") : NULL;
    if (arguments && (!output || !*output))
        command_misused(command, &error, "name the result folder with -o");
    signal(SIGXFSZ, SIG_IGN); /* a write past `ulimit -f` then fails like any other */
    g_auto(Merge) merge = {0};
    if (!arguments || error || !merge_prepare(&merge, arguments->operands, output, &error))
        return command_refuse(error);
    if (!merge_write(&merge, &error)) {
        fprintf(stderr, "%s\nshieldbench: the same command completes the merge\n", error->message);
        return EXIT_INTERRUPTED;
    }
    remark_on_merge(&merge);
    tell(&merge);
    return EXIT_SUCCESS;
}
