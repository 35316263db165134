package org.remscope.study;

import java.util.List;
import org.remscope.internal.message.Remarks;

/**
 * The nights of a study, as their result folders hold them.
 *
 * @param name the name of the study's folder
 * @param nights in the order of the study tables
 * @param failures the nights that could not be analyzed or read; they are in no table
 * @param remarks about the study as a whole, such as settings that differ between nights
 */
public record Study(String name, List<StudyNight> nights, List<Failure> failures, Remarks remarks) {
  /** A night without results, and why. */
  public record Failure(String recording, String error) {}

  public Study {
    nights = List.copyOf(nights);
    failures = List.copyOf(failures);
  }

  public Study(
      String name, List<StudyNight> nights, List<Failure> failures, List<String> warnings) {
    this(name, nights, failures, Remarks.of(List.of(), warnings));
  }

  public List<String> warnings() {
    return Remarks.texts(remarks.warnings());
  }

  /** The groups in the order of their first night; the empty name stands for no group. */
  public List<String> groups() {
    return nights.stream().map(StudyNight::group).distinct().toList();
  }
}
