#include "config.h"

#include "cor-clashes.h"
#include "cor-command.h"
#include "cor-lookalike.h"
#include "cor-picture.h"
#include "cor-proof-marks.h"
#include "cor-spelling.h"
#include "cor-why-not.h"

#include <glib/gi18n-lib.h>

#define MAX_DEPTH 10
#define MAX_SIDE 20000

static struct
{
  char *focus;
  char *depth;
  char *triple;
  GStrv expand;
  GStrv unfold;
  gboolean everything;
  gboolean trivial;
  gboolean apart;
  gboolean prefixed;
  char *layout;
  char *size;
  char *theme;
  gboolean no_legend;
  char *to;
} typed;

#define FLAG G_OPTION_ARG_NONE
#define TEXT G_OPTION_ARG_FILENAME
#define TEXTS G_OPTION_ARG_FILENAME_ARRAY

static const GOptionEntry options[] = {
  { "focus", 0, 0, TEXT, &typed.focus, N_ ("Draw this term and what surrounds it"), N_ ("TERM") },
  { "depth", 0, 0, TEXT, &typed.depth, N_ ("Go this many edges from the focus"), "N" },
  { "triple", 0, 0, TEXT, &typed.triple, N_ ("Draw the proof of this triple"), "'S P O'" },
  { "expand", 0, 0, TEXTS, &typed.expand, N_ ("Add this node’s neighbours (repeatable)"),
    N_ ("TERM") },
  { "unfold", 0, 0, TEXTS, &typed.unfold, N_ ("Draw this node’s raw triples (repeatable)"),
    N_ ("TERM") },
  { "everything", 0, 0, FLAG, &typed.everything, N_ ("Draw the whole graph, even a large one") },
  { "show-trivial", 0, 0, FLAG, &typed.trivial, N_ ("Draw trivial triples too") },
  { "keep-apart", 0, 0, FLAG, &typed.apart, N_ ("Draw equal things as separate nodes") },
  { "prefixed-names", 0, 0, FLAG, &typed.prefixed, N_ ("Use prefixed names in place of labels") },
  { "layout", 0, 0, TEXT, &typed.layout, N_ ("automatic (the default), hierarchy or force"),
    N_ ("NAME") },
  { "size", 0, 0, TEXT, &typed.size, N_ ("The canvas to choose a diagram for, in pixels"), "WxH" },
  { "theme", 0, 0, TEXT, &typed.theme,
    N_ ("light (the default), dark, high-contrast or high-contrast-dark"), N_ ("NAME") },
  { "no-legend", 0, 0, FLAG, &typed.no_legend, N_ ("Leave out the legend") },
  { "to", 0, 0, TEXT, &typed.to, N_ ("svg, png, pdf or dot. Default: the extension of -o"),
    N_ ("FORMAT") },
  G_OPTION_ENTRY_NULL,
};

/* All that goes into the picture. It owns its fields. */
typedef struct
{
  CorPictureOptions picture;
  CorView *view;
  CorClosure *closure;
  CorClosure *before;
  CorDictionary *layer; /* for the terms of options */
  CorNames *names;
  GArray *marks;
  GArray *clashes;
} Job;

static void
job_clear (Job *self)
{
  g_clear_pointer (&self->view, cor_view_free);
  g_clear_pointer (&self->closure, cor_closure_unref);
  g_clear_pointer (&self->before, cor_closure_unref);
  g_clear_pointer (&self->layer, cor_dictionary_unref);
  g_clear_pointer (&self->names, cor_names_unref);
  g_clear_pointer (&self->marks, g_array_unref);
  g_clear_pointer (&self->clashes, g_array_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Job, job_clear)

/* The place of @name among @names: 0 without a name, and -1 for an unknown one. */
static int
find_name (const char *name, const char *const *names)
{
  for (int i = 0; names[i] != NULL; i++)
    if (name == NULL || g_str_equal (name, names[i]))
      return i;
  return -1;
}

static gboolean
read_size (CorView *view)
{
  g_auto (GStrv) sides = g_strsplit (typed.size, "x", 2);
  guint64 width, height;

  if (g_strv_length (sides) != 2 ||
      !g_ascii_string_to_unsigned (sides[0], 10, 1, MAX_SIDE, &width, NULL) ||
      !g_ascii_string_to_unsigned (sides[1], 10, 1, MAX_SIDE, &height, NULL))
    return FALSE;
  view->width = width;
  view->height = height;
  return TRUE;
}

static gboolean
read_options (CorCli *cli, Job *self, GError **error)
{
  static const char *const layouts[] = { "automatic", "hierarchy", "force", NULL };
  static const char *const themes[] = { "light", "dark", "high-contrast", "high-contrast-dark",
                                        NULL };
  const char *format = typed.to != NULL ? typed.to : cli->output_path;
  guint64 depth = self->view->depth;

  if (format == NULL)
    cor_cli_fail (error, _ ("Say where the picture goes with -o, or give its format with --to"));
  else if (!cor_picture_format_from_name (format, &self->picture.format))
    cor_cli_fail (error, _ ("A picture is svg, png, pdf or dot, and “%s” is none of these"),
                  format);
  else if (find_name (typed.layout, layouts) < 0)
    cor_cli_fail (error, _ ("--layout takes automatic, hierarchy or force, not “%s”"),
                  typed.layout);
  else if (find_name (typed.theme, themes) < 0)
    cor_cli_fail (error,
                  _ ("--theme takes light, dark, high-contrast or high-contrast-dark, not “%s”"),
                  typed.theme);
  else if (typed.size != NULL && !read_size (self->view))
    cor_cli_fail (error, _ ("--size takes a width and a height such as 1400x900, not “%s”"),
                  typed.size);
  else if (typed.depth != NULL &&
           !g_ascii_string_to_unsigned (typed.depth, 10, 0, MAX_DEPTH, &depth, NULL))
    cor_cli_fail (error, _ ("--depth takes a whole number from 0 to %d, not “%s”"), MAX_DEPTH,
                  typed.depth);
  else if (typed.depth != NULL && typed.focus == NULL)
    cor_cli_fail (error, _ ("--depth needs --focus"));
  else if (typed.everything && typed.focus != NULL)
    cor_cli_fail (error, _ ("Give either --everything or --focus"));
  else
    {
      self->picture.theme = find_name (typed.theme, themes);
      self->picture.without_legend = typed.no_legend;
      self->view->kind = typed.everything       ? COR_VIEW_EVERYTHING
                         : typed.focus != NULL  ? COR_VIEW_FOCUS
                         : typed.triple != NULL ? COR_VIEW_PROOF
                                                : COR_VIEW_AUTOMATIC;
      self->view->depth = depth;
      self->view->layout = find_name (typed.layout, layouts);
      self->view->merge_equal = !typed.apart;
      self->view->show |= typed.trivial ? COR_SHOW_TRIVIAL : 0;
      return TRUE;
    }
  return FALSE;
}

static gboolean
load (CorCli *cli, Job *self, GError **error)
{
  g_autoptr (CorGraph) graph = cor_cli_load (cli, error);
  CorClosureOptions with_all;

  self->closure = graph != NULL ? cor_cli_close (cli, graph, error) : NULL;
  if (self->closure == NULL)
    return FALSE;
  cor_cli_warn_of_clashes (self->closure);
  self->layer = cor_dictionary_new_layer (cor_closure_get_dictionary (self->closure));

  /* The blank nodes that this regime makes would be numbered differently in each closure. */
  with_all = *cor_closure_get_options (self->closure);
  if (with_all.n_without == 0 || with_all.regime == COR_REGIME_RDFS_2004)
    return TRUE;
  with_all.n_without = 0;
  self->before = cor_closure_new (graph, &with_all, &cli->progress, cli->cancellable, error);
  return self->before != NULL;
}

static gboolean
occurs (const CorClosure *closure, CorTerm term)
{
  const CorStore *store = cor_closure_get_store (closure);

  return cor_store_count (store, COR_TRIPLE (term, COR_TERM_NONE, COR_TERM_NONE)) > 0 ||
         cor_store_count (store, COR_TRIPLE (COR_TERM_NONE, term, COR_TERM_NONE)) > 0 ||
         cor_store_count (store, COR_TRIPLE (COR_TERM_NONE, COR_TERM_NONE, term)) > 0;
}

static void
fail_for_unknown (const CorClosure *closure,
                  const CorDictionary *layer,
                  CorTerm term,
                  const char *text,
                  GError **error)
{
  const CorGraph *graph = cor_closure_get_graph (closure);
  CorTerm meant = cor_find_lookalike (cor_graph_get_dictionary (graph), layer, term);
  g_autofree char *name = NULL;

  if (meant == COR_TERM_NONE || !occurs (closure, meant))
    {
      cor_cli_fail (error, _ ("“%s” does not occur in the input"), text);
      return;
    }

  name = cor_spell_term (layer, cor_graph_get_prefixes (graph), meant);
  cor_cli_fail (error, _ ("“%s” does not occur in the input. Did you mean %s?"), text, name);
}

static CorTerm
find_term (CorCli *cli, Job *self, const char *text, GError **error)
{
  const CorClosure *closure = self->before != NULL ? self->before : self->closure;
  const CorGraph *graph = cor_closure_get_graph (self->closure);
  const char *base = cli->load_options.base;
  CorTerm term =
      cor_parse_term (text, cor_graph_get_prefixes (graph),
                      base != NULL ? base : cor_graph_get_file (graph, 0)->uri, self->layer, error);

  if (term == COR_TERM_NONE || occurs (closure, term))
    return term;
  fail_for_unknown (closure, self->layer, term, text, error);
  return COR_TERM_NONE;
}

static gboolean
include_terms (CorCli *cli, Job *self, CorViewSet set, GStrv texts, GError **error)
{
  for (; texts != NULL && *texts != NULL; texts++)
    {
      CorTerm term = find_term (cli, self, *texts, error);

      if (term == COR_TERM_NONE)
        return FALSE;
      cor_view_include (self->view, set, term, TRUE);
    }
  return TRUE;
}

static gboolean
read_terms (CorCli *cli, Job *self, GError **error)
{
  if (typed.focus != NULL)
    self->view->focus = find_term (cli, self, typed.focus, error);
  return (typed.focus == NULL || self->view->focus != COR_TERM_NONE) &&
         include_terms (cli, self, COR_VIEW_EXPANDED, typed.expand, error) &&
         include_terms (cli, self, COR_VIEW_UNFOLDED, typed.unfold, error);
}

static void
name_terms (Job *self, CorDictionary *dictionary)
{
  g_autoptr (CorNames) names =
      cor_names_new_for_graph (cor_closure_get_graph (self->closure),
                               typed.prefixed ? COR_NAMES_PREFIXED : COR_NAMES_LABELS);

  self->names = cor_names_new_layer (names, dictionary);
}

static CorExit
prove (CorCli *cli, Job *self, GError **error)
{
  g_autoptr (CorClosure) asked = NULL;
  g_autoptr (CorProof) proof = NULL;
  g_autoptr (CorOutline) outline = NULL;
  CorTriple question;
  CorTripleId id;

  if (!cor_cli_parse_triple (cli, cor_closure_get_graph (self->closure), typed.triple, self->layer,
                             &question, error))
    return COR_EXIT_FAILED;
  asked = cor_ask (self->closure, self->layer, question, cli->cancellable, error);
  if (asked == NULL)
    return COR_EXIT_FAILED;

  id = cor_store_find (cor_closure_get_store (asked), question);
  if (id == COR_TRIPLE_ID_NONE)
    {
      cor_console_warn ((CorPosition){ 0 },
                        _ ("“%s” does not follow, so there is no proof to draw"), typed.triple);
      return COR_EXIT_NO;
    }

  proof = cor_proof_new (asked, COR_GOAL_TRIPLE (id), cli->cancellable, error);
  if (proof == NULL)
    return COR_EXIT_FAILED;
  name_terms (self, cor_closure_get_dictionary (asked));
  outline = cor_outline_new (proof, self->names);
  self->marks = cor_proof_marks_new (outline);
  return COR_EXIT_YES;
}

static GArray *
list_clashing_triples (const CorClosure *closure)
{
  GArray *triples = g_array_new (FALSE, FALSE, sizeof (CorTriple));
  g_autoptr (GPtrArray) clashes = NULL;

  if (cor_closure_is_consistent (closure))
    return triples;

  clashes = cor_closure_list_clashes (closure, COR_DEFAULT_CLASH_LIMIT, NULL);
  for (guint i = 0; i < clashes->len; i++)
    {
      const CorInstance *clash = clashes->pdata[i];

      for (guint j = 0; j < clash->n_premises - clash->n_list_premises; j++)
        {
          CorTriple premise = cor_store_get (cor_closure_get_store (closure), clash->premises[j]);

          g_array_append_val (triples, premise);
        }
    }
  return triples;
}

static gboolean
draw (CorCli *cli, Job *self, GError **error)
{
  CorSceneState state = { .marks = self->marks != NULL ? (CorMark *) self->marks->data : NULL,
                          .n_marks = self->marks != NULL ? self->marks->len : 0 };
  CorDiagramRequest request = {
    self->closure,
    self->names,
    self->view,
    state.marks,
    state.n_marks,
    self->before,
    (CorTriple *) self->clashes->data,
    self->clashes->len,
  };
  g_autoptr (CorScene) scene = cor_scene_new (&request, NULL, cli->cancellable, error);
  GOutputStream *output;

  if (scene == NULL)
    return FALSE;
  if (cor_scene_get_warning (scene) != NULL)
    cor_console_warn ((CorPosition){ 0 }, "%s", cor_scene_get_warning (scene));

  state.selected = cor_diagram_get_preselected (cor_scene_get_diagram (scene));
  output = cor_cli_get_output (cli, error);
  return output != NULL &&
         cor_picture_write (scene, &state, &self->picture, output, cli->cancellable, error);
}

static CorExit
run (CorCli *cli, GError **error)
{
  g_auto (Job) job = { .view = cor_view_new () };
  CorExit status = COR_EXIT_YES;

  if (!read_options (cli, &job, error) || !load (cli, &job, error) ||
      !read_terms (cli, &job, error))
    return COR_EXIT_FAILED;

  if (typed.triple != NULL)
    status = prove (cli, &job, error);
  else
    name_terms (&job, job.layer);
  if (status != COR_EXIT_YES)
    return status;

  job.clashes = list_clashing_triples (job.closure);
  return draw (cli, &job, error) ? COR_EXIT_YES : COR_EXIT_FAILED;
}

const CorCommand cor_command_render = {
  .name = "render",
  .arguments = N_ ("-o PICTURE FILE…"),
  .summary = N_ ("Draw the picture that the window would show"),
  .options = options,
  .run = run,
};
