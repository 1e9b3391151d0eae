#include "config.h"

#include "cor-captions.h"

#include "cor-spelling.h"
#include "cor-wording.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define MAX_EQUAL_NAMES 3

static char *
dup_name (CorLens *lens, CorTerm term)
{
  return cor_names_dup_name (lens->request.names, term);
}

/* "a = b = c" for equal things that are one node. */
static char *
dup_names (CorLens *lens, CorTerm node)
{
  guint n_equals, n_names = 1;
  const CorTerm *equals = cor_closure_get_equals (lens->request.closure, node, &n_equals);
  g_autofree char *first = dup_name (lens, node);
  GString *names = g_string_new (first);

  for (guint i = 0; i < n_equals; i++)
    if (equals[i] != node && cor_lens_get_node (lens, equals[i]) == node &&
        ++n_names <= MAX_EQUAL_NAMES)
      {
        g_autofree char *name = dup_name (lens, equals[i]);

        g_string_append_printf (names, " = %s", name);
      }
  if (n_names > MAX_EQUAL_NAMES)
    {
      g_autofree char *count = cor_spell_count (n_names - MAX_EQUAL_NAMES);

      g_string_append (names, " = ");
      /* Translators: the end of "a = b = c = 12 others". */
      g_string_append_printf (names, ngettext ("%s other", "%s others", n_names - MAX_EQUAL_NAMES),
                              count);
    }
  return g_string_free (names, FALSE);
}

char *
cor_caption_node (CorLens *lens, CorTerm node, CorLook look)
{
  char *label;

  if (look != COR_LOOK_BLANK)
    return dup_names (lens, node);
  label = cor_names_dup_label (lens->request.names, node);
  return label != NULL ? label : g_strdup ("");
}

char *
cor_describe_node (CorLens *lens, const CorNode *node)
{
  static const char *const formats[] = {
    /* Translators: these describe a node to a screen reader. %s is its name. */
    [COR_LOOK_CLASS] = N_ ("%s, class"),           [COR_LOOK_PROPERTY] = N_ ("%s, property"),
    [COR_LOOK_INDIVIDUAL] = N_ ("%s, individual"), [COR_LOOK_LITERAL] = N_ ("%s, literal"),
    [COR_LOOK_BLANK] = N_ ("%s, blank node"),      [COR_LOOK_FOLDED] = N_ ("%s, folded"),
  };

  return g_strdup_printf (_ (formats[node->look]), *node->name != '\0' ? node->name : node->key);
}

char *
cor_caption_predicate (CorLens *lens, CorTerm predicate)
{
  if (predicate == COR_GROUP_MENTIONS)
    /* Translators: the label of an edge from a phrase such as "A or B" to A. */
    return g_strdup (_ ("mentions"));
  if (predicate == COR_RDFS_SUBCLASS_OF || predicate == COR_SKOS_BROADER ||
      predicate >= COR_GROUP_REST)
    return NULL;

  /* Everybody knows whose "type" and "domain" these are, and room on an edge is scarce. */
  if (predicate < COR_VOCABULARY_END &&
      cor_names_get_style (lens->request.names) == COR_NAMES_LABELS)
    return g_strdup (strchr (cor_vocabulary_get_iri (predicate), '#') + 1);
  return dup_name (lens, predicate);
}

char *
cor_describe_link (CorLens *lens, const CorLink *link)
{
  g_autofree char *sentence = cor_word_triple (lens->request.names, link->fact.triple,
                                               COR_NOTATION_SENTENCE, COR_TEXT_PLAIN);

  /* Translators: these describe an edge. %s is a sentence such as "Lady is a kind of Person". */
  return g_strdup_printf (link->fact.kind == COR_EDGE_GHOST      ? _ ("%s, lost")
                          : link->fact.kind == COR_EDGE_INFERRED ? _ ("%s, inferred")
                                                                 : _ ("%s, asserted"),
                          sentence);
}

static const char *
get_format_by_look (CorLens *lens, const CorGroup *group, guint count)
{
  CorLook look = cor_lens_get_look (lens, cor_group_get_member (group, 0)->node);

  if (look != cor_lens_get_look (lens, cor_group_get_member (group, group->members->len - 1)->node))
    return NULL;
  switch (look)
    {
    case COR_LOOK_CLASS:
      return ngettext ("+%s class", "+%s classes", count);
    case COR_LOOK_PROPERTY:
      return ngettext ("+%s property", "+%s properties", count);
    case COR_LOOK_LITERAL:
      return ngettext ("+%s value", "+%s values", count);
    default:
      return NULL;
    }
}

static const char *
get_stub_format (CorLens *lens, const CorGroup *group, guint count)
{
  gboolean is_incoming = group->key.is_incoming;

  if (group->key.term == COR_TERM_NONE)
    return ngettext ("+%s more at the top level", "+%s more at the top level", count);

  switch (group->key.predicate)
    {
    case COR_RDFS_SUBCLASS_OF:
      return is_incoming ? ngettext ("+%s subclass", "+%s subclasses", count)
                         : ngettext ("+%s superclass", "+%s superclasses", count);
    case COR_SKOS_BROADER:
      return is_incoming ? ngettext ("+%s narrower concept", "+%s narrower concepts", count)
                         : ngettext ("+%s broader concept", "+%s broader concepts", count);
    case COR_RDF_TYPE:
      return is_incoming ? ngettext ("+%s instance", "+%s instances", count)
                         : ngettext ("+%s type", "+%s types", count);
    case COR_GROUP_ANNOTATIONS:
      return ngettext ("+%s annotation", "+%s annotations", count);
    case COR_GROUP_MENTIONS:
      return ngettext ("+%s mention", "+%s mentions", count);
    case COR_GROUP_USES:
      return ngettext ("+%s use", "+%s uses", count);
    default:
      return get_format_by_look (lens, group, count);
    }
}

char *
cor_caption_stub (CorLens *lens, const CorGroup *group, guint count)
{
  g_autofree char *number = cor_spell_count (count);
  const char *format = group != NULL ? get_stub_format (lens, group, count)
                                     : ngettext ("+%s other link", "+%s other links", count);

  return g_strdup_printf (format != NULL ? format : ngettext ("+%s more", "+%s more", count),
                          number);
}

char *
cor_describe_stub (CorLens *lens, CorGroupKey key, const char *caption)
{
  g_autofree char *name = key.term != COR_TERM_NONE ? dup_name (lens, key.term) : NULL;

  /* Translators: as in "+212 instances, not shown for Person". */
  return name != NULL ? g_strdup_printf (_ ("%s, not shown for %s"), caption, name)
                      : g_strdup (caption);
}

static const char *
get_summary_format (const CorSketch *sketch)
{
  guint total = sketch->n_total;

  if (sketch->hierarchy == COR_RDFS_SUBCLASS_OF)
    return ngettext ("Showing %s of %s class", "Showing %s of %s classes", total);
  if (sketch->hierarchy == COR_RDFS_SUBPROPERTY_OF)
    return ngettext ("Showing %s of %s property", "Showing %s of %s properties", total);
  if (sketch->hierarchy == COR_SKOS_BROADER)
    return ngettext ("Showing %s of %s concept", "Showing %s of %s concepts", total);
  return ngettext ("Showing %s of %s resource", "Showing %s of %s resources", total);
}

char *
cor_summarise_sketch (const CorSketch *sketch)
{
  g_autofree char *shown = NULL;
  g_autofree char *total = NULL;
  guint n_shown = 0;

  if (sketch->n_total == 0)
    return NULL;
  if (sketch->kind == COR_DIAGRAM_EVERYTHING)
    return g_strdup (_ ("This graph is too large to draw in full: showing its first part"));

  for (guint i = 0; i < sketch->picks->len; i++)
    {
      const CorPick *pick = cor_sketch_get (sketch, i);

      n_shown += sketch->hierarchy != COR_TERM_NONE
                     ? pick->role == COR_PICK_BRANCH
                     : pick->role != COR_PICK_GUEST &&
                           cor_lens_get_look (sketch->lens, pick->node) != COR_LOOK_LITERAL;
    }
  if (n_shown >= sketch->n_total)
    return g_strdup (_ ("Open a node to see all that is said of it"));
  shown = cor_spell_count (n_shown);
  total = cor_spell_count (sketch->n_total);
  return g_strdup_printf (get_summary_format (sketch), shown, total);
}
