/** The one way in, with its settings and results. It uses the methods and their steps. */
package org.remscope.analysis;
