#pragma once

#include <glib.h>

G_BEGIN_DECLS

/* The X server's pointer and keyboard. Each returns once the server has sent the events. */

void test_input_focus (gulong x_window);
void test_input_click (int x, int y, guint n_clicks);

/* @keys are as xdotool names them, with spaces between: "ctrl+f Return". */
void test_input_press (const char *keys);
void test_input_type (const char *text);

/* Turns the main loop until @condition holds. The deadline is only there to end a failing test. */
#define TEST_WAIT_UNTIL(condition)                                                                 \
  for (gint64 wait_start = g_get_monotonic_time (); !(condition);)                                 \
  test_wait_turn (wait_start, G_STRLOC ": " #condition)

void test_wait_turn (gint64 start, const char *what);

/* @func returns what is on the screen, for the message of a wait that fails. */
void test_wait_set_describer (char *(*func) (void) );

G_END_DECLS
