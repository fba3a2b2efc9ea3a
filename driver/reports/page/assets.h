/* page.css and page.js, which the build turns into these strings. */
#ifndef REPORTS_PAGE_ASSETS_H
#define REPORTS_PAGE_ASSETS_H

extern const char page_css[];
extern const char page_js[];

#endif
