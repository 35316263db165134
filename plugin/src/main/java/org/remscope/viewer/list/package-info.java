/** The lists beside the page: bouts, and what can be searched. It uses model, page and widget. */
package org.remscope.viewer.list;
