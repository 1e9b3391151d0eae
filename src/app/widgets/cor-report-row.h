#pragma once

#include "cor-report.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

/* The widget for one row of a report: a GtkListBoxRow, or a paragraph. */
GtkWidget *cor_report_row_new (const CorRow *row);
GtkWidget *cor_report_paragraph_new (const CorRow *row);

G_END_DECLS
