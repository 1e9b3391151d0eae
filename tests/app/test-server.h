#pragma once

#include <gio/gio.h>

G_BEGIN_DECLS

/* A web server on loopback, which answers every request with the same Turtle. */
typedef struct _TestServer TestServer;

TestServer *test_server_new (const char *turtle);
void test_server_free (TestServer *self);

const char *test_server_get_url (const TestServer *self);
guint test_server_get_n_requests (const TestServer *self);

/* While it is silent, it takes requests and never answers them. */
void test_server_set_silent (TestServer *self, gboolean is_silent);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TestServer, test_server_free)

G_END_DECLS
