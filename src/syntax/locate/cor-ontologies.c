#include "cor-ontologies.h"

#include "cor-locator.h"

#include <string.h>

/* How much of each file in a folder is searched for a declaration. */
#define MAX_SEARCHED_SIZE (16 * COR_MEBIBYTE)

/* Hardly any file spells a triple in fewer. */
#define MIN_BYTES_PER_TRIPLE 8

char *
cor_ontology_key (const char *iri)
{
  return g_strndup (iri,
                    strlen (iri) - (g_str_has_suffix (iri, "#") || g_str_has_suffix (iri, "/")));
}

static gboolean
refers_to_other_ontology (CorTerm predicate)
{
  return predicate == COR_OWL_IMPORTS || predicate == COR_OWL_PRIOR_VERSION ||
         predicate == COR_OWL_BACKWARD_COMPATIBLE_WITH || predicate == COR_OWL_INCOMPATIBLE_WITH;
}

static void
declare (const CorDictionary *dictionary, CorTerm ontology, GHashTable *declared, const char *value)
{
  g_autofree char *key = cor_ontology_key (cor_dictionary_get_text (dictionary, ontology));

  if (cor_dictionary_get_kind (dictionary, ontology) == COR_TERM_IRI &&
      !g_hash_table_contains (declared, key))
    g_hash_table_insert (declared, g_steal_pointer (&key), g_strdup (value));
}

void
cor_ontologies_survey (const CorGraph *graph,
                       CorTripleId first,
                       GHashTable *declared,
                       const char *value,
                       GArray *imports)
{
  const CorDictionary *dictionary = cor_graph_get_dictionary (graph);
  const CorStore *store = cor_graph_get_store (graph);
  g_autoptr (GArray) typed = g_array_new (FALSE, FALSE, sizeof (CorTerm));
  g_autoptr (GHashTable) others = g_hash_table_new (NULL, NULL);
  guint32 size = cor_store_get_size (store);

  for (CorTripleId id = first; id < size; id++)
    {
      CorTriple triple = cor_store_get (store, id);

      if (triple.object == COR_OWL_ONTOLOGY && triple.predicate == COR_RDF_TYPE)
        g_array_append_val (typed, triple.subject);
      else if (triple.predicate == COR_OWL_VERSION_IRI)
        {
          declare (dictionary, triple.subject, declared, value);
          declare (dictionary, triple.object, declared, value);
        }
      else if (refers_to_other_ontology (triple.predicate) && triple.object != triple.subject)
        g_hash_table_add (others, GUINT_TO_POINTER (triple.object));

      if (triple.predicate == COR_OWL_IMPORTS && imports != NULL &&
          cor_dictionary_get_kind (dictionary, triple.object) == COR_TERM_IRI)
        g_array_append_val (imports, id);
    }

  /* Older files give the type owl:Ontology to the ontologies that they only refer to. */
  for (guint i = 0; i < typed->len; i++)
    if (!g_hash_table_contains (others, GUINT_TO_POINTER (g_array_index (typed, CorTerm, i))))
      declare (dictionary, g_array_index (typed, CorTerm, i), declared, value);
}

/* How far into the file the last name lies that may be owl:Ontology, or 0. Searching the text is
 * much quicker than parsing it. */
static gsize
find_last_mention (const CorLocation *location, GCancellable *cancellable)
{
  static const char word[] = "Ontology";
  g_autoptr (CorInput) input = cor_location_open (location, FALSE, cancellable, NULL);
  g_autoptr (GString) text = g_string_new (" ");
  gsize offset = 0;
  gsize last = 0;

  while (input != NULL && offset < MAX_SEARCHED_SIZE && !cor_input_is_at_end (input) &&
         cor_input_read (input, text, NULL))
    {
      gsize n_done = text->len - MIN (text->len, sizeof word);

      for (const char *hit = text->str; (hit = strstr (hit + 1, word)) != NULL;)
        if (strchr (":#;<\"", hit[-1]) != NULL && !g_ascii_isalnum (hit[strlen (word)]))
          last = offset + (hit - text->str);
      g_string_erase (text, 0, n_done);
      offset += n_done;
    }
  return last;
}

static void
index_file (const CorLoad *outer, const char *path, GHashTable *index)
{
  g_autoptr (CorLocation) location = cor_location_new_for_path (path);
  gsize reach = find_last_mention (location, outer->cancellable);
  CorLoadOptions options = { .maps = outer->options->maps,
                             .max_triples = 100 + reach / MIN_BYTES_PER_TRIPLE };
  g_autoptr (CorGraph) graph = reach > 0 ? cor_graph_new () : NULL;
  CorLoad load = { graph, &options, .cancellable = outer->cancellable };
  g_autoptr (CorLocator) locator = NULL;

  if (reach == 0)
    return;

  /* What was read before a fault, or before the limit, is enough. */
  load.locator = locator = cor_locator_new (&load);
  cor_read_document (&load, location, TRUE, NULL);
  cor_ontologies_survey (graph, 0, index, path, NULL);
}

static int
compare_paths (gconstpointer a, gconstpointer b)
{
  return strcmp (*(const char *const *) a, *(const char *const *) b);
}

static gboolean
may_be_ontology (const char *name)
{
  CorSyntax syntax = cor_syntax_from_extension (name);

  return *name != '.' && syntax != COR_SYNTAX_RDFA &&
         (syntax != COR_SYNTAX_UNKNOWN || g_str_has_suffix (name, ".xml") ||
          strchr (name, '.') == NULL);
}

GHashTable *
cor_ontologies_index_folder (const CorLoad *load, const char *folder)
{
  GHashTable *index = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  g_autoptr (GPtrArray) paths = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GDir) dir = g_dir_open (folder, 0, NULL);
  const char *name;

  while (dir != NULL && (name = g_dir_read_name (dir)) != NULL)
    if (may_be_ontology (name))
      g_ptr_array_add (paths, g_build_filename (folder, name, NULL));

  g_ptr_array_sort (paths, compare_paths);
  for (guint i = 0; i < paths->len; i++)
    if (g_file_test (paths->pdata[i], G_FILE_TEST_IS_REGULAR) &&
        !cor_locator_has_read (load->locator, paths->pdata[i]))
      index_file (load, paths->pdata[i], index);
  return index;
}
