#include "cor-typesetter.h"

#include <math.h>
#include <pango/pangocairo.h>
#include <string.h>

#define DEFAULT_FONT "Cantarell, Sans 11"
#define MAX_LINES 3
#define MAX_CACHED 20000

/* In ems: text wraps between words, within an identifier, and anywhere, above these widths. */
#define WRAP_WIDTH 14
#define SEAM_WIDTH 15
#define BREAK_WIDTH 21

struct _CorTypesetter
{
  char *font;
  PangoContext *context;
  PangoFontDescription *fonts[COR_FONT_N_ROLES];
  GHashTable *texts[COR_FONT_N_ROLES];
};

static void
text_free (gpointer data)
{
  CorText *text = data;

  g_object_unref (text->layout);
  g_free (text);
}

/* Without hinting, text takes the same room at every zoom. */
static PangoContext *
create_context (void)
{
  PangoContext *context = pango_font_map_create_context (pango_cairo_font_map_get_default ());
  cairo_font_options_t *options = cairo_font_options_create ();

  cairo_font_options_set_hint_metrics (options, CAIRO_HINT_METRICS_OFF);
  cairo_font_options_set_hint_style (options, CAIRO_HINT_STYLE_NONE);
  cairo_font_options_set_antialias (options, CAIRO_ANTIALIAS_GRAY);
  pango_cairo_context_set_font_options (context, options);
  pango_context_set_round_glyph_positions (context, FALSE);
  cairo_font_options_destroy (options);
  return context;
}

static PangoFontDescription *
create_font (const char *description, CorFontRole role)
{
  static const double scales[COR_FONT_N_ROLES] = { 0.92, 0.82, 0.72, 0.82 };
  PangoFontDescription *font = pango_font_description_from_string (description);
  double size = pango_font_description_get_size (font);

  if (size <= 0)
    size = 11 * PANGO_SCALE;
  if (!pango_font_description_get_size_is_absolute (font))
    size *= 96 / 72.;
  pango_font_description_set_absolute_size (font, size * scales[role]);
  if (role == COR_FONT_NUMBER)
    pango_font_description_set_weight (font, PANGO_WEIGHT_BOLD);
  return font;
}

CorTypesetter *
cor_typesetter_new (const char *font)
{
  CorTypesetter *self = g_new0 (CorTypesetter, 1);

  self->font = g_strdup (font != NULL ? font : DEFAULT_FONT);
  self->context = create_context ();
  for (CorFontRole role = 0; role < COR_FONT_N_ROLES; role++)
    {
      self->fonts[role] = create_font (self->font, role);
      self->texts[role] = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, text_free);
    }
  return self;
}

void
cor_typesetter_free (CorTypesetter *self)
{
  for (CorFontRole role = 0; role < COR_FONT_N_ROLES; role++)
    {
      g_hash_table_unref (self->texts[role]);
      pango_font_description_free (self->fonts[role]);
    }
  g_object_unref (self->context);
  g_free (self->font);
  g_free (self);
}

const char *
cor_typesetter_get_font (const CorTypesetter *self)
{
  return self->font;
}

static int
get_width (PangoLayout *layout)
{
  int width;

  pango_layout_get_size (layout, &width, NULL);
  return width;
}

/* Where to break a name without spaces: the start of the part that is nearest to its middle. */
static gsize
find_seam (const char *name)
{
  gsize length = strlen (name), best = 0;

  for (gsize i = length / 4 + 1; i < length * 3 / 4; i++)
    if ((strchr (":_./#", name[i - 1]) != NULL ||
         (g_ascii_islower (name[i - 1]) && g_ascii_isupper (name[i]))) &&
        ABS ((gssize) (2 * i - length)) < ABS ((gssize) (2 * best - length)))
      best = i;
  return best;
}

static void
break_identifier (PangoLayout *layout, int em)
{
  g_autoptr (GString) name = g_string_new (pango_layout_get_text (layout));

  if (get_width (layout) > SEAM_WIDTH * em && strpbrk (name->str, " \n") == NULL &&
      find_seam (name->str) > 0)
    pango_layout_set_text (layout, g_string_insert_c (name, find_seam (name->str), '\n')->str, -1);
}

/* Lines of about equal length fill an ellipse best. */
static void
wrap (PangoLayout *layout, int em)
{
  int whole, n_lines, width;

  break_identifier (layout, em);
  whole = get_width (layout);
  n_lines = MIN ((whole + WRAP_WIDTH * em - 1) / (WRAP_WIDTH * em), MAX_LINES);

  if (n_lines <= 1)
    return;

  n_lines = MAX (n_lines, pango_layout_get_line_count (layout));
  for (width = whole / n_lines; width < BREAK_WIDTH * em; width += em)
    {
      pango_layout_set_width (layout, width);
      if (pango_layout_get_line_count (layout) <= n_lines && get_width (layout) < BREAK_WIDTH * em)
        return;
    }
  pango_layout_set_width (layout, BREAK_WIDTH * em);
  pango_layout_set_wrap (layout, PANGO_WRAP_WORD_CHAR);
  pango_layout_set_height (layout, -MAX_LINES);
  pango_layout_set_ellipsize (layout, PANGO_ELLIPSIZE_END);
}

const CorText *
cor_typesetter_set (CorTypesetter *self, CorFontRole role, const char *string)
{
  CorText *text = g_hash_table_lookup (self->texts[role], string);
  PangoRectangle extents;

  if (text != NULL)
    return text;

  text = g_new (CorText, 1);
  text->layout = pango_layout_new (self->context);
  pango_layout_set_font_description (text->layout, self->fonts[role]);
  pango_layout_set_alignment (text->layout, PANGO_ALIGN_CENTER);
  pango_layout_set_text (text->layout, string, -1);
  if (role != COR_FONT_CAPTION)
    wrap (text->layout, pango_font_description_get_size (self->fonts[role]));

  pango_layout_get_extents (text->layout, NULL, &extents);
  text->x = pango_units_to_double (extents.x);
  text->width = pango_units_to_double (extents.width);
  text->height = pango_units_to_double (extents.height);
  g_hash_table_insert (self->texts[role], g_strdup (string), text);
  return text;
}

void
cor_typesetter_trim (CorTypesetter *self)
{
  for (CorFontRole role = 0; role < COR_FONT_N_ROLES; role++)
    if (g_hash_table_size (self->texts[role]) > MAX_CACHED)
      g_hash_table_remove_all (self->texts[role]);
}
