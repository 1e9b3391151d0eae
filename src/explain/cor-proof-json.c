#include "cor-proof-export.h"
#include "cor-spelling.h"

void
cor_json_add_term (JsonBuilder *builder, const CorDictionary *dictionary, CorTerm term)
{
  g_autofree char *spelling = cor_spell_term (dictionary, NULL, term);

  json_builder_add_string_value (builder, spelling);
}

void
cor_json_add_triple (JsonBuilder *builder, const CorDictionary *dictionary, CorTriple triple)
{
  json_builder_begin_array (builder);
  cor_json_add_term (builder, dictionary, triple.subject);
  cor_json_add_term (builder, dictionary, triple.predicate);
  cor_json_add_term (builder, dictionary, triple.object);
  json_builder_end_array (builder);
}

void
cor_json_add_triples (JsonBuilder *builder, const CorClosure *closure, const GArray *ids)
{
  json_builder_begin_array (builder);
  for (guint i = 0; i < ids->len; i++)
    cor_json_add_triple (
        builder, cor_closure_get_dictionary (closure),
        cor_store_get (cor_closure_get_store (closure), g_array_index (ids, CorTripleId, i)));
  json_builder_end_array (builder);
}

static void
add_sources (JsonBuilder *builder, const CorClosure *closure, CorTripleId id)
{
  const CorGraph *graph = cor_closure_get_graph (closure);
  CorSource source;

  json_builder_begin_array (builder);
  for (guint i = 0; cor_closure_get_source (closure, id, i, &source); i++)
    {
      g_autofree char *file = g_utf8_make_valid (cor_graph_get_file (graph, source.file)->name, -1);

      json_builder_begin_object (builder);
      json_builder_add_string_value (json_builder_set_member_name (builder, "file"), file);
      json_builder_add_int_value (json_builder_set_member_name (builder, "line"), source.line);
      if (source.graph_name != COR_TERM_NONE)
        cor_json_add_term (json_builder_set_member_name (builder, "graph"),
                           cor_graph_get_dictionary (graph), source.graph_name);
      json_builder_end_object (builder);
    }
  json_builder_end_array (builder);
}

static void
add_step (JsonBuilder *builder, const CorProof *proof, guint index)
{
  const CorClosure *closure = cor_proof_get_closure (proof);
  const CorProofStep *step = cor_proof_get_step (proof, index);

  json_builder_begin_object (builder);
  json_builder_add_int_value (json_builder_set_member_name (builder, "id"), index);
  cor_json_add_triple (json_builder_set_member_name (builder, "triple"),
                       cor_closure_get_dictionary (closure), step->triple);
  json_builder_add_string_value (json_builder_set_member_name (builder, "rule"),
                                 step->instance != NULL ? step->instance->rule->id : "asserted");

  json_builder_begin_array (json_builder_set_member_name (builder, "premises"));
  for (guint i = 0; i < step->n_premises; i++)
    json_builder_add_int_value (builder, step->premises[i]);
  json_builder_end_array (builder);

  if (step->instance == NULL)
    add_sources (json_builder_set_member_name (builder, "sources"), closure, step->id);
  json_builder_end_object (builder);
}

void
cor_json_add_steps (JsonBuilder *builder, const CorProof *proof)
{
  json_builder_begin_array (builder);
  for (guint i = 0; i < cor_proof_get_n_steps (proof); i++)
    if (cor_proof_get_step (proof, i)->id != COR_TRIPLE_ID_NONE)
      add_step (builder, proof, i);
  json_builder_end_array (builder);
}

static void
add_clash_members (JsonBuilder *builder, const CorOutline *outline, const CorProofStep *clash)
{
  g_autofree char *message =
      cor_word_instance_untranslated (cor_outline_get_names (outline), clash->instance);

  json_builder_add_string_value (json_builder_set_member_name (builder, "rule"),
                                 clash->instance->rule->id);
  json_builder_add_string_value (json_builder_set_member_name (builder, "message"), message);
  json_builder_begin_array (json_builder_set_member_name (builder, "premises"));
  for (guint i = 0; i < clash->n_premises; i++)
    json_builder_add_int_value (builder, clash->premises[i]);
  json_builder_end_array (builder);
}

void
cor_json_add_proof_members (JsonBuilder *builder, const CorOutline *outline)
{
  const CorProof *proof = cor_outline_get_proof (outline);
  const CorProofStep *conclusion = cor_proof_get_conclusion (proof);

  if (conclusion->id == COR_TRIPLE_ID_NONE)
    add_clash_members (builder, outline, conclusion);
  else
    {
      cor_json_add_triple (json_builder_set_member_name (builder, "triple"),
                           cor_closure_get_dictionary (cor_proof_get_closure (proof)),
                           conclusion->triple);
      json_builder_add_boolean_value (json_builder_set_member_name (builder, "entailed"), TRUE);
    }
  json_builder_add_boolean_value (json_builder_set_member_name (builder, "smallest"),
                                  cor_proof_is_smallest (proof));
  cor_json_add_steps (json_builder_set_member_name (builder, "steps"), proof);
}

char *
cor_outline_to_json (const CorOutline *outline)
{
  g_autoptr (JsonBuilder) builder = json_builder_new ();

  cor_json_add_proof_members (json_builder_begin_object (builder), outline);
  return cor_json_finish (json_builder_end_object (builder));
}

char *
cor_json_finish (JsonBuilder *builder)
{
  g_autoptr (JsonNode) root = json_builder_get_root (builder);
  g_autofree char *text = json_to_string (root, TRUE);

  return g_strconcat (text, "\n", NULL);
}
