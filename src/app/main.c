#include "cor-application.h"
#include "cor-installation.h"

int
main (int argc, char *argv[])
{
  g_autoptr (CorApplication) application = NULL;

  cor_set_up_locale ();
  application = cor_application_new ();
  return g_application_run (G_APPLICATION (application), argc, argv);
}
