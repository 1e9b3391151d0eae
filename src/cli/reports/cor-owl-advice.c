#include "config.h"

#include "cor-owl-advice.h"

#include "cor-owl.h"
#include "cor-spelling.h"

#include <glib/gi18n-lib.h>

#define MAX_OUTSIDERS 5

static void
append_outsiders (GString *out, const CorClosure *closure, const CorNames *names)
{
  g_autoptr (GArray) outsiders = cor_owl_find_outsiders (closure);
  g_autofree char *number = cor_spell_count (outsiders->len);

  if (outsiders->len == 0)
    return;

  g_string_append_c (out, '\n');
  g_string_append_printf (
      out,
      ngettext ("%s axiom lies outside OWL 2 RL, so the rules may miss what follows from it:",
                "%s axioms lie outside OWL 2 RL, so the rules may miss what follows from them:",
                outsiders->len),
      number);
  g_string_append_c (out, '\n');

  for (guint i = 0; i < MIN (outsiders->len, MAX_OUTSIDERS); i++)
    {
      const CorOwlOutsider *outsider = &g_array_index (outsiders, CorOwlOutsider, i);
      g_autofree char *place = cor_describe_sources (closure, outsider->axiom);
      g_autofree char *axiom =
          cor_word_triple (names, cor_store_get (cor_closure_get_store (closure), outsider->axiom),
                           COR_NOTATION_SENTENCE, COR_TEXT_PLAIN);

      g_string_append_printf (out, "   %s  (%s)\n      %s\n", axiom, place, outsider->reason);
    }
  if (outsiders->len > MAX_OUTSIDERS)
    g_string_append_printf (out, "   %s\n", _ ("… “check --json” lists them all."));
}

void
cor_append_owl_advice (GString *out, const CorClosure *closure, const CorNames *names)
{
  if (cor_closure_get_regime (closure) == COR_REGIME_OWL2_RL)
    append_outsiders (out, closure, names);
  else if (cor_owl_is_used (cor_closure_get_graph (closure)))
    g_string_append_printf (
        out, "\n%s\n", _ ("The input uses OWL, which this regime ignores. Try --regime owl2-rl."));
}

void
cor_json_add_outsiders (JsonBuilder *builder, const CorClosure *closure)
{
  g_autoptr (GArray) outsiders = cor_owl_find_outsiders (closure);
  g_autoptr (GArray) ids = g_array_new (FALSE, FALSE, sizeof (CorTripleId));

  for (guint i = 0; i < outsiders->len; i++)
    g_array_append_val (ids, g_array_index (outsiders, CorOwlOutsider, i).axiom);
  cor_json_add_triples (builder, closure, ids);
}
