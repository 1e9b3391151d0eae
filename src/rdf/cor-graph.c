#include "cor-graph.h"

#include "cor-memory.h"

#include <string.h>

/* Consecutive new triples of one file and named graph, so that a triple costs only its line. */
typedef struct
{
  CorTripleId first;
  guint file;
  CorTerm graph_name;
} Run;

/* A further place where a known triple is asserted. */
typedef struct
{
  CorTripleId id;
  CorSource source;
} Repeat;

struct _CorGraph
{
  CorDictionary *dictionary;
  CorStore *store;
  CorPrefixes *prefixes;
  GPtrArray *files;
  GArray *warnings;
  GArray *graph_names;

  guint *lines; /* by triple */
  guint n_lines;
  gsize line_capacity;
  GArray *runs;
  GArray *repeats;

  /* Only while filling. */
  CorTerm first_term_of_file;
  GHashTable *renamed_blanks;
  GArray *unlabelled_blanks;
  GHashTable *known_graph_names;
};

static void
free_file (gpointer data)
{
  CorGraphFile *file = data;

  g_free (file->name);
  g_free (file->uri);
  cor_prefixes_free (file->prefixes);
  g_free (file);
}

static void
clear_warning (gpointer data)
{
  CorWarning *warning = data;

  g_free ((char *) warning->position.file);
  g_free (warning->message);
  g_free (warning->iri);
}

CorGraph *
cor_graph_new (void)
{
  CorGraph *self = g_atomic_rc_box_new0 (CorGraph);

  self->dictionary = cor_dictionary_new ();
  self->store = cor_store_new ();
  self->prefixes = cor_prefixes_new ();
  self->files = g_ptr_array_new_with_free_func (free_file);
  self->warnings = g_array_new (FALSE, FALSE, sizeof (CorWarning));
  g_array_set_clear_func (self->warnings, clear_warning);
  self->graph_names = g_array_new (FALSE, FALSE, sizeof (CorTerm));
  self->runs = g_array_new (FALSE, FALSE, sizeof (Run));
  self->repeats = g_array_new (FALSE, FALSE, sizeof (Repeat));
  self->renamed_blanks = g_hash_table_new (NULL, NULL);
  self->unlabelled_blanks = g_array_new (FALSE, FALSE, sizeof (CorTerm));
  self->known_graph_names = g_hash_table_new (NULL, NULL);
  return self;
}

CorGraph *
cor_graph_ref (CorGraph *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_filling_state (CorGraph *self)
{
  g_clear_pointer (&self->renamed_blanks, g_hash_table_unref);
  g_clear_pointer (&self->unlabelled_blanks, g_array_unref);
  g_clear_pointer (&self->known_graph_names, g_hash_table_unref);
}

static void
clear_graph (gpointer data)
{
  CorGraph *self = data;

  clear_filling_state (self);
  cor_dictionary_unref (self->dictionary);
  cor_store_unref (self->store);
  cor_prefixes_free (self->prefixes);
  g_ptr_array_unref (self->files);
  g_array_unref (self->warnings);
  g_array_unref (self->graph_names);
  cor_memory_free (self->lines, self->line_capacity * sizeof (guint));
  g_array_unref (self->runs);
  g_array_unref (self->repeats);
}

void
cor_graph_unref (CorGraph *self)
{
  g_atomic_rc_box_release_full (self, clear_graph);
}

static CorGraphFile *
get_current_file (CorGraph *self)
{
  return g_ptr_array_index (self->files, self->files->len - 1);
}

CorGraphFile *
cor_graph_begin_file (CorGraph *self, const char *name, const char *uri, const char *syntax)
{
  CorGraphFile *file = g_new0 (CorGraphFile, 1);

  file->name = g_strdup (name);
  file->uri = g_strdup (uri);
  file->syntax = syntax;
  file->prefixes = cor_prefixes_new ();
  g_ptr_array_add (self->files, file);

  self->first_term_of_file = cor_dictionary_get_size (self->dictionary);
  g_hash_table_remove_all (self->renamed_blanks);
  return file;
}

/* Its label waits until all files are read, since any of them may still use the one we would pick.
 */
static CorTerm
add_unlabelled_blank (CorGraph *self)
{
  CorTerm blank = cor_dictionary_add_unlabelled_blank (self->dictionary);

  g_array_append_val (self->unlabelled_blanks, blank);
  return blank;
}

CorTerm
cor_graph_intern_blank (CorGraph *self, const char *label)
{
  CorTerm owner;
  CorTerm renamed;

  if (label == NULL)
    return add_unlabelled_blank (self);

  owner = cor_dictionary_intern_blank (self->dictionary, label);
  if (owner >= self->first_term_of_file)
    return owner;

  renamed = GPOINTER_TO_UINT (g_hash_table_lookup (self->renamed_blanks, GUINT_TO_POINTER (owner)));
  if (renamed == COR_TERM_NONE)
    {
      renamed = add_unlabelled_blank (self);
      g_hash_table_insert (self->renamed_blanks, GUINT_TO_POINTER (owner),
                           GUINT_TO_POINTER (renamed));
    }
  return renamed;
}

static void
note_graph_name (CorGraph *self, CorTerm name)
{
  if (name != COR_TERM_NONE && g_hash_table_add (self->known_graph_names, GUINT_TO_POINTER (name)))
    g_array_append_val (self->graph_names, name);
}

static void
append_line (CorGraph *self, guint line)
{
  if (self->n_lines == self->line_capacity)
    {
      self->line_capacity = MAX (self->line_capacity * 2, 64);
      self->lines = cor_memory_grow (self->lines, self->n_lines * sizeof (guint),
                                     self->line_capacity * sizeof (guint));
    }
  self->lines[self->n_lines++] = line;
}

void
cor_graph_add (CorGraph *self, CorTriple triple, CorTerm graph_name, guint line)
{
  guint file = self->files->len - 1;
  const Run *last;
  CorTripleId id;

  if (!cor_store_add (self->store, triple, &id))
    {
      Repeat repeat = { id, { file, line, graph_name } };

      g_array_append_val (self->repeats, repeat);
      note_graph_name (self, graph_name);
      return;
    }

  append_line (self, line);
  last = self->runs->len > 0 ? &g_array_index (self->runs, Run, self->runs->len - 1) : NULL;
  if (last == NULL || last->file != file || last->graph_name != graph_name)
    {
      Run run = { id, file, graph_name };

      g_array_append_val (self->runs, run);
      note_graph_name (self, graph_name);
    }
}

void
cor_graph_add_prefix (CorGraph *self, const char *name, const char *iri)
{
  cor_prefixes_add (get_current_file (self)->prefixes, name, iri);
  cor_prefixes_add (self->prefixes, name, iri);
}

void
cor_graph_add_warning (CorGraph *self, const CorWarning *warning)
{
  const char *file = warning->position.file;
  CorWarning copy = *warning;

  copy.position.file = g_strdup (file != NULL ? file : get_current_file (self)->name);
  copy.message = g_strdup (warning->message);
  copy.iri = g_strdup (warning->iri);
  g_array_append_val (self->warnings, copy);
}

static int
compare_repeats (gconstpointer a, gconstpointer b)
{
  CorTripleId first = ((const Repeat *) a)->id;
  CorTripleId second = ((const Repeat *) b)->id;

  return (first > second) - (first < second);
}

void
cor_graph_finish (CorGraph *self)
{
  guint counter = 0;

  for (guint i = 0; i < self->unlabelled_blanks->len; i++)
    cor_dictionary_label_blank (self->dictionary,
                                g_array_index (self->unlabelled_blanks, CorTerm, i), "b", &counter);

  g_array_sort (self->repeats, compare_repeats); /* stable, so reading order is kept */
  cor_prefixes_add_standard (self->prefixes);
  clear_filling_state (self);
}

CorDictionary *
cor_graph_get_dictionary (const CorGraph *self)
{
  return self->dictionary;
}

CorStore *
cor_graph_get_store (const CorGraph *self)
{
  return self->store;
}

gsize
cor_graph_get_bulk (const CorGraph *self)
{
  return cor_dictionary_get_text_size (self->dictionary) + self->repeats->len * sizeof (Repeat);
}

const CorPrefixes *
cor_graph_get_prefixes (const CorGraph *self)
{
  return self->prefixes;
}

guint
cor_graph_get_n_files (const CorGraph *self)
{
  return self->files->len;
}

const CorGraphFile *
cor_graph_get_file (const CorGraph *self, guint index)
{
  return g_ptr_array_index (self->files, index);
}

guint
cor_graph_get_n_warnings (const CorGraph *self)
{
  return self->warnings->len;
}

const CorWarning *
cor_graph_get_warning (const CorGraph *self, guint index)
{
  return &g_array_index (self->warnings, CorWarning, index);
}

const CorTerm *
cor_graph_get_graph_names (const CorGraph *self, guint *n_names)
{
  *n_names = self->graph_names->len;
  return (const CorTerm *) self->graph_names->data;
}

/* How many elements of @array, which each begin with a CorTripleId, have one below @bound. */
static guint
count_below (GArray *array, CorTripleId bound)
{
  gsize element_size = g_array_get_element_size (array);
  guint low = 0;
  guint high = array->len;

  while (low < high)
    {
      guint middle = low + (high - low) / 2;

      if (*(const CorTripleId *) (array->data + middle * element_size) < bound)
        low = middle + 1;
      else
        high = middle;
    }
  return low;
}

gboolean
cor_graph_get_source (const CorGraph *self, CorTripleId id, guint nth, CorSource *source)
{
  guint index;

  if (id >= self->n_lines)
    return FALSE;

  if (nth == 0)
    {
      const Run *run = &g_array_index (self->runs, Run, count_below (self->runs, id + 1) - 1);

      *source = (CorSource){ run->file, self->lines[id], run->graph_name };
      return TRUE;
    }

  index = count_below (self->repeats, id) + nth - 1;
  if (index >= self->repeats->len || g_array_index (self->repeats, Repeat, index).id != id)
    return FALSE;

  *source = g_array_index (self->repeats, Repeat, index).source;
  return TRUE;
}
