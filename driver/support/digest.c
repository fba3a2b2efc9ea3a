#include "support/digest.h"

#include <fcntl.h>
#include <unistd.h>

enum {
    CHUNK_BYTES = 1 << 16
};

void digest_text(GChecksum *digest, const char *text)
{
    g_checksum_update(digest, (const guchar *)text, (gssize)strlen(text) + 1);
}

char *digest_of_file(const char *path)
{
    int file = open(path, O_RDONLY | O_CLOEXEC);
    if (file < 0)
        return NULL;
    g_autoptr(GChecksum) digest = g_checksum_new(G_CHECKSUM_SHA256);
    g_autofree guchar *chunk = g_malloc(CHUNK_BYTES);
    ssize_t count = 0;
    while ((count = read(file, chunk, CHUNK_BYTES)) > 0)
        g_checksum_update(digest, chunk, count);
    close(file);
    return count == 0 ? g_strdup(g_checksum_get_string(digest)) : NULL;
}
