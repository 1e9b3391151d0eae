#pragma once

#include "cor-outline.h"
#include "cor-picture.h"
#include "cor-snapshot.h"
#include "cor-triple-selection.h"
#include "cor-wording.h"
#include "cor-writer.h"

G_BEGIN_DECLS

/* One thing to write to a file. It holds all it needs, so any one thread may write it. */
typedef struct _CorExport CorExport;

typedef enum
{
  COR_EXPORT_PICTURE,
  COR_EXPORT_TRIPLES,
  COR_EXPORT_PROOF,
} CorExportKind;

typedef struct
{
  const char *name;
  const char *title;
  const char *extension;
} CorExportFormat;

/* The CorExportFormats in which things of @kind can be written. */
GArray *cor_export_list_formats (CorExportKind kind);

/* @marks is an array of CorMark, or NULL. */
CorExport *cor_export_new_picture (CorSnapshot *snapshot,
                                   CorScene *scene,
                                   CorItem selected,
                                   GArray *marks);

/* The legal ones among the triples of @kind. */
CorExport *cor_export_new_triples (CorSnapshot *snapshot, CorTripleKind kind);
CorExport *cor_export_new_proof (CorSnapshot *snapshot, CorOutline *outline, CorNotation notation);
void cor_export_free (CorExport *self);

/* @format is the name of one of its formats. */
void cor_export_set_target (CorExport *self, const char *path, const char *format);
const char *cor_export_get_path (const CorExport *self);

/* Never writes to one of the open files. If it fails, what was at the path stays whole. */
gboolean cor_export_write (CorExport *self,
                           CorProgress *progress,
                           GCancellable *cancellable,
                           GError **error);

/* What the format could not hold, or NULL. */
const char *cor_export_get_warning (const CorExport *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorExport, cor_export_free)

G_END_DECLS
