#include "cor-error.h"

typedef struct
{
  char *file;
  guint line;
  guint column;
} CorErrorPrivate;

static void
cor_error_private_init (CorErrorPrivate *priv)
{
  *priv = (CorErrorPrivate){ 0 };
}

static void
cor_error_private_copy (const CorErrorPrivate *source, CorErrorPrivate *copy)
{
  *copy = (CorErrorPrivate){ g_strdup (source->file), source->line, source->column };
}

static void
cor_error_private_clear (CorErrorPrivate *priv)
{
  g_free (priv->file);
}

G_DEFINE_EXTENDED_ERROR (CorError, cor_error)

void
cor_set_error_at (GError **error, CorError code, CorPosition position, const char *format, ...)
{
  GError *created;
  va_list arguments;

  va_start (arguments, format);
  created = g_error_new_valist (COR_ERROR, code, format, arguments);
  va_end (arguments);

  *cor_error_get_private (created) =
      (CorErrorPrivate){ g_strdup (position.file), position.line, position.column };
  g_propagate_error (error, created);
}

CorPosition
cor_error_get_position (const GError *error)
{
  const CorErrorPrivate *priv;

  if (error->domain != COR_ERROR)
    return (CorPosition){ 0 };

  priv = cor_error_get_private (error);
  return (CorPosition){ priv->file, priv->line, priv->column };
}

char *
cor_position_to_string (CorPosition position)
{
  if (position.file == NULL || position.line == 0)
    return g_strdup (position.file);
  if (position.column == 0)
    return g_strdup_printf ("%s:%u", position.file, position.line);
  return g_strdup_printf ("%s:%u:%u", position.file, position.line, position.column);
}
