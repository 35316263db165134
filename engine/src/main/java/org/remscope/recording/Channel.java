package org.remscope.recording;

import java.util.Optional;

/**
 * One signal of a recording. Voltages are in µV, whatever unit the file has.
 *
 * @param index its place in {@link Recording#channels()}
 * @param unit {@link #MICROVOLTS} for every voltage, else the file's own unit
 * @param lowestValue exactly what a sample at the lower digital limit reads as; infinite if unknown
 * @param highestValue the same for the upper limit
 * @param fault why the channel cannot be read; that matters only if it is used
 */
public record Channel(
    int index,
    String label,
    String unit,
    double rateHz,
    double lowestValue,
    double highestValue,
    Optional<String> fault) {
  public static final String MICROVOLTS = "µV";
}
