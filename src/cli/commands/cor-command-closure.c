#include "config.h"

#include "cor-command.h"
#include "cor-what-if.h"

#include <glib/gi18n-lib.h>

#define BATCH_SIZE 65536

static char *to;
static char *only;
static gboolean generalized;
static gboolean hide_trivial;
static gboolean count;

static const GOptionEntry options[] = {
  { "to", 0, 0, G_OPTION_ARG_FILENAME, &to,
    N_ ("ntriples (the default), nquads, turtle, trig, rdfxml or jsonld"), N_ ("SYNTAX") },
  { "only", 0, 0, G_OPTION_ARG_FILENAME, &only,
    N_ ("Only the triples that are asserted, inferred or redundant"), N_ ("KIND") },
  { "hide-trivial", 0, 0, G_OPTION_ARG_NONE, &hide_trivial, N_ ("Leave out trivial triples") },
  { "generalized", 0, 0, G_OPTION_ARG_NONE, &generalized,
    N_ ("Include triples that are not legal RDF") },
  { "count", 0, 0, G_OPTION_ARG_NONE, &count, N_ ("Print just the number of triples") },
  G_OPTION_ENTRY_NULL,
};

typedef struct
{
  CorCli *cli;
  CorClosure *closure;
  const CorOutputSyntax *syntax;
  gboolean with_asserted;
  gboolean with_inferred;

  CorWriteRequest request;
  guint64 n_triples;
  CorStore *batch; /* folded triples that are yet to be written */
  GError **error;
} Listing;

static inline gboolean
is_writable (const Listing *self, CorTriple triple)
{
  return generalized || cor_dictionary_is_legal_triple (self->request.dictionary, triple);
}

static gboolean
is_chosen (CorTripleId id, CorTriple triple, gpointer data)
{
  const Listing *self = data;

  /* What lies past the closure's own store is folded, and has been chosen already. */
  if (id >= cor_store_get_size (cor_closure_get_store (self->closure)))
    return TRUE;
  if (cor_closure_is_asserted (self->closure, id))
    return self->with_asserted;
  return self->with_inferred && !(hide_trivial && cor_closure_is_trivial (self->closure, id)) &&
         is_writable (self, triple);
}

static gboolean
write_batch (Listing *self)
{
  g_autoptr (CorStore) batch = g_steal_pointer (&self->batch);
  CorWriteRequest request = self->request;

  request.store = batch;
  self->request.filter = NULL;
  self->batch = cor_store_new ();
  return cor_cli_write_triples (self->cli, &request, self->syntax, self->error) == COR_EXIT_YES;
}

/* There may be more folded triples than fit in memory, so a syntax of lines gets them in batches.
 */
static gboolean
add_folded (CorTriple triple, gpointer data)
{
  Listing *self = data;

  if (!is_writable (self, triple) ||
      (hide_trivial && cor_closure_is_trivial_triple (self->closure, triple)))
    return TRUE;

  if (!count)
    cor_store_add (self->batch, triple, NULL);
  if (++self->n_triples % BATCH_SIZE != 0)
    return TRUE;

  return !g_cancellable_set_error_if_cancelled (self->cli->cancellable, self->error) &&
         (count ||
          !(g_str_equal (self->syntax->name, "ntriples") ||
            g_str_equal (self->syntax->name, "nquads")) ||
          write_batch (self));
}

static CorExit
print_count (Listing *self)
{
  const CorStore *store = cor_closure_get_store (self->closure);
  guint32 size = cor_store_get_size (store);
  g_autofree char *line = NULL;

  if (self->request.ids != NULL)
    self->n_triples = self->request.n_ids;
  else
    for (CorTripleId id = 0; id < size; id++)
      self->n_triples += is_chosen (id, cor_store_get (store, id), self);

  line = g_strdup_printf ("%" G_GUINT64_FORMAT "\n", self->n_triples);
  return cor_cli_finish (self->cli, line, COR_EXIT_YES, self->error);
}

static CorExit
list_triples (Listing *self)
{
  CorGraph *graph = cor_closure_get_graph (self->closure);
  g_autoptr (GArray) redundant = NULL;
  CorExit status = COR_EXIT_FAILED;

  self->request = (CorWriteRequest){
    .dictionary = cor_closure_get_dictionary (self->closure),
    .prefixes = cor_graph_get_prefixes (graph),
    .graph = self->syntax->holds_named_graphs && self->cli->graphs == NULL ? graph : NULL,
    .filter = is_chosen,
    .filter_data = self,
    .generalized = generalized,
  };

  if (g_strcmp0 (only, "redundant") == 0)
    {
      redundant = cor_find_redundant (self->closure, &self->cli->progress, self->cli->cancellable,
                                      self->error);
      if (redundant == NULL)
        return COR_EXIT_FAILED;

      /* An empty array has no data, and so the filter must let nothing pass. */
      self->with_asserted = redundant->len > 0;
      self->request.ids = (const CorTripleId *) redundant->data;
      self->request.n_ids = redundant->len;
    }

  self->batch = cor_store_new_layer (cor_closure_get_store (self->closure));
  if (!self->with_inferred || cor_closure_foreach_folded (self->closure, add_folded, self))
    status = count ? print_count (self) : write_batch (self) ? COR_EXIT_YES : COR_EXIT_FAILED;
  cor_store_unref (self->batch);
  return status;
}

static CorExit
run (CorCli *cli, GError **error)
{
  static const char *const kinds[] = { "asserted", "inferred", "redundant", NULL };
  const CorOutputSyntax *syntax = cor_cli_choose_syntax (cli, to, "ntriples", error);
  g_autoptr (CorGraph) graph = NULL;
  g_autoptr (CorClosure) closure = NULL;

  if (syntax == NULL)
    return COR_EXIT_FAILED;
  if (only != NULL && !g_strv_contains (kinds, only))
    return cor_cli_fail (error, _ ("--only takes asserted, inferred or redundant, not “%s”"), only);

  graph = cor_cli_load (cli, error);
  closure = graph != NULL ? cor_cli_close (cli, graph, error) : NULL;
  if (closure == NULL)
    return COR_EXIT_FAILED;

  cor_cli_warn_of_clashes (closure);
  return list_triples (&(Listing){
      .cli = cli,
      .closure = closure,
      .syntax = syntax,
      .with_asserted = only == NULL || g_str_equal (only, "asserted"),
      .with_inferred = only == NULL || g_str_equal (only, "inferred"),
      .error = error,
  });
}

const CorCommand cor_command_closure = {
  .name = "closure",
  .arguments = N_ ("FILE…"),
  .summary = N_ ("Write every triple that follows"),
  .options = options,
  .run = run,
};
