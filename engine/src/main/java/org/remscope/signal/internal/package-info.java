/** Recursive filters. It uses nothing of REMscope. */
package org.remscope.signal.internal;
