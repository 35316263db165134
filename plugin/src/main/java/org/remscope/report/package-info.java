/**
 * The HTML pages of a result folder, and the saving of their figures. It may use chart and the
 * engine.
 */
package org.remscope.report;
