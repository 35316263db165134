/** Correcting a night in the viewer: what a key acts on, the scoring mode, and how edits look. */
package org.remscope.viewer.edit;
