#pragma once

#include "cor-document.h"
#include "cor-watcher.h"

G_BEGIN_DECLS

struct _CorDocument
{
  GObject parent_instance;

  CorSources sources;
  CorRecipe recipe;
  GArray *undo_stack; /* earlier recipes, of which only the what-if counts */

  CorGraph *graph; /* the last one read, which may be newer than the snapshot's */
  CorSnapshot *snapshot;
  CorDiff *changes;
  GError *load_error;
  GError *reasoning_error;

  CorActivity *activity;
  CorWatcher *watcher;
  CorJob *loading;
  CorJob *reasoning;
  CorJob *previewing;
  CorJob *comparing;
  guint preview_source;
};

/* cor-document-jobs.c: files → graph → snapshot → changes. */
void cor_document_init_jobs (CorDocument *self);
void cor_document_drop_jobs (CorDocument *self);
void cor_document_free_jobs (CorDocument *self);
void cor_document_start_loading (CorDocument *self);
void cor_document_start_reasoning (CorDocument *self);

G_END_DECLS
