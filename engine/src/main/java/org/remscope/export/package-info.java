/** Writes result folders and annotations, whole or not at all. It uses analysis and edf. */
package org.remscope.export;
