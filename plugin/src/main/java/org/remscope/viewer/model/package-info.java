/**
 * What a viewer knows: the night, the page in view, and signals read for drawing. It may use the
 * engine.
 */
package org.remscope.viewer.model;
