/**
 * Which signals a page shows, with their filters and scales, and the file that keeps this. It may
 * use the engine.
 */
package org.remscope.viewer.montage;
