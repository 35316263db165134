package org.remscope.cycles;

/**
 * A NREM period of the second definition.
 *
 * @param epochs how many members it has: the N2 and N3 epochs from its first to its last
 */
public record NremPeriod(int number, int firstEpoch, int lastEpoch, int epochs) {}
