package org.remscope.recording;

/** A text at a time in seconds from the first sample. A duration of 0 means that it has none. */
public record Annotation(double onsetSeconds, double durationSeconds, String text) {}
