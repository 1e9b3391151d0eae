#include "cor-error.h"

typedef struct
{
  char *file;
  guint line;
  guint column;
  char *missing_url;
} CorErrorPrivate;

static void
cor_error_private_init (CorErrorPrivate *priv)
{
  *priv = (CorErrorPrivate){ 0 };
}

static void
cor_error_private_copy (const CorErrorPrivate *source, CorErrorPrivate *copy)
{
  *copy = (CorErrorPrivate){ g_strdup (source->file), source->line, source->column,
                             g_strdup (source->missing_url) };
}

static void
cor_error_private_clear (CorErrorPrivate *priv)
{
  g_free (priv->file);
  g_free (priv->missing_url);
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

void
cor_error_set_missing_url (GError *error, const char *url)
{
  CorErrorPrivate *priv = cor_error_get_private (error);

  g_free (priv->missing_url);
  priv->missing_url = g_strdup (url);
}

const char *
cor_error_get_missing_url (const GError *error)
{
  return error->domain == COR_ERROR ? cor_error_get_private (error)->missing_url : NULL;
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
