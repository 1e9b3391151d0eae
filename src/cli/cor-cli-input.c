/* Loading and closing, as the common options ask. */

#include "config.h"

#include "cor-command.h"
#include "cor-instance.h"
#include "cor-output-file.h"
#include "cor-sandbox.h"
#include "cor-wording.h"

#include <glib/gi18n-lib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static gboolean
protect_file (CorCli *cli, const char *file, GError **error)
{
  struct stat output, input;

  if (cli->output_path == NULL || stat (cli->output_path, &output) != 0 ||
      !S_ISREG (output.st_mode) ||
      (g_str_equal (file, "-") ? fstat (STDIN_FILENO, &input) : stat (file, &input)) != 0 ||
      input.st_dev != output.st_dev || input.st_ino != output.st_ino)
    return TRUE;

  cor_set_error_at (error, COR_ERROR_INPUT, (CorPosition){ cli->output_path },
                    _ ("This file is part of the input, which Corollary never changes. "
                       "Choose another name."));
  return FALSE;
}

/* A second reading would find it empty, and give a wrong answer without a word. */
static gboolean
claim_standard_input (CorCli *cli, const char *file, GError **error)
{
  if (!g_str_equal (file, "-"))
    return TRUE;
  if (cli->has_read_standard_input)
    {
      cor_cli_fail (error, _ ("Standard input (“-”) can be read only once"));
      return FALSE;
    }
  cli->has_read_standard_input = TRUE;
  return TRUE;
}

gboolean
cor_cli_claim_file (CorCli *cli, const char *file, GError **error)
{
  gboolean is_path = !g_str_equal (file, "-") && strstr (file, "://") == NULL;

  if (is_path && !cor_sandbox_check_reach (file, error))
    return FALSE;
  return claim_standard_input (cli, file, error) && protect_file (cli, file, error);
}

static CorGraph *
load (CorCli *cli, const char *const *files, const CorLoadOptions *options, GError **error)
{
  g_autoptr (CorGraph) graph = NULL;

  for (guint i = 0; files[i] != NULL; i++)
    if (!cor_cli_claim_file (cli, files[i], error))
      return NULL;

  graph = cor_load_files (files, options, &cli->progress, cli->cancellable, error);
  if (graph == NULL)
    return NULL;

  for (guint i = 0; i < cor_graph_get_n_warnings (graph); i++)
    {
      const CorWarning *warning = cor_graph_get_warning (graph, i);

      cor_console_warn (warning->position, "%s", warning->message);
    }

  if (cli->output_path != NULL &&
      !cor_output_file_check_not_source (cli->output_path, graph, error))
    return NULL;
  return g_steal_pointer (&graph);
}

CorGraph *
cor_cli_load (CorCli *cli, GError **error)
{
  return load (cli, (const char *const *) cli->files, &cli->load_options, error);
}

CorGraph *
cor_cli_load_file (CorCli *cli, const char *file, gboolean with_imports, GError **error)
{
  CorLoadOptions options = cli->load_options;

  options.follow_imports &= with_imports;
  return load (cli, (const char *const[]){ file, NULL }, &options, error);
}

static gboolean
has_graph_name (const CorGraph *graph, CorTerm name)
{
  guint n_names;
  const CorTerm *names = cor_graph_get_graph_names (graph, &n_names);

  for (guint i = 0; i < n_names; i++)
    if (names[i] == name)
      return TRUE;
  return FALSE;
}

/* Appends what one --graph or --without means in @graph to @chosen, or says why it does not fit. */
typedef gboolean (*ChooseFunc) (CorCli *cli,
                                const CorGraph *graph,
                                const char *text,
                                GArray *chosen,
                                GError **error);

static gboolean
choose_graph (CorCli *cli, const CorGraph *graph, const char *text, GArray *names, GError **error)
{
  g_autoptr (CorDictionary) layer = cor_dictionary_new_layer (cor_graph_get_dictionary (graph));
  CorTerm name = COR_TERM_NONE;

  if (!g_str_equal (text, "default"))
    {
      name = cor_parse_term (text, cor_graph_get_prefixes (graph), cli->load_options.base, layer,
                             error);
      if (name == COR_TERM_NONE)
        return FALSE;
      if (!has_graph_name (graph, name))
        {
          cor_cli_fail (error, _ ("--graph: the input has no named graph “%s”"), text);
          return FALSE;
        }
    }
  g_array_append_val (names, name);
  return TRUE;
}

static gboolean
choose_triple (CorCli *cli,
               const CorGraph *graph,
               const char *text,
               GArray *triples,
               GError **error)
{
  g_autoptr (CorDictionary) layer = cor_dictionary_new_layer (cor_graph_get_dictionary (graph));
  CorTriple triple;

  if (!cor_cli_parse_triple (cli, graph, text, layer, &triple, error))
    return FALSE;
  if (!cor_store_contains (cor_graph_get_store (graph), triple))
    {
      cor_cli_fail (error, _ ("--without: “%s” is not an asserted triple"), text);
      return FALSE;
    }
  g_array_append_val (triples, triple);
  return TRUE;
}

static gboolean
choose_all (CorCli *cli,
            GStrv texts,
            ChooseFunc choose,
            CorGraph *const *graphs,
            guint n_graphs,
            GArray **chosen,
            GError **error)
{
  for (; texts != NULL && *texts != NULL; texts++)
    {
      gboolean fits = FALSE;

      for (guint i = 0; i < n_graphs; i++)
        fits |=
            choose (cli, graphs[i], *texts, chosen[i], !fits && i == n_graphs - 1 ? error : NULL);
      if (!fits)
        return FALSE;
    }
  return TRUE;
}

static CorClosure *
close_graph (CorCli *cli,
             CorGraph *graph,
             CorRegime regime,
             GArray *names,
             const GArray *without,
             GError **error)
{
  /* Where none of the chosen graphs is there, choose one that cannot be, and so no triple. */
  if (cli->graphs != NULL && names->len == 0)
    g_array_append_vals (names, &(CorTerm){ G_MAXUINT32 }, 1);

  return cor_closure_new (graph,
                          &(CorClosureOptions){
                              .regime = regime,
                              .datatypes = cli->datatypes,
                              .graphs = (const CorTerm *) names->data,
                              .n_graphs = names->len,
                              .without = (const CorTriple *) without->data,
                              .n_without = without->len,
                              .max_triples = cli->load_options.max_triples,
                          },
                          &cli->progress, cli->cancellable, error);
}

static gboolean
close_all (CorCli *cli,
           CorGraph *const *graphs,
           guint n_graphs,
           CorRegime regime,
           CorClosure **closures,
           GError **error)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  g_autoptr (GPtrArray) without = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);

  for (guint i = 0; i < n_graphs; i++)
    {
      g_ptr_array_add (names, g_array_new (FALSE, FALSE, sizeof (CorTerm)));
      g_ptr_array_add (without, g_array_new (FALSE, FALSE, sizeof (CorTriple)));
    }
  if (!choose_all (cli, cli->graphs, choose_graph, graphs, n_graphs, (GArray **) names->pdata,
                   error) ||
      !choose_all (cli, cli->without, choose_triple, graphs, n_graphs, (GArray **) without->pdata,
                   error))
    return FALSE;

  for (guint i = 0; i < n_graphs; i++)
    {
      closures[i] = close_graph (cli, graphs[i], regime, names->pdata[i], without->pdata[i], error);
      if (closures[i] == NULL)
        {
          g_clear_pointer (&closures[0], cor_closure_unref);
          return FALSE;
        }
    }
  return TRUE;
}

CorClosure *
cor_cli_close_under (CorCli *cli, CorGraph *graph, CorRegime regime, GError **error)
{
  CorClosure *closure = NULL;

  close_all (cli, &graph, 1, regime, &closure, error);
  return closure;
}

CorClosure *
cor_cli_close (CorCli *cli, CorGraph *graph, GError **error)
{
  return cor_cli_close_under (cli, graph, cli->regime, error);
}

gboolean
cor_cli_close_both (CorCli *cli,
                    CorGraph *const graphs[2],
                    CorRegime regime,
                    CorClosure *closures[2],
                    GError **error)
{
  return close_all (cli, graphs, 2, regime, closures, error);
}

gboolean
cor_cli_parse_triple (CorCli *cli,
                      const CorGraph *graph,
                      const char *text,
                      CorDictionary *layer,
                      CorTriple *triple,
                      GError **error)
{
  const char *base = cli->load_options.base;

  if (base == NULL && cor_graph_get_n_files (graph) > 0)
    base = cor_graph_get_file (graph, 0)->uri;
  return cor_parse_triple (text, cor_graph_get_prefixes (graph), base, layer, triple, error);
}

gboolean
cor_cli_parse_count (const char *option, const char *text, guint *count, GError **error)
{
  guint64 number = *count;

  if (text != NULL && !g_ascii_string_to_unsigned (text, 10, 1, G_MAXINT, &number, NULL))
    {
      /* Translators: an option such as --limit, and what it was given. */
      cor_cli_fail (error, _ ("%s takes a whole number above 0, not “%s”"), option, text);
      return FALSE;
    }
  *count = number;
  return TRUE;
}

void
cor_cli_warn_of_clashes (CorClosure *closure)
{
  g_autoptr (GPtrArray) clashes = NULL;
  g_autoptr (CorNames) names = NULL;
  g_autofree char *message = NULL;
  CorGraph *graph = cor_closure_get_graph (closure);

  if (cor_closure_is_consistent (closure))
    return;

  clashes = cor_closure_list_clashes (closure, 1, NULL);
  names = cor_names_new (cor_closure_get_dictionary (closure), cor_graph_get_store (graph),
                         cor_graph_get_prefixes (graph), COR_NAMES_PREFIXED);
  message = cor_word_instance (names, clashes->pdata[0], COR_TEXT_PLAIN);
  cor_console_warn (
      (CorPosition){ cor_graph_get_n_files (graph) == 1 ? cor_graph_get_file (graph, 0)->name
                                                        : NULL },
      /* Translators: %s is a sentence about the first clash. */
      _ ("The graph is inconsistent. %s “corollary-cli check” lists each clash with its proof."),
      message);
}
