/** Reads BrainVision recordings and writes their markers. May use text and the rooms before it. */
package org.remscope.internal.brainvision;
