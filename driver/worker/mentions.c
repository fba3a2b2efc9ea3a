#include "worker/mentions.h"

#include <limits.h>
#include <unistd.h>

#define BLANKS " \t\n"

typedef struct {
    const Program *program;
    GArray *mentions;
} MentionSearch;

/* Moves past the ./ and ../ that the name starts with, and counts the latter. */
static guint skip_dots(const char **name)
{
    guint levels = 0;
    while (g_str_has_prefix(*name, "./") || g_str_has_prefix(*name, "../")) {
        levels += (*name)[1] == '.';
        *name = strchr(*name, '/');
        *name += strspn(*name, "/");
    }
    return levels;
}

guint levels_up(const char *name)
{
    return skip_dots(&name);
}

char *path_beside(const Program *program, const char *name)
{
    return g_strconcat(g_path_is_absolute(name) ? "" : program->folder, name, NULL);
}

/* The folders around the job's are no things to bring into it, and the circuit is the job's own. */
static bool may_bring(const char *name)
{
    const char *rest = name;
    bool is_here = skip_dots(&rest) == 0;
    g_auto(GStrv) parts = g_strsplit(rest, "/", -1);
    return *rest && !g_str_equal(rest, ".") && !g_strv_contains((const char *const *)parts, "..") &&
           !(is_here && (g_str_equal(rest, CIRCUIT_NAME) || access(rest, F_OK) == 0));
}

static void add_mention(MentionSearch *search, const char *name, bool is_shared)
{
    for (guint i = 0; i < search->mentions->len; i++)
        if (g_str_equal(g_array_index(search->mentions, Mention, i).name, name))
            return;
    g_array_append_vals(search->mentions, &(Mention){g_strdup(name), is_shared}, 1);
}

/* A name that is not there, such as a pattern or an output, still mentions its folder. In a
 * `script`, a bare word is rarely meant as a folder, and nothing is shared. */
static void try_name(MentionSearch *search, const char *text, bool is_in_script)
{
    if (strlen(text) >= PATH_MAX)
        return;
    bool is_absolute = g_path_is_absolute(text);
    bool has_slash = strchr(text, '/');
    g_autofree char *name = g_strdup(text);
    for (size_t end = strlen(name); end > 1 && name[end - 1] == '/';)
        name[--end] = '\0';
    if (is_absolute ? is_in_script : !may_bring(name))
        return;
    g_autofree char *path = path_beside(search->program, name);
    bool is_pointed_at = g_str_has_prefix(name, "./") || g_str_has_prefix(name, "../");
    if (g_file_test(path, G_FILE_TEST_IS_REGULAR) ||
        (g_file_test(path, G_FILE_TEST_IS_DIR) && !is_absolute && (has_slash || !is_in_script))) {
        add_mention(search, name, is_absolute || (is_pointed_at && !is_in_script));
    } else if (!is_absolute && strchr(name, '/')) {
        strrchr(name, '/')[1] = '\0';
        try_name(search, name, is_in_script);
    }
}

static void try_word(MentionSearch *search, const char *word, bool is_in_script)
{
    try_name(search, word, is_in_script);
    if (word[0] == '@')
        try_name(search, word + 1, is_in_script);
    if (word[0] == '-' && g_ascii_isalpha(word[1]))
        try_name(search, word + 2, is_in_script);
}

/* A name may be the whole argument, an option's value, an item of a list or a word of a script. */
static void search_argument(MentionSearch *search, const char *argument)
{
    bool is_script = strpbrk(argument, BLANKS);
    const char *equals = strchr(argument, '=');
    try_word(search, argument, false);
    if (equals && strcspn(argument, BLANKS) > (size_t)(equals - argument))
        try_name(search, equals + 1, false);
    g_auto(GStrv) quoted = g_strsplit_set(argument, "'\"", -1);
    for (char **part = quoted; *part && quoted[1]; part++)
        try_name(search, *part, true);
    g_auto(GStrv) words = g_strsplit_set(argument, BLANKS "=,:;|&<>()`'\"", -1);
    for (char **word = words; *word && words[1]; word++)
        try_word(search, *word, is_script);
}

static int by_place(gconstpointer a, gconstpointer b)
{
    const char *first = ((const Mention *)a)->name;
    const char *second = ((const Mention *)b)->name;
    skip_dots(&first);
    skip_dots(&second);
    return strcmp(first, second);
}

static void clear_mention(void *mention)
{
    g_free(((Mention *)mention)->name);
}

GArray *find_mentions(const Program *program, const FilledCommand *command)
{
    MentionSearch search = {program, g_array_new(FALSE, FALSE, sizeof(Mention))};
    g_array_set_clear_func(search.mentions, clear_mention);
    for (const char *const *name = program->listed; *name; name++)
        try_name(&search, *name, false);
    for (guint i = 0; i < search.mentions->len; i++)
        g_array_index(search.mentions, Mention, i).is_shared = true;
    for (char **argument = command->arguments + 1; *argument; argument++)
        if (!pair_value(program->files, *argument))
            search_argument(&search, *argument);
    for (char **variable = command->variables; *variable; variable++)
        search_argument(&search, strchr(*variable, '=') + 1);
    g_array_sort(search.mentions, by_place);
    return search.mentions;
}
