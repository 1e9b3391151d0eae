#pragma once

#include "cor-closure.h"
#include "cor-console.h"
#include "cor-loader.h"
#include "cor-writer.h"

G_BEGIN_DECLS

/* What a command of corollary-cli is, and what it can call. */

#define COR_PROGRAM_NAME "corollary-cli"

typedef enum
{
  COR_EXIT_FAILED = -1, /* the GError says why, and decides between the last two */
  COR_EXIT_YES = 0,
  COR_EXIT_NO = 1,
  COR_EXIT_BAD_INPUT = 2,
  COR_EXIT_LIMIT = 3,
} CorExit;

/* One run of a command, with the options that all commands have. */
typedef struct
{
  GStrv files; /* at least one */
  CorLoadOptions load_options;
  CorRegime regime;
  CorDatatypes datatypes;
  GStrv graphs;      /* --graph, as typed; or NULL */
  GStrv without;     /* --without, likewise */
  char *output_path; /* NULL for standard output */
  gboolean json;

  GCancellable *cancellable; /* cancelled by --timeout */
  CorProgress progress;

  /* Private. */
  struct _CorOutputFile *output;
  GOutputStream *standard_output;
  gboolean has_read_standard_input;
} CorCli;

typedef struct
{
  const char *name;
  const char *arguments; /* translatable, such as "--triple 'S P O' FILE…" */
  const char *summary;   /* translatable; one short line */

  /* Its own options, or NULL. Take text as G_OPTION_ARG_FILENAME, which unlike G_OPTION_ARG_STRING
   * leaves UTF-8 alone in the C locale. What they allocate is freed after run(). */
  const GOptionEntry *options;

  guint n_files;              /* how many it takes, or 0 for any number */
  const char *default_regime; /* NULL for rdfs */
  gboolean ignores_imports;

  CorExit (*run) (CorCli *cli, GError **error);
} CorCommand;

extern const CorCommand cor_command_check;
extern const CorCommand cor_command_closure;
extern const CorCommand cor_command_compare;
extern const CorCommand cor_command_convert;
extern const CorCommand cor_command_countermodel;
extern const CorCommand cor_command_diff;
extern const CorCommand cor_command_entails;
extern const CorCommand cor_command_evaluate;
extern const CorCommand cor_command_explain;
extern const CorCommand cor_command_render;

/* Input. Loading reports the graph's warnings, and refuses an -o that is one of its files. */

/* All FILEs, merged. */
CorGraph *cor_cli_load (CorCli *cli, GError **error);

/* One file, such as a conclusion or one side of a comparison. */
CorGraph *cor_cli_load_file (CorCli *cli, const char *file, gboolean with_imports, GError **error);

/* Refuses an -o that is @file, and a second "-". This is for input that is no graph. */
gboolean cor_cli_claim_file (CorCli *cli, const char *file, GError **error);

/* The closure under --regime, --datatypes, --graph, --without and --max-triples. */
CorClosure *cor_cli_close (CorCli *cli, CorGraph *graph, GError **error);

/* The same under another regime. With `simple`, its store is just the chosen asserted triples. */
CorClosure *cor_cli_close_under (CorCli *cli, CorGraph *graph, CorRegime regime, GError **error);

/* The closures of two graphs. Each --graph and --without need only fit one of them. */
gboolean cor_cli_close_both (CorCli *cli,
                             CorGraph *const graphs[2],
                             CorRegime regime,
                             CorClosure *closures[2],
                             GError **error);

/* Reads a triple as typed in an option. Its new terms go to @layer. */
gboolean cor_cli_parse_triple (CorCli *cli,
                               const CorGraph *graph,
                               const char *text,
                               CorDictionary *layer,
                               CorTriple *triple,
                               GError **error);

/* Reads the number above 0 that @option was given, and leaves *@count alone if @text is NULL. */
gboolean cor_cli_parse_count (const char *option, const char *text, guint *count, GError **error);

/* Warns if @closure is inconsistent. */
void cor_cli_warn_of_clashes (CorClosure *closure);

/* Output goes to standard output or -o, which is replaced if the command ends in yes or no. */

/* It has no buffer, and belongs to @cli. */
GOutputStream *cor_cli_get_output (CorCli *cli, GError **error);

/* Writes @text. Returns @status, or COR_EXIT_FAILED. */
CorExit cor_cli_finish (CorCli *cli, const char *text, CorExit status, GError **error);

/* The syntax that --to names. Without @name, that of the extension of -o, else @fallback. */
const CorOutputSyntax *cor_cli_choose_syntax (CorCli *cli,
                                              const char *name,
                                              const char *fallback,
                                              GError **error);

/* Writes the triples, and reports the writer's warnings. */
CorExit cor_cli_write_triples (CorCli *cli,
                               const CorWriteRequest *request,
                               const CorOutputSyntax *syntax,
                               GError **error);

/* Sets a COR_ERROR_INPUT about the command line, and returns COR_EXIT_FAILED. */
CorExit cor_cli_fail (GError **error, const char *format, ...) G_GNUC_PRINTF (2, 3);

G_END_DECLS
