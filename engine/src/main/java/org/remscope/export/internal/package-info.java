/** Puts a run's files in place, all of them or none. It uses base and export. */
package org.remscope.export.internal;
