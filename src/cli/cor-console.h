#pragma once

#include "cor-error.h"
#include "cor-progress.h"

#include <gio/gio.h>

G_BEGIN_DECLS

/* Standard error. Any thread may call these. */

/* Writes "FILE:LINE:COLUMN: error: MESSAGE", with the program's name where there is no file. */
void cor_console_error (CorPosition position, const char *format, ...) G_GNUC_PRINTF (2, 3);
void cor_console_warn (CorPosition position, const char *format, ...) G_GNUC_PRINTF (2, 3);
void cor_console_note (CorPosition position, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* Starts a thread that shows @progress if standard error is a terminal, and that cancels
 * @cancellable after @timeout seconds unless that is 0. Work that cannot be cancelled, such as
 * waiting for standard input, is ended soon after by leaving the program with status 3. */
void cor_console_start_watch (const CorProgress *progress,
                              GCancellable *cancellable,
                              double timeout);
void cor_console_stop_watch (void);

/* Erases the progress line for good, before results go to the same terminal. */
void cor_console_end_progress (void);

void cor_console_report_timeout (void);

G_END_DECLS
