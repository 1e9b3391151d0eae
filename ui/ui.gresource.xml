<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/corollary">
    <file preprocess="xml-stripblanks">datatypes-window.ui</file>
    <file preprocess="xml-stripblanks">export-dialog.ui</file>
    <file preprocess="xml-stripblanks">graph-page.ui</file>
    <file preprocess="xml-stripblanks">panel.ui</file>
    <file preprocess="xml-stripblanks">progress-pill.ui</file>
    <file preprocess="xml-stripblanks">proof-view.ui</file>
    <file preprocess="xml-stripblanks">question-box.ui</file>
    <file preprocess="xml-stripblanks">regime-popover.ui</file>
    <file preprocess="xml-stripblanks">show-popover.ui</file>
    <file preprocess="xml-stripblanks">sidebar.ui</file>
    <file preprocess="xml-stripblanks">source-page.ui</file>
    <file preprocess="xml-stripblanks">source-view.ui</file>
    <file preprocess="xml-stripblanks">term-tree.ui</file>
    <file preprocess="xml-stripblanks">triples-page.ui</file>
    <file preprocess="xml-stripblanks">welcome-page.ui</file>
    <file preprocess="xml-stripblanks">window.ui</file>
    <file preprocess="xml-stripblanks">world-window.ui</file>
    <file preprocess="xml-stripblanks">gtk/help-overlay.ui</file>
    <file>style-dark.css</file>
    <file>style-hc.css</file>
    <file>style.css</file>
    <file alias="language-specs/turtle.lang">turtle.lang</file>
  </gresource>
</gresources>
