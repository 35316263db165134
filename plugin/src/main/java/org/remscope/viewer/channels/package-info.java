/**
 * The dialog in which a montage is put together. It may use montage, page, widget and the engine.
 */
package org.remscope.viewer.channels;
