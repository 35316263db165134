package org.remscope.microstructure;

import org.remscope.recording.Span;

/** A longest stretch of one sub-stage. */
public record SubStageRun(Span span, SubStage subStage) {}
