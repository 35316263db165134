/** Threads and folder names for all rooms. It uses base. */
package org.remscope.base.internal;
