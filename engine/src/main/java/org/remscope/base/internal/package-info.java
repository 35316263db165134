/** Threads, remembered results, folder names, and the mark of what is no API. It uses base. */
package org.remscope.base.internal;
