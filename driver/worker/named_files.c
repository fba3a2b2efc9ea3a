#include "worker/named_files.h"

#include "support/columns.h"
#include "support/digest.h"

#include <stdint.h>
#include <sys/stat.h>

enum {
    MOST_DIGESTED_BYTES = 16 << 20
};

char *fingerprint_of(const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode))
        return g_strdup("");
    char *digest = status.st_size <= MOST_DIGESTED_BYTES ? digest_of_file(path) : NULL;
    return digest ? digest
                  : g_strdup_printf("%jd@%jd", (intmax_t)status.st_size, (intmax_t)status.st_mtime);
}

/* Every write changes this, even one of the same bytes. */
static char *stamp_of(const char *path)
{
    struct stat status = {0};
    stat(path, &status);
    return g_strdup_printf("%ju %jd %jd.%ld", (uintmax_t)status.st_ino, (intmax_t)status.st_size,
                           (intmax_t)status.st_ctim.tv_sec, status.st_ctim.tv_nsec);
}

GString *pack_named_files(const Program *program, const GArray *mentions)
{
    GString *packed = g_string_new(NULL);
    for (guint i = 0; i < mentions->len; i++) {
        const Mention *mention = &g_array_index(mentions, Mention, i);
        g_autofree char *stamp = stamp_of(mention->name);
        g_autofree char *fingerprint =
            g_strv_contains(program->listed, mention->name) ? NULL : fingerprint_of(mention->name);
        if (!fingerprint || !*fingerprint)
            continue;
        pack_text(packed, mention->name);
        pack_text(packed, stamp);
        pack_text(packed, fingerprint);
        pack_number(packed, mention->is_shared);
    }
    return packed;
}

void note_named_files(Outcome *outcome, const Program *program, const GString *packed)
{
    g_autoptr(GString) note = g_string_new(NULL);
    for (Unpacker unpacker = unpacker_of(packed); has_more_to_unpack(&unpacker);) {
        const char *name = unpack_text(&unpacker);
        g_autofree char *stamp = stamp_of(name);
        bool has_changed = !g_str_equal(unpack_text(&unpacker), stamp);
        const char *fingerprint = unpack_text(&unpacker);
        bool is_shared = unpack_number(&unpacker) != 0;
        g_autofree char *path = path_beside(program, name);
        const char *planned = pair_value(program->data_files, path);
        /* The name stays true when the configuration is moved with its files. */
        name += g_str_has_prefix(name, program->folder) ? strlen(program->folder) : 0;
        if ((has_changed && is_shared) || (planned && strlen(planned) == strlen(fingerprint) &&
                                           !g_str_equal(planned, fingerprint)))
            g_string_append_printf(outcome->warnings,
                                   "%s: warning: this file changed during the run, and all jobs "
                                   "share it; if it is no output, list it under 'files'\n",
                                   name);
        g_autofree char *escaped = g_strescape(name, NULL);
        g_string_append_printf(note, "%s %s\n", has_changed ? WRITTEN : fingerprint, escaped);
    }
    row_set(&outcome->row, NOTE_NAMED, "%s", note->str);
}

GStrv parse_named_files(const char *note)
{
    g_autoptr(GStrvBuilder) parts = g_strv_builder_new();
    g_auto(GStrv) lines = g_strsplit(note, "\n", -1);
    for (char **line = lines; *line && strchr(*line, ' '); line++) {
        char *space = strchr(*line, ' ');
        *space = '\0';
        g_autofree char *name = g_strcompress(space + 1);
        g_strv_builder_add(parts, *line);
        g_strv_builder_add(parts, name);
    }
    return g_strv_builder_end(parts);
}
