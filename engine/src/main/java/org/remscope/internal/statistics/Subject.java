package org.remscope.internal.statistics;

/**
 * The unit of every test. A night that names no subject is one of its own, unlike any named one.
 */
public record Subject(String name, boolean isNamed) {}
