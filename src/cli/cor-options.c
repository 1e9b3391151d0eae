#include "config.h"

#include "cor-options.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

/* The options of every command, as they were typed. */
static struct
{
  char *regime;
  char *datatypes;
  char *from;
  char *base;
  gboolean strict;
  GStrv graphs;
  gboolean no_imports;
  GStrv maps;
  gboolean fetch;
  GStrv without;
  char *max_triples;
  char *timeout;
  gboolean json;
  char *output;
  gboolean help;
  gboolean version;
  GStrv files;
} typed;

#define FLAG G_OPTION_ARG_NONE
#define TEXT G_OPTION_ARG_FILENAME
#define TEXTS G_OPTION_ARG_FILENAME_ARRAY

static const GOptionEntry common_entries[] = {
  { "regime", 0, 0, TEXT, &typed.regime,
    N_ ("simple, d, rdf, rdfs, rdfs-ext, rdfs-2004, rdfs-2001 or owl2-rl"), N_ ("NAME") },
  { "datatypes", 0, 0, TEXT, &typed.datatypes,
    N_ ("The datatypes to recognise: all, none, or a list with commas"), N_ ("LIST") },
  { "from", 0, 0, TEXT, &typed.from, N_ ("turtle, trig, ntriples, nquads, rdfxml, jsonld or rdfa"),
    N_ ("SYNTAX") },
  { "base", 0, 0, TEXT, &typed.base, N_ ("The base of relative IRIs"), N_ ("IRI") },
  { "strict", 0, 0, FLAG, &typed.strict,
    N_ ("Accept only what the syntax’s specification allows") },
  { "graph", 0, 0, TEXTS, &typed.graphs,
    N_ ("Use this named graph, or “default”, and not all (repeatable)"), N_ ("IRI") },
  { "no-imports", 0, 0, FLAG, &typed.no_imports, N_ ("Do not follow owl:imports") },
  { "map", 0, 0, TEXTS, &typed.maps, N_ ("Read what starts with URL from under PATH (repeatable)"),
    N_ ("URL=PATH") },
  { "fetch", 0, 0, FLAG, &typed.fetch, N_ ("Allow the network for imports and contexts") },
  { "without", 0, 0, TEXTS, &typed.without,
    N_ ("Reason as if this asserted triple were absent (repeatable)"), "'S P O'" },
  { "max-triples", 0, 0, TEXT, &typed.max_triples, N_ ("Stop past this many triples"), "N" },
  { "timeout", 0, 0, TEXT, &typed.timeout, N_ ("Stop after this time"), N_ ("SECONDS") },
  { "json", 0, 0, FLAG, &typed.json, N_ ("Give the result as JSON, where the command has one") },
  { "output", 'o', 0, TEXT, &typed.output, N_ ("Write the result to this file"), N_ ("FILE") },
  { "help", 'h', 0, FLAG, &typed.help, N_ ("Show this help") },
  { "version", 0, 0, FLAG, &typed.version, N_ ("Show the version") },
  { G_OPTION_REMAINING, 0, 0, TEXTS, &typed.files },
  G_OPTION_ENTRY_NULL,
};

struct _CorOptions
{
  const CorCommand *command;
  char *reply;
  double timeout;
};

/* GOptionContext would print its own help in the locale's character set, and exit. */
static void
append_entries (GString *out, const char *title, const GOptionEntry *entry)
{
  g_string_append_printf (out, "\n%s\n", title);
  for (; entry->long_name != NULL && entry->description != NULL; entry++)
    {
      g_autoptr (GString) name = g_string_new (NULL);

      if (entry->short_name != 0)
        g_string_append_printf (name, "-%c, ", entry->short_name);
      g_string_append_printf (name, "--%s", entry->long_name);
      if (entry->arg_description != NULL)
        g_string_append_printf (name, " %s", _ (entry->arg_description));
      g_string_append_printf (out, "  %s%*s  %s\n", name->str,
                              (int) MAX (0, 20 - g_utf8_strlen (name->str, -1)), "",
                              _ (entry->description));
    }
}

static char *
describe_command (const CorCommand *command)
{
  GString *out = g_string_new (NULL);

  g_string_append_printf (out, "%s\n  %s %s %s %s\n\n%s\n", _ ("Usage:"), COR_PROGRAM_NAME,
                          command->name, _ ("[OPTION…]"), _ (command->arguments),
                          _ (command->summary));
  if (command->options != NULL)
    append_entries (out, _ ("Options:"), command->options);
  append_entries (out, _ ("Options of every command:"), common_entries);
  return g_string_free (out, FALSE);
}

static gboolean
read_limits (CorOptions *self, CorCli *cli, GError **error)
{
  char *end = NULL;

  if (typed.max_triples != NULL &&
      !g_ascii_string_to_unsigned (typed.max_triples, 10, 1, G_MAXUINT64,
                                   &cli->load_options.max_triples, NULL))
    {
      cor_cli_fail (error, _ ("--max-triples takes a whole number above 0, not “%s”"),
                    typed.max_triples);
      return FALSE;
    }

  if (typed.timeout != NULL)
    self->timeout = g_ascii_strtod (typed.timeout, &end);
  if (end != NULL && (*end != '\0' || !isfinite (self->timeout) || self->timeout <= 0))
    {
      cor_cli_fail (error, _ ("--timeout takes a number of seconds above 0, not “%s”"),
                    typed.timeout);
      return FALSE;
    }
  return TRUE;
}

static gboolean
check_files (const CorCommand *command, GError **error)
{
  guint n_files = typed.files != NULL ? g_strv_length (typed.files) : 0;

  if (command->n_files > 0 && n_files != command->n_files)
    cor_cli_fail (error,
                  /* Translators: %s is the name of a command. */
                  ngettext ("“%s” takes %u file", "“%s” takes %u files", command->n_files),
                  command->name, command->n_files);
  else if (n_files == 0)
    cor_cli_fail (error, _ ("No FILE was given. Use “-” for standard input."));
  else
    return TRUE;
  return FALSE;
}

static gboolean
fill_cli (CorOptions *self, CorCli *cli, GError **error)
{
  const char *regime = typed.regime != NULL ? typed.regime : self->command->default_regime;

  cli->files = typed.files;
  cli->graphs = typed.graphs;
  cli->without = typed.without;
  cli->json = typed.json;
  cli->output_path = g_strcmp0 (typed.output, "-") != 0 ? typed.output : NULL;
  cli->load_options = (CorLoadOptions){
    .from = typed.from,
    .base = typed.base,
    .strict = typed.strict,
    .follow_imports = !typed.no_imports && !self->command->ignores_imports,
    .fetch = typed.fetch,
    .files_need_fetch = TRUE,
    .maps = (const char *const *) typed.maps,
  };

  return cor_regime_parse (regime != NULL ? regime : "rdfs", &cli->regime, error) &&
         cor_datatypes_parse (typed.datatypes != NULL ? typed.datatypes : "all", &cli->datatypes,
                              error) &&
         read_limits (self, cli, error) && check_files (self->command, error);
}

static gboolean
parse_arguments (const CorCommand *command, char **arguments, GError **error)
{
  g_autoptr (GOptionContext) context = g_option_context_new (NULL);
  g_auto (GStrv) copy = g_strdupv (arguments);

  g_option_context_set_help_enabled (context, FALSE);
  g_option_context_add_main_entries (context, common_entries, NULL);
  if (command->options != NULL)
    g_option_context_add_main_entries (context, command->options, NULL);
  return g_option_context_parse_strv (context, &copy, error);
}

CorOptions *
cor_options_parse (const CorCommand *command, char **arguments, CorCli *cli, GError **error)
{
  g_autoptr (CorOptions) self = g_new0 (CorOptions, 1);

  self->command = command;
  if (!parse_arguments (command, arguments, error))
    return NULL;

  if (typed.help)
    self->reply = describe_command (command);
  else if (typed.version)
    self->reply = g_strdup (COR_VERSION_LINE);
  else if (!fill_cli (self, cli, error))
    return NULL;
  return g_steal_pointer (&self);
}

static void
clear_values (const GOptionEntry *entry)
{
  for (; entry != NULL && entry->long_name != NULL; entry++)
    if (entry->arg == G_OPTION_ARG_FILENAME || entry->arg == G_OPTION_ARG_STRING)
      g_clear_pointer ((char **) entry->arg_data, g_free);
    else if (entry->arg == G_OPTION_ARG_FILENAME_ARRAY || entry->arg == G_OPTION_ARG_STRING_ARRAY)
      g_clear_pointer ((GStrv *) entry->arg_data, g_strfreev);
}

void
cor_options_free (CorOptions *self)
{
  clear_values (common_entries);
  clear_values (self->command->options);
  g_free (self->reply);
  g_free (self);
}

const char *
cor_options_get_reply (const CorOptions *self)
{
  return self->reply;
}

double
cor_options_get_timeout (const CorOptions *self)
{
  return self->timeout;
}
