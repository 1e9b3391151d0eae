#pragma once

#include "cor-painter.h"

G_BEGIN_DECLS

typedef enum
{
  COR_PICTURE_SVG,
  COR_PICTURE_PNG,
  COR_PICTURE_PDF,
  COR_PICTURE_DOT,
} CorPictureFormat;

typedef struct
{
  CorPictureFormat format;
  CorTheme theme;
  double scale; /* of a PNG: pixels for each scene unit, or 0 for the default */
  gboolean without_legend;
} CorPictureOptions;

/* Finds the format that a name such as "svg" or "hospital.SVG" ends in. */
gboolean cor_picture_format_from_name (const char *name, CorPictureFormat *format);

/* Writes @scene as @state (which may be NULL) shows it. Text stays text, except in a PNG. Any
 * thread may call it. */
gboolean cor_picture_write (CorScene *scene,
                            const CorSceneState *state,
                            const CorPictureOptions *options,
                            GOutputStream *stream,
                            GCancellable *cancellable,
                            GError **error);

G_END_DECLS
