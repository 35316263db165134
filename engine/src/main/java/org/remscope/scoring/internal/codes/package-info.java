/**
 * What a word or a number in a scoring means: a stage, the lights, or neither. Of the readers it
 * uses only what they share.
 */
package org.remscope.scoring.internal.codes;
