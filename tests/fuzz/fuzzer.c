/* What libFuzzer calls. The environment variable FUZZ_TARGET names the target. */

#include "fuzz-target.h"

#include <signal.h>
#include <stdlib.h>

int LLVMFuzzerInitialize (int *argc, char ***argv);
int LLVMFuzzerTestOneInput (const guint8 *data, size_t size);

static const FuzzTarget *target;

/* GLib's fatal messages end in a trap, on which libFuzzer would not save the input. */
static void
on_trap (int number)
{
  abort ();
}

int
LLVMFuzzerInitialize (int *argc, char ***argv)
{
  fuzz_init ();
  signal (SIGTRAP, on_trap);
  for (guint i = 0; fuzz_targets[i] != NULL; i++)
    if (g_strcmp0 (fuzz_targets[i]->name, g_getenv ("FUZZ_TARGET")) == 0)
      target = fuzz_targets[i];

  if (target == NULL)
    g_error ("FUZZ_TARGET names no target");
  return 0;
}

int
LLVMFuzzerTestOneInput (const guint8 *data, size_t size)
{
  target->run ((const char *) data, size, size % target->n_variants);
  return 0;
}
