/* Whole reads and writes at a place in an open file. Both set errno when they fail. */
#ifndef SUPPORT_DESCRIPTOR_H
#define SUPPORT_DESCRIPTOR_H

#include <stdbool.h>
#include <sys/types.h>

bool write_at(int file, const void *bytes, size_t size, off_t offset);
bool read_at(int file, void *bytes, size_t size, off_t offset);

#endif
