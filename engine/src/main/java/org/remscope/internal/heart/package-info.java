/**
 * Finds heart beats, and gives rate and variability by sub-stage. It uses step and the rooms below
 * it.
 */
package org.remscope.internal.heart;
