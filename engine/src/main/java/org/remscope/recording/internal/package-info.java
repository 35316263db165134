/**
 * The settings of a recording, and what sister rooms share with it. It uses settings, and the
 * values of recording.
 */
package org.remscope.recording.internal;
