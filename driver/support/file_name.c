#include "support/file_name.h"

#include <stdio.h>

enum {
    LONGEST_NAME = 120,
    DIGEST_DIGITS = 8,
};

static GString *harmless_start_of(const char *text)
{
    GString *name = g_string_new(NULL);
    for (; *text && name->len < LONGEST_NAME; text = g_utf8_next_char(text)) {
        gunichar c = g_utf8_get_char(text);
        bool is_kept = g_unichar_isalnum(c) || (name->len > 0 && strchr("+-.=", *text));
        g_string_append_unichar(name, is_kept ? c : '_');
    }
    return name;
}

char *claim_file_name(GHashTable *taken, const char *text)
{
    GString *name = harmless_start_of(text);
    size_t plain_length = name->len;
    for (guint attempt = 0; !g_hash_table_add(taken, g_utf8_casefold(name->str, -1)); attempt++) {
        g_autofree char *salted = g_strdup_printf("%u %s", attempt, text);
        g_autofree char *digest = g_compute_checksum_for_string(G_CHECKSUM_SHA256, salted, -1);
        g_string_truncate(name, plain_length);
        g_string_append_printf(name, "-%.*s", DIGEST_DIGITS, digest);
    }
    return g_string_free(name, false);
}

char *file_stem(const char *path)
{
    g_autofree char *name = g_path_get_basename(path);
    const char *dot = strrchr(name, '.');
    return g_utf8_make_valid(name, dot && dot != name ? dot - name : -1);
}

bool is_script(const char *path)
{
    static const char *const extensions[] = {".py", ".sh",  ".bash", ".pl",  ".rb",  ".js",
                                             ".jl", ".lua", ".R",    ".jar", ".tcl", NULL};
    const char *dot = strrchr(path, '.');
    if (dot && g_strv_contains(extensions, dot))
        return true;
    FILE *file = fopen(path, "re");
    bool names_interpreter = file && fgetc(file) == '#' && fgetc(file) == '!';
    if (file)
        fclose(file);
    return names_interpreter;
}
