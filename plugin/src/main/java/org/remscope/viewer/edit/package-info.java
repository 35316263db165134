/**
 * Correcting a night in the viewer: what a key acts on, and the scoring mode. It may use page,
 * track, model and widget.
 */
package org.remscope.viewer.edit;
