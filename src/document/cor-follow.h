#pragma once

#include <glib-object.h>

/* Calls @method on @object, with the signal's arguments after it, for as long as both live. */
#define cor_follow(emitter, signal, method, object)                                                \
  g_signal_connect_object ((emitter), (signal), G_CALLBACK (method), (object), G_CONNECT_SWAPPED)
