/* The folder in which a page's plots are kept as files. */
#ifndef REPORTS_PAGE_PLOT_FILES_H
#define REPORTS_PAGE_PLOT_FILES_H

#include "reports/page/report.h"

#include <stdbool.h>

/* Makes the file's folder if need be. */
bool write_report_file(const char *path, const char *bytes, gssize size, GError **error);

/* Writes the report's plots, and removes those of an earlier page that it no longer has. Other
 * files stay, even a plot that was saved under another name. */
bool write_plot_files(const Report *report, const char *folder, GError **error);

#endif
