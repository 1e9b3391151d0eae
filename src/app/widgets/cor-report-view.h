#pragma once

#include "cor-prose-bin.h"
#include "cor-report.h"

#include <adwaita.h>

G_BEGIN_DECLS

/* Shows the sections of a report, but not its title. It emits "topic-chosen" (CorTopic *) when a
 * row that has a proof is activated. */
#define COR_TYPE_REPORT_VIEW (cor_report_view_get_type ())
G_DECLARE_FINAL_TYPE (CorReportView, cor_report_view, COR, REPORT_VIEW, CorProseBin)

/* @report may be NULL. */
void cor_report_view_set_report (CorReportView *self, CorReport *report);

G_END_DECLS
