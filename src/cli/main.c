#include "config.h"

#include "cor-installation.h"
#include "cor-options.h"
#include "cor-output-file.h"

#include <glib/gi18n-lib.h>
#include <signal.h>

static const CorCommand *const commands[] = {
  &cor_command_closure,  &cor_command_explain,      &cor_command_diff,    &cor_command_render,
  &cor_command_entails,  &cor_command_check,        &cor_command_convert, &cor_command_compare,
  &cor_command_evaluate, &cor_command_countermodel,
};

static const CorCommand *
find_command (const char *name)
{
  for (gsize i = 0; i < G_N_ELEMENTS (commands); i++)
    if (g_str_equal (commands[i]->name, name))
      return commands[i];
  return NULL;
}

static CorExit
print_overview (CorCli *cli, GError **error)
{
  g_autoptr (GString) text = g_string_new (NULL);

  g_string_append_printf (text, "%s\n  %s %s\n\n%s\n\n%s\n", _ ("Usage:"), COR_PROGRAM_NAME,
                          _ ("COMMAND [OPTION…] FILE…"),
                          _ ("Works out what follows from RDF files, and shows why."),
                          _ ("Commands:"));
  for (gsize i = 0; i < G_N_ELEMENTS (commands); i++)
    g_string_append_printf (text, "  %-14s%s\n", commands[i]->name, _ (commands[i]->summary));
  g_string_append_printf (
      text, "\n%s\n%s\n",
      _ ("Exit status: 0 done or yes, 1 no, 2 bad input or usage, 3 stopped at a limit."),
      _ ("“corollary-cli COMMAND --help” lists the options of a command."));
  return cor_cli_finish (cli, text->str, COR_EXIT_YES, error);
}

static CorExit
run_command (CorCli *cli, const CorCommand *command, char **arguments, GError **error)
{
  g_autoptr (CorOptions) options = cor_options_parse (command, arguments, cli, error);
  CorExit status;

  if (options == NULL)
    return COR_EXIT_FAILED;
  if (cor_options_get_reply (options) != NULL)
    return cor_cli_finish (cli, cor_options_get_reply (options), COR_EXIT_YES, error);

  cor_console_start_watch (&cli->progress, cli->cancellable, cor_options_get_timeout (options));
  status = command->run (cli, error);
  cor_console_stop_watch ();
  return status;
}

static CorExit
run (CorCli *cli, char **arguments, GError **error)
{
  const char *name = arguments[0] != NULL ? arguments[1] : NULL;
  const CorCommand *command;

  if (name == NULL)
    return cor_cli_fail (error, _ ("No command was given. “corollary-cli --help” lists them."));
  if (g_str_equal (name, "--version"))
    return cor_cli_finish (cli, COR_VERSION_LINE, COR_EXIT_YES, error);

  if (g_str_equal (name, "--help") || g_str_equal (name, "-h") || g_str_equal (name, "help"))
    {
      command = arguments[2] != NULL ? find_command (arguments[2]) : NULL;
      return command != NULL
                 ? run_command (cli, command, (char *[]){ arguments[2], "--help", NULL }, error)
                 : print_overview (cli, error);
    }

  command = find_command (name);
  if (command != NULL)
    return run_command (cli, command, arguments + 1, error);
  if (name[0] == '-')
    return cor_cli_fail (error, _ ("The command must come before options such as “%s”"), name);
  return cor_cli_fail (error, _ ("There is no command “%s”. “corollary-cli --help” lists them."),
                       name);
}

static CorExit
report (const GError *error)
{
  /* GIO and some shells ignore the signal that would have ended us quietly. */
  if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_BROKEN_PIPE))
    {
      signal (SIGPIPE, SIG_DFL);
      raise (SIGPIPE);
      return COR_EXIT_BAD_INPUT;
    }

  if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    {
      cor_console_report_timeout ();
      return COR_EXIT_LIMIT;
    }

  cor_console_error (cor_error_get_position (error), "%s", error->message);
  return g_error_matches (error, COR_ERROR, COR_ERROR_LIMIT) ? COR_EXIT_LIMIT : COR_EXIT_BAD_INPUT;
}

int
main (int argc, char **argv)
{
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GError) error = NULL;
  CorCli cli = { .cancellable = cancellable };
  CorExit status;

  cor_set_up_locale ();
  g_set_prgname (COR_PROGRAM_NAME);

  status = run (&cli, argv, &error);
  if (cli.output != NULL && (status == COR_EXIT_YES || status == COR_EXIT_NO) &&
      !cor_output_file_commit (cli.output, &error))
    status = COR_EXIT_FAILED;
  g_clear_pointer (&cli.output, cor_output_file_free);
  g_clear_object (&cli.standard_output);

  return status == COR_EXIT_FAILED ? report (error) : status;
}
