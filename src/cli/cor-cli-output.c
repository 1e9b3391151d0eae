#include "config.h"

#include "cor-command.h"
#include "cor-logic.h"
#include "cor-output-file.h"
#include "cor-sandbox.h"

#include <gio/gunixoutputstream.h>
#include <glib/gi18n-lib.h>
#include <string.h>
#include <unistd.h>

GOutputStream *
cor_cli_get_output (CorCli *cli, GError **error)
{
  if (cli->output_path == NULL)
    {
      if (isatty (STDOUT_FILENO))
        cor_console_end_progress ();
      if (cli->standard_output == NULL)
        cli->standard_output = g_unix_output_stream_new (STDOUT_FILENO, FALSE);
      return cli->standard_output;
    }

  if (cli->output == NULL && cor_sandbox_check_reach (cli->output_path, error))
    cli->output = cor_output_file_open (cli->output_path, error);
  return cli->output != NULL ? cor_output_file_get_stream (cli->output) : NULL;
}

CorExit
cor_cli_finish (CorCli *cli, const char *text, CorExit status, GError **error)
{
  GOutputStream *stream = cor_cli_get_output (cli, error);

  return stream != NULL &&
                 g_output_stream_write_all (stream, text, strlen (text), NULL, NULL, error)
             ? status
             : COR_EXIT_FAILED;
}

const CorOutputSyntax *
cor_cli_choose_syntax (CorCli *cli, const char *name, const char *fallback, GError **error)
{
  const CorOutputSyntax *syntax = cor_output_syntax_lookup (name != NULL ? name : fallback);
  g_autoptr (GString) known = NULL;
  guint n_syntaxes;

  if (name == NULL && cli->output_path != NULL && cor_output_syntax_for_path (cli->output_path))
    return cor_output_syntax_for_path (cli->output_path);
  if (syntax == NULL && name != NULL)
    syntax = cor_logic_syntax_lookup (name);
  if (syntax != NULL)
    return syntax;

  known = g_string_new (NULL);
  syntax = cor_output_syntax_list (&n_syntaxes);
  for (guint i = 0; i < n_syntaxes; i++)
    g_string_append_printf (known, i > 0 ? ", %s" : "%s", syntax[i].name);
  syntax = cor_logic_syntax_list (&n_syntaxes);
  for (guint i = 0; i < n_syntaxes; i++)
    g_string_append_printf (known, ", %s", syntax[i].name);
  cor_cli_fail (error, _ ("--to: “%s” cannot be written. Choose one of: %s"), name, known->str);
  return NULL;
}

CorExit
cor_cli_write_triples (CorCli *cli,
                       const CorWriteRequest *request,
                       const CorOutputSyntax *syntax,
                       GError **error)
{
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  GOutputStream *stream = cor_cli_get_output (cli, error);
  CorWriteRequest completed = *request;
  gboolean is_logic = cor_logic_syntax_lookup (syntax->name) != NULL;

  completed.progress = &cli->progress;
  completed.warnings = warnings;
  if (stream == NULL || !(is_logic ? cor_write_logic : cor_write_triples) (
                            &completed, syntax, stream, cli->cancellable, error))
    return COR_EXIT_FAILED;

  for (guint i = 0; i < warnings->len; i++)
    cor_console_warn ((CorPosition){ 0 }, "%s", (char *) warnings->pdata[i]);
  return COR_EXIT_YES;
}

CorExit
cor_cli_fail (GError **error, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_propagate_error (error, g_error_new_valist (COR_ERROR, COR_ERROR_INPUT, format, arguments));
  va_end (arguments);
  return COR_EXIT_FAILED;
}
