#include "config.h"

#include "cor-dot.h"
#include "cor-pen.h"
#include "cor-picture.h"
#include "cor-sheet.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n-lib.h>

#define DEFAULT_PNG_SCALE 1.5
#define MAX_PNG_SIDE 32000.
#define MAX_PNG_PIXELS 64e6

/* The side of the largest page that PDF readers must open, in points. */
#define MAX_PDF_SIDE 14400.

gboolean
cor_picture_format_from_name (const char *name, CorPictureFormat *format)
{
  static const char *const names[] = { "svg", "png", "pdf", "dot", "gv" };
  const char *dot = strrchr (name, '.');

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    if (g_ascii_strcasecmp (dot != NULL ? dot + 1 : name, names[i]) == 0)
      {
        *format = MIN (i, COR_PICTURE_DOT);
        return TRUE;
      }
  return FALSE;
}

static cairo_status_t
append_bytes (void *out, const unsigned char *data, unsigned int length)
{
  g_string_append_len (out, (const char *) data, length);
  return CAIRO_STATUS_SUCCESS;
}

static cairo_status_t
draw_on (cairo_surface_t *surface, const CorSheet *sheet, double scale)
{
  cairo_t *cr = cairo_create (surface);
  cairo_status_t status;

  cairo_scale (cr, scale, scale);
  cor_sheet_draw (sheet, cr);
  status = cairo_status (cr);
  cairo_destroy (cr);
  return status;
}

static cairo_status_t
append_png (GString *out, const CorSheet *sheet, double wanted_scale)
{
  double scale = MIN (MIN (wanted_scale > 0 ? wanted_scale : DEFAULT_PNG_SCALE,
                           MAX_PNG_SIDE / MAX (sheet->width, sheet->height)),
                      sqrt (MAX_PNG_PIXELS / (sheet->width * sheet->height)));
  cairo_surface_t *surface = cairo_image_surface_create (
      CAIRO_FORMAT_RGB24, ceil (sheet->width * scale), ceil (sheet->height * scale));
  cairo_status_t status = draw_on (surface, sheet, scale);

  if (status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_write_to_png_stream (surface, append_bytes, out);
  cairo_surface_destroy (surface);
  return status;
}

static cairo_status_t
append_pdf (GString *out, const CorSheet *sheet)
{
  double scale = MIN (0.75, MAX_PDF_SIDE / MAX (sheet->width, sheet->height));
  cairo_surface_t *surface = cairo_pdf_surface_create_for_stream (
      append_bytes, out, sheet->width * scale, sheet->height * scale);
  cairo_status_t status;

  /* The same input gives the same bytes. */
  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_CREATE_DATE, "2000-01-01T00:00:00Z");
  status = draw_on (surface, sheet, scale);
  cairo_surface_destroy (surface);
  return status;
}

static void
append_number (GString *out, const char *name, double value)
{
  char number[G_ASCII_DTOSTR_BUF_SIZE];

  g_string_append_printf (out, " %s=\"%s\"", name,
                          g_ascii_formatd (number, sizeof number, "%.2f", value));
}

/* XML has no way to write these two characters. */
static char *
escape_for_xml (const char *text, int length)
{
  g_autoptr (GString) clean = g_string_new_len (text, length);

  g_string_replace (clean, "\xef\xbf\xbe", "\xef\xbf\xbd", 0);
  g_string_replace (clean, "\xef\xbf\xbf", "\xef\xbf\xbd", 0);
  return g_markup_escape_text (g_strchomp (clean->str), -1);
}

/* Each line is anchored at its middle, so that it stays centred in a viewer's own font. */
static void
append_svg_text (PangoLayout *layout, CorPoint origin, CorColour colour, gpointer out)
{
  const PangoFontDescription *font = pango_layout_get_font_description (layout);
  const char *family = pango_font_description_get_family (font);
  g_autofree char *escaped_family = g_markup_escape_text (family != NULL ? family : "Sans", -1);
  PangoLayoutIter *iter = pango_layout_get_iter (layout);

  do
    {
      const PangoLayoutLine *line = pango_layout_iter_get_line_readonly (iter);
      g_autofree char *text =
          escape_for_xml (pango_layout_get_text (layout) + line->start_index, line->length);
      PangoRectangle extents;

      if (*text == '\0')
        continue;
      pango_layout_iter_get_line_extents (iter, NULL, &extents);
      g_string_append (out, "<text text-anchor=\"middle\"");
      append_number (out, "x", origin.x + pango_units_to_double (extents.x + extents.width / 2));
      append_number (out, "y",
                     origin.y + pango_units_to_double (pango_layout_iter_get_baseline (iter)));
      append_number (out, "font-size",
                     pango_units_to_double (pango_font_description_get_size (font)));
      g_string_append_printf (
          out, " font-family=\"%s, sans-serif\" font-weight=\"%d\" fill=\"#%06x\">%s</text>\n",
          escaped_family, pango_font_description_get_weight (font), colour, text);
    }
  while (pango_layout_iter_next_line (iter));
  pango_layout_iter_free (iter);
}

/* Cairo would turn text into outlines, so it gets only the shapes. */
static cairo_status_t
append_svg (GString *out, const CorSheet *sheet)
{
  g_autoptr (GString) texts = g_string_new (NULL);
  cairo_surface_t *surface =
      cairo_svg_surface_create_for_stream (append_bytes, out, sheet->width, sheet->height);
  cairo_status_t status;
  const char *end;

  cairo_svg_surface_set_document_unit (surface, CAIRO_SVG_UNIT_PX);
  cor_painter_divert_text (sheet->painter, append_svg_text, texts);
  status = draw_on (surface, sheet, 1);
  cairo_surface_destroy (surface);

  end = g_strrstr (out->str, "</svg>");
  if (end != NULL)
    g_string_insert (out, end - out->str, texts->str);
  return status;
}

gboolean
cor_picture_write (CorScene *scene,
                   const CorSceneState *state,
                   const CorPictureOptions *options,
                   GOutputStream *stream,
                   GCancellable *cancellable,
                   GError **error)
{
  g_autoptr (CorPainter) painter = cor_painter_new (options->theme);
  g_autoptr (GString) out = g_string_new (NULL);
  CorSheet sheet = { painter, scene, state, !options->without_legend };
  cairo_status_t status = CAIRO_STATUS_SUCCESS;

  cor_sheet_measure (&sheet);
  if (options->format == COR_PICTURE_SVG)
    status = append_svg (out, &sheet);
  else if (options->format == COR_PICTURE_PNG)
    status = append_png (out, &sheet, options->scale);
  else if (options->format == COR_PICTURE_PDF)
    status = append_pdf (out, &sheet);
  else
    cor_append_dot (out, scene, state, cor_palette_get (options->theme));

  if (status != CAIRO_STATUS_SUCCESS)
    {
      g_set_error (error, G_IO_ERROR, G_IO_ERROR_FAILED, _ ("Cannot draw the picture: %s"),
                   cairo_status_to_string (status));
      return FALSE;
    }
  return g_output_stream_write_all (stream, out->str, out->len, NULL, cancellable, error);
}
