#include "diagram-support.h"

static void
test_equal (void)
{
  g_autoptr (CorView) view = cor_view_new ();
  g_autoptr (CorView) copy = NULL;
  CorGroupKey group = { 7, COR_RDF_TYPE, TRUE };

  cor_view_include (view, COR_VIEW_EXPANDED, 9, TRUE);
  cor_view_include (view, COR_VIEW_EXPANDED, 3, TRUE);
  copy = cor_view_copy (view);
  copy->width++;
  g_assert_true (cor_view_equal (view, copy));

  cor_view_open_page (copy, group);
  g_assert_false (cor_view_equal (view, copy));
  cor_view_close_pages (copy, group.term);
  cor_view_include (copy, COR_VIEW_EXPANDED, 9, FALSE);
  g_assert_false (cor_view_equal (view, copy));
  cor_view_include (copy, COR_VIEW_EXPANDED, 9, TRUE);
  g_assert_true (cor_view_equal (view, copy));
}

static void
test_carry (void)
{
  g_autoptr (Subject) old = subject_new (":a :p :b , :gone .", COR_REGIME_RDFS);
  g_autoptr (Subject) fresh = subject_new (":new :q :b . :a :p :b .", COR_REGIME_RDFS);
  g_autoptr (CorView) kept = NULL;
  g_autoptr (CorView) lost = NULL;
  guint n_expanded;

  subject_focus (old, ":a");
  cor_view_include (old->view, COR_VIEW_EXPANDED, subject_term (old, ":b"), TRUE);
  cor_view_include (old->view, COR_VIEW_EXPANDED, subject_term (old, ":gone"), TRUE);
  cor_view_open_page (old->view, (CorGroupKey){ old->view->focus, COR_GROUP_ANNOTATIONS });
  kept = cor_view_carry (old->view, old->request.closure, fresh->request.closure);
  g_assert_cmpuint (kept->focus, ==, subject_term (fresh, ":a"));
  g_assert_cmpuint (*cor_view_get_members (kept, COR_VIEW_EXPANDED, &n_expanded), ==,
                    subject_term (fresh, ":b"));
  g_assert_cmpuint (n_expanded, ==, 1);
  g_assert_cmpuint (cor_view_get_pages (kept, (CorGroupKey){ kept->focus, COR_GROUP_ANNOTATIONS }),
                    ==, 1);

  subject_focus (old, ":gone");
  lost = cor_view_carry (old->view, old->request.closure, fresh->request.closure);
  g_assert_cmpint (lost->kind, ==, COR_VIEW_AUTOMATIC);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/view/equal", test_equal);
  g_test_add_func ("/view/carry", test_carry);
  return g_test_run ();
}
