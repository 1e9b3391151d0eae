/* Turtle and TriG. serd's writer is not used: it neither nests nor wraps without being told. */

#include "cor-spelling.h"
#include "cor-write-plan.h"

#include <string.h>

#define INDENT 4
#define LINE_LENGTH 100
#define DIGITS "0123456789"

typedef struct
{
  CorWriteJob *job;
  GString *out;
  CorWritePlan *plan;
  CorPrefixes *prefixes;
  GString *spelling;
} Writer;

static void write_object (Writer *self, CorTerm object, guint indent);

/* The datatype that Turtle gives to @text when it stands without quotes, or COR_TERM_NONE. */
static CorTerm
get_bare_datatype (const char *text, gsize length)
{
  const char *next = text + (*text == '+' || *text == '-');
  gsize n_whole = strspn (next, DIGITS);
  gboolean has_point = next[n_whole] == '.';
  gsize n_fraction = has_point ? strspn (next + n_whole + 1, DIGITS) : 0;

  if (strlen (text) != length)
    return COR_TERM_NONE;
  if (g_str_equal (text, "true") || g_str_equal (text, "false"))
    return COR_XSD_BOOLEAN;
  if (has_point ? n_fraction == 0 : n_whole == 0)
    return COR_TERM_NONE;

  next += n_whole + has_point + n_fraction;
  if (*next == '\0')
    return has_point ? COR_XSD_DECIMAL : COR_XSD_INTEGER;
  if (*next != 'e' && *next != 'E')
    return COR_TERM_NONE;

  next += 1 + (next[1] == '+' || next[1] == '-');
  return *next != '\0' && next[strspn (next, DIGITS)] == '\0' ? COR_XSD_DOUBLE : COR_TERM_NONE;
}

/* Rewrites a quoted literal with real line breaks. Its quotes stay escaped, since serd before 0.32
 * misreads what follows a bare one. */
static void
lengthen_quotes (GString *literal)
{
  g_autofree char *short_form = g_strndup (literal->str, literal->len);
  const char *next = short_form + 1;

  g_string_assign (literal, "\"\"\"");
  for (; *next != '"'; next += *next == '\\' ? 2 : 1)
    if (next[0] == '\\' && next[1] == 'n')
      g_string_append_c (literal, '\n');
    else
      g_string_append_len (literal, next, *next == '\\' ? 2 : 1);
  g_string_append (literal, "\"\"");
  g_string_append (literal, next);
}

/* The result lasts until the next call. */
static const char *
spell (Writer *self, CorTerm term)
{
  CorTermParts parts = cor_dictionary_get_parts (self->job->dictionary, term);
  gboolean is_literal = parts.kind == COR_TERM_LITERAL;

  if (is_literal && get_bare_datatype (parts.text, parts.length) == parts.datatype)
    return parts.text;

  g_string_truncate (self->spelling, 0);
  cor_append_term (self->spelling, self->job->dictionary, self->prefixes, term);
  if (is_literal && memchr (parts.text, '\n', parts.length) != NULL)
    lengthen_quotes (self->spelling);
  return self->spelling->str;
}

static gboolean
fits_on_line (const GString *out, gsize length)
{
  gsize tail = MIN (out->len, LINE_LENGTH);
  const char *line = memrchr (out->str + out->len - tail, '\n', tail);

  return line != NULL && (gsize) (out->str + out->len - line) + length < LINE_LENGTH;
}

/* Writes an item of a list or a further object: on this line if it fits, or else on a new one. */
static void
write_wrapped (Writer *self, CorTerm object, guint indent)
{
  if (cor_write_plan_get_form (self->plan, object) == COR_FORM_NAMED)
    {
      const char *spelling = spell (self, object);

      if (fits_on_line (self->out, strlen (spelling)))
        g_string_append_c (self->out, ' ');
      else
        cor_start_line (self->out, indent);
      g_string_append (self->out, spelling);
    }
  else
    {
      cor_start_line (self->out, indent);
      write_object (self, object, indent);
    }
}

static void
write_objects (Writer *self, CorSpan span, guint indent)
{
  CorTerm predicate = span.first->triple.predicate;

  g_string_append (self->out, predicate == COR_RDF_TYPE ? "a" : spell (self, predicate));
  g_string_append_c (self->out, ' ');
  write_object (self, span.first->triple.object, indent);

  for (const CorQuad *quad = span.first + 1; quad < span.end; quad++)
    {
      g_string_append_c (self->out, ',');
      if (cor_write_plan_get_form (self->plan, quad->triple.object) == COR_FORM_NAMED)
        write_wrapped (self, quad->triple.object, indent + INDENT);
      else
        {
          g_string_append_c (self->out, ' ');
          write_object (self, quad->triple.object, indent);
        }
    }
}

static void
write_predicates (Writer *self, CorSpan rest, guint indent)
{
  CorSpan span;

  while (cor_span_take_predicate (&rest, &span))
    {
      cor_start_line (self->out, indent);
      write_objects (self, span, indent);
      if (rest.first < rest.end)
        g_string_append (self->out, " ;");
    }
}

static void
write_nested (Writer *self, CorSpan span, guint indent)
{
  if (span.first == span.end)
    g_string_append (self->out, "[]");
  else if (span.end - span.first == 1 &&
           cor_write_plan_get_form (self->plan, span.first->triple.object) == COR_FORM_NAMED)
    {
      g_string_append (self->out, "[ ");
      write_objects (self, span, indent);
      g_string_append (self->out, " ]");
    }
  else
    {
      g_string_append_c (self->out, '[');
      write_predicates (self, span, indent + INDENT);
      cor_start_line (self->out, indent);
      g_string_append_c (self->out, ']');
    }
}

static void
write_list (Writer *self, CorTerm head, guint indent)
{
  gboolean is_flat = TRUE;
  CorTerm item;

  for (CorTerm cell = head; (item = cor_write_plan_next_item (self->plan, &cell));)
    is_flat &= cor_write_plan_get_form (self->plan, item) == COR_FORM_NAMED;

  g_string_append_c (self->out, '(');
  for (CorTerm cell = head; (item = cor_write_plan_next_item (self->plan, &cell));)
    if (is_flat)
      write_wrapped (self, item, indent + INDENT);
    else
      {
        cor_start_line (self->out, indent + INDENT);
        write_object (self, item, indent + INDENT);
      }

  if (is_flat)
    g_string_append_c (self->out, ' ');
  else
    cor_start_line (self->out, indent);
  g_string_append_c (self->out, ')');
}

static void
write_object (Writer *self, CorTerm object, guint indent)
{
  CorForm form = cor_write_plan_get_form (self->plan, object);

  if (form == COR_FORM_LIST)
    write_list (self, object, indent);
  else if (form == COR_FORM_NESTED)
    write_nested (self, cor_write_plan_describe (self->plan, object), indent);
  else
    g_string_append (self->out, object == COR_RDF_NIL ? "()" : spell (self, object));
}

static void
write_subjects (Writer *self, CorSpan rest, guint indent)
{
  CorSpan span;

  for (guint n = 0;
       cor_write_job_flush (self->job) && cor_write_plan_take_subject (self->plan, &rest, &span);
       n++)
    {
      CorTerm subject = span.first->triple.subject;
      gboolean is_named = cor_write_plan_get_form (self->plan, subject) == COR_FORM_NAMED;

      if (n > 0)
        g_string_append_c (self->out, '\n');
      cor_start_line (self->out, indent);
      g_string_append (self->out, is_named ? spell (self, subject) : "[]");
      write_predicates (self, span, indent + INDENT);
      g_string_append (self->out, " .");
    }
}

static void
write_prefixes (Writer *self)
{
  g_autoptr (CorDictionary) scratch = cor_dictionary_new ();

  for (guint i = 0; i < cor_prefixes_get_size (self->prefixes); i++)
    {
      CorTerm iri = cor_dictionary_intern_iri (scratch, cor_prefixes_get_iri (self->prefixes, i));

      g_string_append_printf (self->out, "@prefix %s: ", cor_prefixes_get_name (self->prefixes, i));
      cor_append_term (self->out, scratch, NULL, iri);
      g_string_append (self->out, " .\n");
    }
}

void
cor_write_turtle (CorWriteJob *job)
{
  g_autoptr (CorWritePlan) plan = cor_write_plan_new (job, TRUE);
  g_autoptr (CorPrefixes) prefixes = cor_write_plan_choose_prefixes (plan, job->prefixes);
  g_autoptr (GString) spelling = g_string_new (NULL);
  Writer self = { job, job->out, plan, prefixes, spelling };
  CorSpan rest = cor_write_plan_get_all (plan);
  CorSpan graph;

  write_prefixes (&self);
  while (cor_span_take_graph (&rest, &graph))
    if (graph.first->graph_name == COR_TERM_NONE)
      {
        write_subjects (&self, graph, 0);
        g_string_append_c (job->out, '\n');
      }
    else
      {
        g_string_append_printf (job->out, "\n%s {", spell (&self, graph.first->graph_name));
        write_subjects (&self, graph, INDENT);
        g_string_append (job->out, "\n}\n");
      }
}
