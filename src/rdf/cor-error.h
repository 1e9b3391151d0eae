#pragma once

#include <glib.h>

G_BEGIN_DECLS

#define COR_ERROR (cor_error_quark ())

typedef enum
{
  COR_ERROR_INPUT, /* a file, a triple or an option is wrong */
  COR_ERROR_LIMIT, /* stopped at a stated limit before the answer was known */
} CorError;

/* A place in a file. Lines and columns count from 1, and are 0 where unknown. */
typedef struct
{
  const char *file;
  guint line;
  guint column;
} CorPosition;

GQuark cor_error_quark (void);

/* Like g_set_error(), with a position that the message need not repeat. */
void cor_set_error_at (GError **error, CorError code, CorPosition position, const char *format, ...)
    G_GNUC_PRINTF (4, 5);

/* The position of @error, which may be of any domain. Its file is NULL if it has none. */
CorPosition cor_error_get_position (const GError *error);

/* Notes that @error, a COR_ERROR, arose because the document at @url was not to be had. */
void cor_error_set_missing_url (GError *error, const char *url);

/* That URL, or NULL. @error may be of any domain. */
const char *cor_error_get_missing_url (const GError *error);

/* "FILE:LINE:COLUMN", as far as it is known. NULL without a file. */
char *cor_position_to_string (CorPosition position);

G_END_DECLS
