/** The result tables as people read them, under the page. It may use model, widget and chart. */
package org.remscope.viewer.table;
