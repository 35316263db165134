/**
 * Turns labels, listed or timed, into epochs and sets them against a recording. Of the readers it
 * uses codes.
 */
package org.remscope.scoring.internal.time;
