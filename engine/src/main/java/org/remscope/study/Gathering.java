package org.remscope.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.base.Progress;
import org.remscope.export.RunRecord;
import org.remscope.internal.message.Message;
import org.remscope.internal.message.Remarks;
import org.remscope.internal.store.StoredNight;

/** Decides which result folders make up a study, and reads them. */
final class Gathering {
  private final Path folder;
  private final Map<String, String> knownErrors;
  private final List<StudyNight> nights = new ArrayList<>();
  private final List<Study.Failure> failures = new ArrayList<>();
  private final List<String> departed = new ArrayList<>();
  private final List<String> added = new ArrayList<>();
  private final Set<String> versions = new TreeSet<>();
  private int unreadable;

  /** The known errors, by folder, count even where a night's folder could not take a note. */
  Gathering(Path folder, Map<String, String> knownErrors) {
    this.folder = folder;
    this.knownErrors = knownErrors;
  }

  Study read(List<Message> earlierWarnings, Progress progress) {
    Optional<Map<String, String>> roster = Roster.read(folder);
    Map<String, String> listed = roster.orElse(Map.of());
    List<Path> folders = folders(listed.keySet());
    for (int i = 0; i < folders.size(); i++) {
      progress.report((double) i / folders.size());
      Path night = folders.get(i);
      Optional<String> name = Optional.ofNullable(listed.get(FileNames.name(night)));
      Optional<Receipt> receipt = Receipt.in(night);
      boolean outsider = roster.isPresent() && name.isEmpty();
      if (outsider && receipt.isPresent()) {
        if (!receipt.get().run().isEmpty()) {
          departed.add(FileNames.name(night));
        }
      } else if (add(night, name.or(() -> receipt.map(Receipt::name)), receipt) && outsider) {
        added.add(FileNames.name(night));
      }
    }
    List<StudyNight> distinct = withDistinctNames();
    failures.sort(Comparator.comparing(Study.Failure::recording));
    List<Message> warnings = new ArrayList<>(earlierWarnings);
    warnings.addAll(Differences.among(distinct, versions));
    warnings.addAll(GroupWarnings.of(distinct));
    if (!departed.isEmpty()) {
      warnings.add(
          Message.of(
              "These folders hold results of nights that the last batch did not list, and are left out: "
                  + Names.some(departed)
                  + ". List the nights again to include them, or delete the folders."));
    }
    if (!added.isEmpty()) {
      warnings.add(
          Message.of(
              "These folders were not written by the batch, and are included without a group: "
                  + Names.some(added)
                  + ". Move them away to leave them out."));
    }
    return new Study(
        FileNames.name(folder.toAbsolutePath().normalize()),
        distinct,
        failures,
        new Remarks(List.of(), warnings));
  }

  /** How many nights have results that cannot be read. */
  int unreadable() {
    return unreadable;
  }

  /** A disk that ignores case, or spells accents its own way, may list a folder by another name. */
  private List<Path> folders(Set<String> listed) {
    Set<Path> real = new HashSet<>();
    List<Path> folders = new ArrayList<>();
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path night :
          Stream.concat(listed.stream().map(folder::resolve), entries.sorted()).toList()) {
        String name = FileNames.name(night);
        boolean exists = Files.isDirectory(night);
        if (exists
            ? !name.startsWith(".") && real.add(night.toRealPath())
            : listed.contains(name) && real.add(night)) {
          folders.add(night);
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          folder
              + ": this is no folder that can be listed. Name the folder that holds the nights' result folders.",
          e);
    }
    return folders;
  }

  /** Adds a folder as a night or as a failure; true if it is a night. */
  private boolean add(Path night, Optional<String> name, Optional<Receipt> receipt) {
    String label = name.orElse(FileNames.name(night));
    try {
      Optional<String> error =
          Optional.ofNullable(knownErrors.get(FileNames.name(night)))
              .or(
                  () ->
                      receipt
                          .filter(r -> !r.error().isEmpty() && r.describes(night))
                          .map(Receipt::error));
      Optional<RunRecord> run = error.isPresent() ? Optional.empty() : RunRecord.in(night);
      if (run.isPresent()) {
        nights.add(
            StudyNights.read(
                new StoredNight(night, run.get()),
                name.orElse(""),
                receipt.map(Receipt::group).orElse(""),
                receipt.map(Receipt::subject).orElse("")));
        versions.add(run.get().version());
        return true;
      }
      if (error.isEmpty() && Files.exists(night.resolve("summary.csv"))) {
        throw InputException.in(
            night,
            "its run.json is missing or damaged, so its tables may not belong together. Analyze that night again.");
      }
      if (name.isPresent()) {
        failures.add(new Study.Failure(label, error.orElse(NightJob.NOT_FINISHED)));
      }
    } catch (InputException e) {
      unreadable++;
      failures.add(new Study.Failure(label, e.getMessage()));
    }
    return false;
  }

  /** Nights that were analyzed one by one may share a name; their folders tell them apart. */
  private List<StudyNight> withDistinctNames() {
    Map<String, Long> uses =
        nights.stream().collect(Collectors.groupingBy(StudyNight::name, Collectors.counting()));
    Set<String> taken = new HashSet<>();
    List<StudyNight> distinct = new ArrayList<>();
    for (StudyNight night : nights) {
      String wanted =
          uses.get(night.name()) == 1 ? night.name() : night.folder() + "/" + night.name();
      distinct.add(night.named(Names.free(wanted, taken)));
    }
    distinct.sort(Comparator.comparing(StudyNight::name));
    return distinct;
  }
}
