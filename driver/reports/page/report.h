/* One HTML page about one or more studies, which needs no other file and no network. Its
 * cells link to the logs and circuits in their folders. */
#ifndef REPORTS_PAGE_REPORT_H
#define REPORTS_PAGE_REPORT_H

#include <glib.h>

typedef struct {
    char *name; /* of its files, without extension */
    char *svg;
    GString *pdf; /* or NULL */
} DrawnPlot;

typedef struct {
    GString *html;
    GArray *drawings; /* DrawnPlot: the page's plots, to be kept as files too */
    char *no_plots;   /* why some plots are missing, or NULL */
    char *no_pdf;     /* the same for their PDFs */
} Report;

/* The studies have their suites read. Their labels are lengthened until they differ. The page
 * is to be saved in `folder`. */
Report *report_new(const GPtrArray *studies, const char *folder);
void report_free(Report *report);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Report, report_free)

#endif
