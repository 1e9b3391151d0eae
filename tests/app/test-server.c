#include "test-server.h"

#include <string.h>

struct _TestServer
{
  GSocketService *service;
  GPtrArray *connections;
  char *response;
  char *url;
  gboolean is_silent;
};

/* The client is another process, so blocking on it is safe. */
static gboolean
on_incoming (TestServer *self, GSocketConnection *connection)
{
  GInputStream *input = g_io_stream_get_input_stream (G_IO_STREAM (connection));
  g_autoptr (GString) request = g_string_new (NULL);
  char byte;

  while (!g_str_has_suffix (request->str, "\r\n\r\n") &&
         g_input_stream_read (input, &byte, 1, NULL, NULL) == 1)
    g_string_append_c (request, byte);

  if (!self->is_silent)
    g_output_stream_write_all (g_io_stream_get_output_stream (G_IO_STREAM (connection)),
                               self->response, strlen (self->response), NULL, NULL, NULL);
  g_ptr_array_add (self->connections, g_object_ref (connection));
  return TRUE;
}

TestServer *
test_server_new (const char *turtle)
{
  g_autoptr (GSocketAddress) loopback = g_inet_socket_address_new_from_string ("127.0.0.1", 0);
  g_autoptr (GSocketAddress) bound = NULL;
  g_autoptr (GError) error = NULL;
  TestServer *self = g_new0 (TestServer, 1);

  self->service = g_socket_service_new ();
  self->connections = g_ptr_array_new_with_free_func (g_object_unref);
  self->response = g_strdup_printf ("HTTP/1.1 200 OK\r\nContent-Type: text/turtle\r\n"
                                    "Content-Length: %zu\r\nConnection: close\r\n\r\n%s",
                                    strlen (turtle), turtle);
  g_socket_listener_add_address (G_SOCKET_LISTENER (self->service), loopback, G_SOCKET_TYPE_STREAM,
                                 G_SOCKET_PROTOCOL_TCP, NULL, &bound, &error);
  g_assert_no_error (error);
  self->url = g_strdup_printf ("http://127.0.0.1:%u/served.ttl",
                               g_inet_socket_address_get_port (G_INET_SOCKET_ADDRESS (bound)));
  g_signal_connect_swapped (self->service, "incoming", G_CALLBACK (on_incoming), self);
  return self;
}

void
test_server_free (TestServer *self)
{
  g_signal_handlers_disconnect_by_data (self->service, self);
  g_socket_service_stop (self->service);
  g_socket_listener_close (G_SOCKET_LISTENER (self->service));
  g_object_unref (self->service);
  g_ptr_array_unref (self->connections);
  g_free (self->response);
  g_free (self->url);
  g_free (self);
}

const char *
test_server_get_url (const TestServer *self)
{
  return self->url;
}

guint
test_server_get_n_requests (const TestServer *self)
{
  return self->connections->len;
}

void
test_server_set_silent (TestServer *self, gboolean is_silent)
{
  self->is_silent = is_silent;
}
