#pragma once

#include "cor-activity.h"
#include "cor-follow.h"
#include "cor-snapshot.h"
#include "cor-sources.h"

G_BEGIN_DECLS

/* The open files of one window, and how to reason over them. It reads, watches and reasons in the
 * background, and always offers the last good snapshot. Main thread only.
 *
 *   "opened"          other files are being opened, and the snapshot is gone
 *   "changed"         there is a new snapshot
 *   "status-changed"  so is the error, the recipe, or whether work is under way
 *   "reloaded"        cor_document_get_changes() knows what a reload changed
 */
#define COR_TYPE_DOCUMENT (cor_document_get_type ())
G_DECLARE_FINAL_TYPE (CorDocument, cor_document, COR, DOCUMENT, GObject)

CorDocument *cor_document_new (void);

CorActivity *cor_document_get_activity (CorDocument *self);

/* Starts afresh on these paths or URLs. */
void cor_document_open (CorDocument *self, const char *const *files, CorRegime regime);

/* Reads the files again, or takes up the reasoning where only that was cancelled. */
void cor_document_reload (CorDocument *self);

/* These change the sources, and reload. The last file cannot be removed. */
void cor_document_include_file (CorDocument *self, const char *file, gboolean is_included);
void cor_document_map (CorDocument *self, const char *url, const char *path);
void cor_document_add_search_folder (CorDocument *self, const char *path);
void cor_document_allow_fetching (CorDocument *self);

/* Whether an import or a context is missing, and a sandbox hides the folder of the file that asks
 * for it. */
gboolean cor_document_needs_folder (CorDocument *self);

/* These change the recipe, and reason again. */
void cor_document_set_regime (CorDocument *self, CorRegime regime);
void cor_document_set_datatypes (CorDocument *self, CorDatatypes datatypes);
void cor_document_set_name_style (CorDocument *self, CorNameStyle style);
void cor_document_include_graph (CorDocument *self, const char *name, gboolean is_included);

/* Makes the what-if go without these triples, or with them, as one step for Undo. */
void cor_document_switch_triples (CorDocument *self, const char *const *triples, gboolean is_on);
void cor_document_assume (CorDocument *self, const char *triple, gboolean is_assumed);
void cor_document_undo_what_if (CorDocument *self);
void cor_document_reset_what_if (CorDocument *self);
gboolean cor_document_can_undo_what_if (CorDocument *self);

const CorSources *cor_document_get_sources (CorDocument *self);
const CorRecipe *cor_document_get_recipe (CorDocument *self);

/* Each of these three may be NULL. */
CorSnapshot *cor_document_get_snapshot (CorDocument *self);
CorDiff *cor_document_get_changes (CorDocument *self);

/* Why the snapshot is missing or out of date. It may be G_IO_ERROR_CANCELLED. */
const GError *cor_document_get_error (CorDocument *self);

gboolean cor_document_is_empty (CorDocument *self);
gboolean cor_document_is_working (CorDocument *self);

G_END_DECLS
