#include "config.h"

#include "cor-command.h"
#include "cor-lean.h"
#include "cor-skolem.h"

#include <glib/gi18n-lib.h>

static char *to;
static gboolean lean;
static char *skolem_base;

static const GOptionEntry options[] = {
  { "to", 0, 0, G_OPTION_ARG_FILENAME, &to,
    N_ ("nquads (the default), ntriples, turtle, trig, rdfxml, jsonld, kif, kif-holds or dl"),
    N_ ("SYNTAX") },
  { "lean", 0, 0, G_OPTION_ARG_NONE, &lean,
    N_ ("Leave out the blank nodes that say nothing more than other nodes do") },
  { "skolemize", 0, 0, G_OPTION_ARG_FILENAME, &skolem_base,
    N_ ("Replace each blank node with a new IRI under BASE"), N_ ("BASE") },
  G_OPTION_ENTRY_NULL,
};

static CorTerm
import_term (CorGraph *copy, const CorClosure *chosen, CorTerm term)
{
  return term != COR_TERM_NONE ? cor_dictionary_import (cor_graph_get_dictionary (copy),
                                                        cor_closure_get_dictionary (chosen), term)
                               : COR_TERM_NONE;
}

static void
copy_file (CorGraph *copy, const CorClosure *chosen, guint index)
{
  const CorGraphFile *file = cor_graph_get_file (cor_closure_get_graph (chosen), index);
  const CorStore *store = cor_closure_get_store (chosen);
  CorSource source;

  cor_graph_begin_file (copy, file->name, file->uri, file->syntax);
  for (guint i = 0; i < cor_prefixes_get_size (file->prefixes); i++)
    cor_graph_add_prefix (copy, cor_prefixes_get_name (file->prefixes, i),
                          cor_prefixes_get_iri (file->prefixes, i));

  for (CorTripleId id = 0; id < cor_store_get_size (store); id++)
    for (guint nth = 0; cor_closure_get_source (chosen, id, nth, &source); nth++)
      if (source.file == index)
        {
          CorTriple triple = cor_store_get (store, id);

          triple.subject = import_term (copy, chosen, triple.subject);
          triple.predicate = import_term (copy, chosen, triple.predicate);
          triple.object = import_term (copy, chosen, triple.object);
          cor_graph_add (copy, triple, import_term (copy, chosen, source.graph_name), source.line);
        }
}

/* The part of @graph that --graph and --without leave, with its graph names and lines. */
static CorGraph *
choose_part (CorCli *cli, CorGraph *graph, GError **error)
{
  g_autoptr (CorClosure) chosen = cor_cli_close_under (cli, graph, COR_REGIME_SIMPLE, error);
  CorGraph *copy;

  if (chosen == NULL)
    return NULL;

  copy = cor_graph_new ();
  for (guint i = 0; i < cor_graph_get_n_files (graph); i++)
    copy_file (copy, chosen, i);
  cor_graph_finish (copy);
  return copy;
}

static void
replace (CorGraph **graph, CorGraph *replacement)
{
  cor_graph_unref (*graph);
  *graph = replacement;
}

static CorExit
run (CorCli *cli, GError **error)
{
  const CorOutputSyntax *syntax = cor_cli_choose_syntax (cli, to, "nquads", error);
  g_autoptr (CorGraph) graph = syntax != NULL ? cor_cli_load (cli, error) : NULL;

  if (graph != NULL && (cli->graphs != NULL || cli->without != NULL))
    replace (&graph, choose_part (cli, graph, error));
  if (graph != NULL && lean)
    replace (&graph, cor_graph_new_lean (graph, cli->cancellable, error));
  if (graph != NULL && skolem_base != NULL)
    replace (&graph, cor_graph_new_skolemized (graph, skolem_base, error));
  if (graph == NULL)
    return COR_EXIT_FAILED;

  return cor_cli_write_triples (cli,
                                &(CorWriteRequest){
                                    .dictionary = cor_graph_get_dictionary (graph),
                                    .store = cor_graph_get_store (graph),
                                    .prefixes = cor_graph_get_prefixes (graph),
                                    .graph = graph,
                                },
                                syntax, error);
}

const CorCommand cor_command_convert = {
  .name = "convert",
  .arguments = N_ ("FILE…"),
  .summary = N_ ("Write the input in another syntax, without reasoning"),
  .options = options,
  .ignores_imports = TRUE,
  .run = run,
};
