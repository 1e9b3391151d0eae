#include "config.h"

#include "cor-proof-export.h"
#include "cor-spelling.h"

#include <glib/gi18n-lib.h>

#define INDENT 3
#define MAX_INDENTED_DEPTH 24
#define MAX_SOURCES 8

char *
cor_describe_source_in (const CorGraph *graph, CorSource source, const char *file)
{
  g_autofree char *position = cor_position_to_string ((CorPosition){ file, source.line });
  g_autofree char *name = NULL;
  g_autofree char *text = NULL;

  if (source.graph_name == COR_TERM_NONE)
    return cor_spell_line (position, -1, 0);

  name = cor_spell_term (cor_graph_get_dictionary (graph), cor_graph_get_prefixes (graph),
                         source.graph_name);
  /* Translators: a place such as “verona.trig:9”, and the name of a graph. */
  text = g_strdup_printf (_ ("%s, in graph %s"), position, name);
  return cor_spell_line (text, -1, 0);
}

char *
cor_describe_source (const CorGraph *graph, CorSource source)
{
  return cor_describe_source_in (graph, source, cor_graph_get_file (graph, source.file)->name);
}

char *
cor_describe_sources (const CorClosure *closure, CorTripleId id)
{
  g_autoptr (GString) out = g_string_new (NULL);
  CorSource source;

  for (guint i = 0; i <= MAX_SOURCES && cor_closure_get_source (closure, id, i, &source); i++)
    {
      g_autofree char *place = cor_describe_source (cor_closure_get_graph (closure), source);

      g_string_append_printf (out, i > 0 ? "; %s" : "%s", i < MAX_SOURCES ? place : "…");
    }
  return out->len > 0 ? g_string_free (g_steal_pointer (&out), FALSE) : NULL;
}

char *
cor_proof_describe_size (const CorProof *proof)
{
  guint64 size = cor_proof_get_size (proof);
  g_autofree char *number = cor_spell_count (size);

  if (size == 0)
    return g_strdup (_ ("It is asserted, and needs no proof."));
  if (cor_proof_is_smallest (proof))
    return g_strdup_printf (
        ngettext ("Smallest proof: %s step.", "Smallest proof: %s steps.", size), number);
  return g_strdup_printf (
      ngettext ("This proof has %s step. The search for a smaller one ran out of time.",
                "This proof has %s steps. The search for a smaller one ran out of time.", size),
      number);
}

typedef struct
{
  GString *out;
  const CorNames *names;
  const CorClosure *closure;
  CorNotation notation;
  int indent;
} Printer;

G_GNUC_PRINTF (2, 3)
static void
print_line (Printer *self, const char *format, ...)
{
  va_list arguments;

  g_string_append_printf (self->out, "%*s", self->indent, "");
  va_start (arguments, format);
  g_string_append_vprintf (self->out, format, arguments);
  va_end (arguments);
  g_string_append_c (self->out, '\n');
}

static void
print_rule (Printer *self, const CorOutlineItem *item)
{
  const CorInstance *instance = item->step->instance;
  g_autofree char *reason =
      item->kind == COR_OUTLINE_CHAIN
          ? cor_word_chain (self->names, item->chain, item->n_chain, COR_TEXT_PLAIN)
          : cor_word_instance (self->names, instance, COR_TEXT_PLAIN);

  print_line (self, "%s (%s): %s", instance->rule->id, cor_rule_get_name (instance->rule), reason);
}

static void
print_folded_triples (Printer *self, const CorOutlineItem *item)
{
  for (guint i = 0; i < item->n_folded; i++)
    {
      const CorProofStep *step = item->folded[i];
      g_autofree char *place = cor_describe_sources (self->closure, step->id);
      g_autofree char *triple =
          cor_word_triple (self->names, step->triple, COR_NOTATION_TURTLE, COR_TEXT_PLAIN);

      /* The middle of a chain is left out: its line says the same. */
      if (step->instance == NULL)
        print_line (self, "· %s  (%s)", triple, place != NULL ? place : _ ("assumed"));
      else if (item->kind != COR_OUTLINE_CHAIN ||
               step->instance->rule != item->step->instance->rule)
        print_line (self, "· %s  (%s)", triple, step->instance->rule->id);
    }
}

static int
compare_sources (gconstpointer a, gconstpointer b)
{
  const CorSource *first = a;
  const CorSource *second = b;

  if (first->file != second->file)
    return first->file < second->file ? -1 : 1;
  return (first->line > second->line) - (first->line < second->line);
}

/* "pizza.owl:12, 13; food.owl:7" */
static void
append_lines (GString *out, const CorGraph *graph, GArray *sources)
{
  const CorSource *last = NULL;

  g_array_sort (sources, compare_sources);
  for (guint i = 0; i < sources->len; last = &g_array_index (sources, CorSource, i++))
    {
      CorSource source = g_array_index (sources, CorSource, i);
      g_autofree char *place = NULL;

      if (last == NULL || last->file != source.file)
        {
          place = cor_describe_source (graph, (CorSource){ source.file, source.line });
          g_string_append_printf (out, out->len > 0 ? "; %s" : "%s", place);
        }
      else if (last->line != source.line)
        g_string_append_printf (out, ", %u", source.line);
    }
}

static void
print_folded_summary (Printer *self, const CorOutlineItem *item)
{
  g_autoptr (GPtrArray) rules = g_ptr_array_new ();
  g_autoptr (GArray) sources = g_array_new (FALSE, FALSE, sizeof (CorSource));
  g_autoptr (GString) summary = g_string_new (NULL);

  for (guint i = 0; i < item->n_folded; i++)
    {
      const CorInstance *instance = item->folded[i]->instance;
      CorSource source;

      if (instance == NULL &&
          cor_closure_get_source (self->closure, item->folded[i]->id, 0, &source))
        g_array_append_val (sources, source);
      else if (instance != NULL && instance->rule != item->step->instance->rule &&
               !g_ptr_array_find (rules, instance->rule, NULL))
        {
          g_string_append_printf (summary, rules->len > 0 ? ", %s" : "%s", instance->rule->id);
          g_ptr_array_add (rules, (gpointer) instance->rule);
        }
    }

  append_lines (summary, cor_closure_get_graph (self->closure), sources);
  if (summary->len > 0)
    /* Translators: %s lists rules and places, such as “cls-hv1; wine.owl:12, 13”. */
    print_line (self, _ ("folded: %s"), summary->str);
}

static void
print_item (Printer *self, const CorOutlineItem *item)
{
  CorTriple triple = item->step->triple;
  g_autofree char *title = cor_word_triple (self->names, triple, self->notation, COR_TEXT_PLAIN);
  g_autofree char *turtle =
      cor_word_triple (self->names, triple, COR_NOTATION_TURTLE, COR_TEXT_PLAIN);
  g_autofree char *place = NULL;

  self->indent = INDENT * MIN (item->depth, MAX_INDENTED_DEPTH);
  if (item->kind == COR_OUTLINE_REFERENCE)
    {
      /* Translators: %s is a statement, and %u the number of the step that shows it. */
      print_line (self, _ ("↑  %s (see %u)"), title, item->number);
      return;
    }

  print_line (self, "%u. %s", item->number, title);
  self->indent += INDENT;
  if (!g_str_equal (title, turtle))
    print_line (self, "%s", turtle);

  if (item->kind != COR_OUTLINE_ASSERTED)
    {
      print_rule (self, item);
      if (self->notation == COR_NOTATION_TURTLE)
        print_folded_triples (self, item);
      else
        print_folded_summary (self, item);
      return;
    }

  place = cor_describe_sources (self->closure, item->step->id);
  if (place != NULL)
    /* Translators: %s is a place such as “verona.ttl:9”. */
    print_line (self, _ ("asserted in %s"), place);
  else
    print_line (self, "%s", _ ("assumed"));
}

char *
cor_outline_to_text (const CorOutline *outline, CorNotation notation)
{
  Printer printer = {
    .out = g_string_new (NULL),
    .names = cor_outline_get_names (outline),
    .closure = cor_proof_get_closure (cor_outline_get_proof (outline)),
    .notation = notation,
  };

  for (guint i = 0; i < cor_outline_get_n_items (outline); i++)
    print_item (&printer, cor_outline_get_item (outline, i));
  return g_string_free (printer.out, FALSE);
}
