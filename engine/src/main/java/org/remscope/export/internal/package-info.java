/**
 * Puts a run's files in place, all or none, checks its tables, and writes scoring. It uses export.
 */
package org.remscope.export.internal;
