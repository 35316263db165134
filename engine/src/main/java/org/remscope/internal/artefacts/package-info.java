/**
 * Finds artefacts in the EOG, decides what is left out, and says what they cost. It uses step,
 * microstructure and the rooms below them.
 */
package org.remscope.internal.artefacts;
