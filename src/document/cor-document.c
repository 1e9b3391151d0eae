#include "cor-document-private.h"

#include "cor-portal.h"
#include "cor-spelling.h"

G_DEFINE_FINAL_TYPE (CorDocument, cor_document, G_TYPE_OBJECT)

static void
forget_results (CorDocument *self)
{
  cor_document_drop_jobs (self);
  cor_watcher_clear (self->watcher);
  cor_set_snapshot (&self->snapshot, NULL);
  g_clear_pointer (&self->graph, cor_graph_unref);
  g_clear_pointer (&self->changes, cor_diff_unref);
  g_clear_error (&self->load_error);
  g_clear_error (&self->reasoning_error);
}

static void
cor_document_dispose (GObject *object)
{
  forget_results (COR_DOCUMENT (object));

  G_OBJECT_CLASS (cor_document_parent_class)->dispose (object);
}

static void
cor_document_finalize (GObject *object)
{
  CorDocument *self = COR_DOCUMENT (object);

  cor_document_free_jobs (self);
  cor_watcher_free (self->watcher);
  cor_sources_clear (&self->sources);
  cor_recipe_clear (&self->recipe);
  g_array_unref (self->undo_stack);
  g_object_unref (self->activity);

  G_OBJECT_CLASS (cor_document_parent_class)->finalize (object);
}

static void
cor_document_class_init (CorDocumentClass *klass)
{
  static const char *const signals[] = { "opened", "changed", "status-changed", "reloaded" };

  G_OBJECT_CLASS (klass)->dispose = cor_document_dispose;
  G_OBJECT_CLASS (klass)->finalize = cor_document_finalize;

  for (gsize i = 0; i < G_N_ELEMENTS (signals); i++)
    g_signal_new (signals[i], COR_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                  G_TYPE_NONE, 0);
}

static void
reset_recipe (CorDocument *self, CorRegime regime)
{
  CorNameStyle name_style = self->recipe.name_style;

  cor_recipe_clear (&self->recipe);
  self->recipe = (CorRecipe){ regime,
                              cor_datatypes_all (),
                              name_style,
                              g_new0 (char *, 1),
                              g_new0 (char *, 1),
                              g_new0 (char *, 1) };
  g_array_set_size (self->undo_stack, 0);
}

static void
cor_document_init (CorDocument *self)
{
  self->activity = cor_activity_new ();
  self->watcher = cor_watcher_new ((CorWatcherFunc) cor_document_start_loading, self);
  self->sources = cor_sources_new ((const char *const[]){ NULL });
  self->undo_stack = g_array_new (FALSE, FALSE, sizeof (CorRecipe));
  g_array_set_clear_func (self->undo_stack, (GDestroyNotify) cor_recipe_clear);
  reset_recipe (self, COR_REGIME_RDFS);
  cor_document_init_jobs (self);
}

CorDocument *
cor_document_new (void)
{
  return g_object_new (COR_TYPE_DOCUMENT, NULL);
}

CorActivity *
cor_document_get_activity (CorDocument *self)
{
  return self->activity;
}

void
cor_document_open (CorDocument *self, const char *const *files, CorRegime regime)
{
  CorSources sources = cor_sources_new (files);

  forget_results (self);
  cor_sources_clear (&self->sources);
  self->sources = sources;
  reset_recipe (self, regime);
  g_signal_emit_by_name (self, "opened");
  cor_document_start_loading (self);
}

void
cor_document_reload (CorDocument *self)
{
  if (self->load_error == NULL &&
      g_error_matches (self->reasoning_error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    cor_document_start_reasoning (self);
  else if (!cor_document_is_empty (self))
    cor_document_start_loading (self);
}

void
cor_document_include_file (CorDocument *self, const char *file, gboolean is_included)
{
  if (!is_included && g_strv_length (self->sources.files) < 2)
    return;

  if (cor_strv_include (&self->sources.files, file, is_included))
    {
      cor_watcher_clear (self->watcher);
      cor_document_start_loading (self);
    }
}

void
cor_document_map (CorDocument *self, const char *url, const char *path)
{
  g_autofree char *map = g_strconcat (url, "=", path, NULL);

  cor_strv_include (&self->sources.maps, map, TRUE);
  cor_document_start_loading (self);
}

void
cor_document_add_search_folder (CorDocument *self, const char *path)
{
  GStrv files = cor_portal_resolve ((const char *const *) self->sources.files);

  g_strfreev (self->sources.files);
  self->sources.files = files;
  cor_strv_include (&self->sources.search_folders, path, TRUE);
  cor_watcher_clear (self->watcher);
  cor_document_start_loading (self);
}

gboolean
cor_document_needs_folder (CorDocument *self)
{
  const GError *error = self->load_error;

  if (error != NULL && cor_error_get_missing_url (error) != NULL)
    return cor_portal_is_lone_file (cor_error_get_position (error).file);

  for (guint i = 0; self->graph != NULL && i < cor_graph_get_n_warnings (self->graph); i++)
    {
      const CorWarning *warning = cor_graph_get_warning (self->graph, i);

      if (warning->kind == COR_WARNING_MISSING_IMPORT &&
          cor_portal_is_lone_file (warning->position.file))
        return TRUE;
    }
  return FALSE;
}

void
cor_document_allow_fetching (CorDocument *self)
{
  self->sources.fetch = TRUE;
  cor_document_start_loading (self);
}

void
cor_document_set_regime (CorDocument *self, CorRegime regime)
{
  if (self->recipe.regime == regime)
    return;

  self->recipe.regime = regime;
  cor_document_start_reasoning (self);
}

void
cor_document_set_datatypes (CorDocument *self, CorDatatypes datatypes)
{
  if (cor_datatypes_equal (self->recipe.datatypes, datatypes))
    return;

  self->recipe.datatypes = datatypes;
  cor_document_start_reasoning (self);
}

void
cor_document_set_name_style (CorDocument *self, CorNameStyle style)
{
  if (self->recipe.name_style == style)
    return;

  self->recipe.name_style = style;
  cor_document_start_reasoning (self);
}

void
cor_document_include_graph (CorDocument *self, const char *name, gboolean is_included)
{
  if (cor_strv_include (&self->recipe.excluded_graphs, name, !is_included))
    cor_document_start_reasoning (self);
}

/* One spelling for each triple, so that a switch in the window can undo what a script did. */
static char *
respell (CorDocument *self, const char *text)
{
  g_autoptr (CorDictionary) layer = NULL;
  CorTriple triple;

  if (self->graph == NULL)
    return g_strdup (text);

  layer = cor_dictionary_new_layer (cor_graph_get_dictionary (self->graph));
  if (!cor_parse_triple (text, cor_graph_get_prefixes (self->graph), NULL, layer, &triple, NULL))
    return g_strdup (text);
  return cor_spell_triple (layer, NULL, triple);
}

static void
change_what_if (CorDocument *self, GStrv *list, const char *const *triples, gboolean is_included)
{
  CorRecipe before = cor_recipe_copy (&self->recipe);
  gboolean has_changed = FALSE;

  for (; *triples != NULL; triples++)
    {
      g_autofree char *triple = respell (self, *triples);

      has_changed |= cor_strv_include (list, triple, is_included);
    }

  if (has_changed)
    {
      g_array_append_val (self->undo_stack, before);
      cor_document_start_reasoning (self);
    }
  else
    cor_recipe_clear (&before);
}

void
cor_document_switch_triples (CorDocument *self, const char *const *triples, gboolean is_on)
{
  change_what_if (self, &self->recipe.switched_off, triples, !is_on);
}

void
cor_document_assume (CorDocument *self, const char *triple, gboolean is_assumed)
{
  change_what_if (self, &self->recipe.assumed, (const char *const[]){ triple, NULL }, is_assumed);
}

/* Goes back to the what-if at @depth of the undo stack. */
static void
restore_what_if (CorDocument *self, guint depth)
{
  const CorRecipe *earlier = &g_array_index (self->undo_stack, CorRecipe, depth);

  g_strfreev (self->recipe.switched_off);
  g_strfreev (self->recipe.assumed);
  self->recipe.switched_off = g_strdupv (earlier->switched_off);
  self->recipe.assumed = g_strdupv (earlier->assumed);
  g_array_set_size (self->undo_stack, depth);
  cor_document_start_reasoning (self);
}

void
cor_document_undo_what_if (CorDocument *self)
{
  if (cor_document_can_undo_what_if (self))
    restore_what_if (self, self->undo_stack->len - 1);
}

void
cor_document_reset_what_if (CorDocument *self)
{
  if (cor_document_can_undo_what_if (self))
    restore_what_if (self, 0);
}

gboolean
cor_document_can_undo_what_if (CorDocument *self)
{
  return self->undo_stack->len > 0;
}

const CorSources *
cor_document_get_sources (CorDocument *self)
{
  return &self->sources;
}

const CorRecipe *
cor_document_get_recipe (CorDocument *self)
{
  return &self->recipe;
}

CorSnapshot *
cor_document_get_snapshot (CorDocument *self)
{
  return self->snapshot;
}

CorDiff *
cor_document_get_changes (CorDocument *self)
{
  return self->changes;
}

const GError *
cor_document_get_error (CorDocument *self)
{
  return self->load_error != NULL ? self->load_error : self->reasoning_error;
}

gboolean
cor_document_is_empty (CorDocument *self)
{
  return self->sources.files[0] == NULL;
}

gboolean
cor_document_is_working (CorDocument *self)
{
  return cor_job_is_running (self->loading) || cor_job_is_running (self->reasoning);
}
