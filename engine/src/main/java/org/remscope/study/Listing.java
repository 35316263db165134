package org.remscope.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.remscope.analysis.Settings;
import org.remscope.base.InputException;
import org.remscope.internal.message.Message;
import org.remscope.internal.settings.Option;
import org.remscope.recording.internal.InputOptions;

/**
 * The nights that a folder or a manifest names, before any is opened.
 *
 * @param warnings about the list itself
 */
record Listing(List<Row> rows, List<String> warnings) {
  /**
   * One night.
   *
   * @param own the settings that the manifest gives for this night, as text
   * @param fault what is wrong with its row of the manifest
   */
  record Row(
      Path recording,
      Optional<Path> scoring,
      String group,
      String subject,
      Map<Option<?>, String> own,
      Optional<Message> fault) {
    static Row of(Path recording) {
      return new Row(recording, Optional.empty(), "", "", Map.of(), Optional.empty());
    }

    /**
     * The study's settings with the night's own.
     *
     * @throws InputException if the row is at fault
     */
    Settings settings(Settings common) {
      if (fault.isPresent()) {
        throw InputException.of(fault.get());
      }
      // The reference goes with its channel, so another EOG does not inherit the common one.
      Settings settings =
          own.containsKey(InputOptions.EOG) ? common.with(InputOptions.EOG_REF, "") : common;
      for (Map.Entry<Option<?>, String> entry : own.entrySet()) {
        settings = settings.with(entry.getKey(), entry.getValue());
      }
      return settings;
    }
  }

  static Listing of(Path folderOrManifest) {
    return Files.isDirectory(folderOrManifest)
        ? FolderSearch.list(folderOrManifest)
        : Manifest.list(folderOrManifest);
  }
}
