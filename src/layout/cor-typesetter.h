#pragma once

#include <pango/pango.h>

G_BEGIN_DECLS

typedef enum
{
  COR_FONT_NAME,    /* of a node */
  COR_FONT_LABEL,   /* of an edge or a stub */
  COR_FONT_NUMBER,  /* in a badge or on a lit edge, and a rule id */
  COR_FONT_CAPTION, /* like a label, but always on one line */
  COR_FONT_N_ROLES,
} CorFontRole;

typedef struct
{
  PangoLayout *layout;
  double x; /* where the text starts within its layout */
  double width;
  double height;
} CorText;

/* Breaks and shapes text, in the same way for measuring and for drawing at any zoom. It belongs to
 * the thread that made it. */
typedef struct _CorTypesetter CorTypesetter;

/* @font is a Pango description, or NULL for the default. */
CorTypesetter *cor_typesetter_new (const char *font);
void cor_typesetter_free (CorTypesetter *self);

const char *cor_typesetter_get_font (const CorTypesetter *self);

/* The result lasts until cor_typesetter_trim(). */
const CorText *cor_typesetter_set (CorTypesetter *self, CorFontRole role, const char *string);

/* Forgets all text, if there is far more than one scene would have. */
void cor_typesetter_trim (CorTypesetter *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorTypesetter, cor_typesetter_free)

G_END_DECLS
