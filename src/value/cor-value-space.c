#include "cor-value-space.h"

#include "cor-value.h"

#define ENDLESS 0
#define POWER(n) ((guint64) 1 << (n))
#define N_ZONES ((guint64) 2 * 14 * 60 + 2)

/* The value spaces cut each other into these cells: all values of a cell lie in the same
 * datatypes. So one sample of each answers every question about containment. Within a family, the
 * cells that lie in fewer datatypes come first. */
static const struct
{
  CorTerm datatype;
  const char *text;
  guint64 size;
} cells[] = {
  { COR_XSD_STRING, "two\nlines", ENDLESS },
  { COR_XSD_STRING, " padded ", ENDLESS },
  { COR_XSD_STRING, "two words", ENDLESS },
  { COR_XSD_STRING, "1st", ENDLESS },
  { COR_XSD_STRING, "a:b", ENDLESS },
  { COR_XSD_STRING, "a_b", ENDLESS },
  { COR_XSD_STRING, "en", ENDLESS },
  { COR_RDF_LANG_STRING, "text", ENDLESS },
  { COR_XSD_BOOLEAN, "false", 1 },
  { COR_XSD_BOOLEAN, "true", 1 },
  { COR_XSD_DECIMAL, "0.5", ENDLESS },
  { COR_XSD_INTEGER, "-9223372036854775809", ENDLESS },
  { COR_XSD_INTEGER, "18446744073709551616", ENDLESS },
  { COR_XSD_INTEGER, "-2147483649", POWER (63) - POWER (31) },
  { COR_XSD_INTEGER, "9223372036854775808", POWER (63) },
  { COR_XSD_INTEGER, "-32769", POWER (31) - POWER (15) },
  { COR_XSD_INTEGER, "4294967296", POWER (63) - POWER (32) },
  { COR_XSD_INTEGER, "-129", POWER (15) - POWER (7) },
  { COR_XSD_INTEGER, "2147483648", POWER (31) },
  { COR_XSD_INTEGER, "-1", POWER (7) },
  { COR_XSD_INTEGER, "65536", POWER (31) - POWER (16) },
  { COR_XSD_INTEGER, "32768", POWER (15) },
  { COR_XSD_INTEGER, "256", POWER (15) - POWER (8) },
  { COR_XSD_INTEGER, "128", POWER (7) },
  { COR_XSD_INTEGER, "1", POWER (7) - 1 },
  { COR_XSD_INTEGER, "0", 1 },
  { COR_XSD_DOUBLE, "0.5", G_MAXUINT64 - POWER (53) + 4 },
  { COR_XSD_FLOAT, "0.5", POWER (32) - POWER (24) + 3 },
  { COR_XSD_DATE, "2000-01-01", ENDLESS },
  { COR_XSD_TIME, "12:00:00", ENDLESS },
  { COR_XSD_DATE_TIME, "2000-01-01T12:00:00", ENDLESS },
  { COR_XSD_DATE_TIME, "2000-01-01T12:00:00Z", ENDLESS },
  { COR_XSD_G_YEAR, "2000", ENDLESS },
  { COR_XSD_G_MONTH, "--01", 12 * N_ZONES },
  { COR_XSD_G_DAY, "---01", 31 * N_ZONES },
  { COR_XSD_G_YEAR_MONTH, "2000-01", ENDLESS },
  { COR_XSD_G_MONTH_DAY, "--01-01", 366 * N_ZONES },
  { COR_XSD_DURATION, "P1M1D", ENDLESS },
  { COR_XSD_DURATION, "P1M", ENDLESS },
  { COR_XSD_DURATION, "P1D", ENDLESS },
  { COR_XSD_DURATION, "P0D", 1 },
  { COR_XSD_HEX_BINARY, "00", ENDLESS },
  { COR_XSD_BASE64_BINARY, "AA==", ENDLESS },
  { COR_XSD_ANY_URI, "http://example.org/", ENDLESS },
  { COR_RDF_HTML, "<br>", ENDLESS },
  { COR_RDF_XML_LITERAL, "<x/>", ENDLESS },
};

static CorTermParts
get_cell_sample (gsize cell, CorTerm datatype)
{
  return (CorTermParts){ COR_TERM_LITERAL, cells[cell].text, strlen (cells[cell].text), datatype,
                         datatype == COR_RDF_LANG_STRING ? "en" : NULL };
}

/* A bit for each cell. */
typedef guint64 CellSet;

G_STATIC_ASSERT (G_N_ELEMENTS (cells) < 64);

#define ALL_CELLS (POWER (G_N_ELEMENTS (cells)) - 1)

typedef struct
{
  CorDatatypes of_cell[G_N_ELEMENTS (cells)];
  CellSet of_datatype[COR_VOCABULARY_END];
} Layout;

static void
lay_out (Layout *layout)
{
  for (gsize i = 0; i < G_N_ELEMENTS (cells); i++)
    {
      CorTermParts sample = get_cell_sample (i, cells[i].datatype);

      /* This spares every start of the program the set-up of the XML parser. */
      if (sample.datatype == COR_RDF_XML_LITERAL)
        layout->of_cell[i] = cor_datatypes_with (COR_DATATYPES_NONE, sample.datatype);
      else
        cor_value_classify (&sample, cor_datatypes_known (), &layout->of_cell[i]);

      COR_DATATYPES_FOREACH (datatype, layout->of_cell[i])
        layout->of_datatype[datatype] |= POWER (i);
    }
}

static const Layout *
get_layout (void)
{
  static Layout layout;
  static gsize is_filled;

  if (g_once_init_enter (&is_filled))
    {
      lay_out (&layout);
      g_once_init_leave (&is_filled, 1);
    }
  return &layout;
}

static CellSet
find_common_cells (CorDatatypes datatypes)
{
  CellSet common = ALL_CELLS;

  COR_DATATYPES_FOREACH (datatype, datatypes)
    common &= get_layout ()->of_datatype[datatype];
  return common;
}

CorValueSpace
cor_value_space_intersect (CorDatatypes datatypes)
{
  CorValueSpace space = { .is_finite = TRUE, .containing = cor_datatypes_known () };

  for (CellSet left = find_common_cells (datatypes); left != 0; left &= left - 1)
    {
      int cell = __builtin_ctzll (left);

      space.containing =
          cor_datatypes_intersection (space.containing, get_layout ()->of_cell[cell]);
      space.is_finite &= cells[cell].size != ENDLESS;
      if (!space.is_finite || !g_uint64_checked_add (&space.size, space.size, cells[cell].size))
        space.size = G_MAXUINT64;
    }
  return space;
}

gboolean
cor_value_space_is_contained (CorTerm narrow, CorTerm wide)
{
  const CellSet *cells_of = get_layout ()->of_datatype;

  return (cells_of[narrow] & ~cells_of[wide]) == 0;
}

gboolean
cor_value_space_is_disjoint (CorTerm a, CorTerm b)
{
  const CellSet *cells_of = get_layout ()->of_datatype;

  return (cells_of[a] & cells_of[b]) == 0;
}

static gboolean
spell_sample (gsize cell, CorDatatypes recognised, CorTermParts *sample)
{
  *sample = get_cell_sample (cell, cells[cell].datatype);
  if (cor_datatypes_contains (recognised, sample->datatype))
    return TRUE;

  COR_DATATYPES_FOREACH (datatype,
                         cor_datatypes_intersection (recognised, get_layout ()->of_cell[cell]))
    {
      *sample = get_cell_sample (cell, datatype);
      if (cor_value_classify (sample, recognised, NULL) == COR_VALUE_KNOWN)
        return TRUE;
    }
  return FALSE;
}

gboolean
cor_value_space_get_sample (CorDatatypes datatypes,
                            CorDatatypes recognised,
                            guint nth,
                            CorTermParts *sample)
{
  CorDatatypes covered[G_N_ELEMENTS (cells)];
  CellSet common = find_common_cells (datatypes);
  guint n_samples = 0;

  for (gsize cell = G_N_ELEMENTS (cells); cell-- > 0;)
    {
      CorDatatypes containing =
          cor_datatypes_intersection (get_layout ()->of_cell[cell], recognised);
      gboolean is_needed = (common & POWER (cell)) != 0;

      for (guint i = 0; is_needed && i < n_samples; i++)
        is_needed = (containing.bits & ~covered[i].bits) != 0;
      if (!is_needed || !spell_sample (cell, recognised, sample))
        continue;

      if (n_samples == nth)
        return TRUE;
      covered[n_samples++] = containing;
    }
  return FALSE;
}

gboolean
cor_value_space_get_cell (CorDatatypes datatypes, guint nth, CorValueSpace *cell)
{
  CellSet common = find_common_cells (datatypes);

  for (gsize i = 0; i < G_N_ELEMENTS (cells); i++)
    if ((common & POWER (i)) && nth-- == 0)
      {
        cell->is_finite = cells[i].size != ENDLESS;
        cell->size = cell->is_finite ? cells[i].size : G_MAXUINT64;
        cell->containing = get_layout ()->of_cell[i];
        return TRUE;
      }
  return FALSE;
}
