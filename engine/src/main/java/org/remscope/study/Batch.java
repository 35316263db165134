package org.remscope.study;

import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.Settings;
import org.remscope.base.InputException;
import org.remscope.base.Progress;
import org.remscope.export.Figures;
import org.remscope.internal.message.Message;
import org.remscope.internal.message.Remarks;
import org.remscope.internal.settings.OutputOptions;
import org.remscope.recording.Recording;
import org.remscope.study.internal.BatchOptions;

/**
 * Analyzes the nights of a folder or a manifest, each into a folder of its own, and collects them.
 * A night that fails does not stop the others, and one whose inputs and settings are unchanged is
 * skipped, so a stopped batch goes on where it was.
 *
 * <pre>{@code
 * Batch.Outcome outcome =
 *     Batch.of(manifest, results, settings).run(Reports::night, Reports::study, BatchListener.NONE);
 * }</pre>
 */
public final class Batch {
  private static final long HEAP_FOR_A_NIGHT = 96L << 20;
  private static final double CHECKED = 0.02;
  private static final double ANALYZED = 0.97;

  private final Path source;
  private final Path out;
  private final Settings settings;
  private final List<NightJob> nights;
  private final List<NightJob> chosen;
  private final List<String> warnings;
  private final int jobs;

  /**
   * What a batch did.
   *
   * @param analyzed the nights that were analyzed this time, and did not fail
   * @param skipped the nights whose earlier results still hold
   */
  public record Outcome(Study study, int analyzed, int skipped) {}

  private Batch(
      Path source,
      Path out,
      Settings settings,
      List<NightJob> nights,
      List<NightJob> chosen,
      List<String> warnings,
      int jobs) {
    this.source = source;
    this.out = out;
    this.settings = settings;
    this.nights = nights;
    this.chosen = chosen;
    this.warnings = warnings;
    this.jobs = jobs;
  }

  /**
   * Lists the nights, and writes nothing yet.
   *
   * @throws InputException if there is no night, the manifest cannot be read, or the settings suit
   *     no batch
   */
  public static Batch of(Path folderOrManifest, Path out, Settings settings) {
    BatchOptions.check(settings.values());
    Listing listing = Listing.of(folderOrManifest);
    StudyFiles.checkPlace(out, folderOrManifest);
    List<String> names =
        Names.ofNights(listing.rows().stream().map(Listing.Row::recording).toList());
    List<String> folders = Names.ofFolders(names);
    List<NightJob> nights = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      nights.add(
          new NightJob(
              i + 1, names.get(i), out.resolve(folders.get(i)), listing.rows().get(i), settings));
    }
    Runtime java = Runtime.getRuntime();
    int jobs =
        (int)
            Math.max(1, Math.min(java.availableProcessors(), java.maxMemory() / HEAP_FOR_A_NIGHT));
    return new Batch(folderOrManifest, out, settings, nights, nights, listing.warnings(), jobs);
  }

  /**
   * Only the recordings whose names match a pattern such as SC40*. With a / in it, it is set
   * against the path from the folder or manifest.
   *
   * @throws InputException if the pattern is faulty or matches none
   */
  public Batch only(String glob) {
    PathMatcher matcher;
    try {
      matcher = FileSystems.getDefault().getPathMatcher("glob:" + glob);
    } catch (IllegalArgumentException e) {
      throw InputException.of(
          BatchOptions.ONLY, " cannot be '" + glob + "'. Give a pattern such as 'SC40*'.");
    }
    Path whole = source.toAbsolutePath().normalize();
    Path base = Files.isDirectory(source) ? whole : whole.getParent();
    List<NightJob> matching = new ArrayList<>();
    for (NightJob night : chosen) {
      Path file = night.row().recording().toAbsolutePath().normalize();
      Path path = file.startsWith(base) ? base.relativize(file) : file;
      if (matcher.matches(
          glob.contains("/") || path.getFileName() == null ? path : path.getFileName())) {
        matching.add(night);
      }
    }
    if (matching.isEmpty()) {
      throw InputException.in(
          source, "no recording matches ", BatchOptions.ONLY.as(glob), ". Check the pattern.");
    }
    return new Batch(source, out, settings, nights, matching, warnings, jobs);
  }

  /** So many nights at once; by default one for each core, as far as the heap has room. */
  public Batch withJobs(int count) {
    if (count < 1) {
      throw InputException.of(
          BatchOptions.JOBS, " cannot be " + count + ". Give a whole number from 1.");
    }
    return new Batch(source, out, settings, nights, chosen, warnings, count);
  }

  /**
   * Analyzes and collects. The figures are not asked for where the settings leave them out.
   *
   * @throws CancellationException if the listener does; the finished nights are kept
   */
  public Outcome run(
      BiFunction<Recording, NightResult, Figures> nightFigures,
      Function<Study, Figures> studyFigures,
      BatchListener listener) {
    List<Message> notes = new ArrayList<>(Remarks.plain(warnings));
    List<NightJob> due =
        prepare(
            notes, fraction -> listener.report(CHECKED * fraction, "Looking for earlier results"));
    Map<String, String> errors = NightQueue.run(due, jobs, nightFigures, during(listener));
    Progress collecting =
        fraction -> listener.report(ANALYZED + (1 - ANALYZED) * fraction, "Collecting");
    Study study = new Gathering(out, errors).read(notes, collecting.part(0, 0.3));
    Figures figures =
        settings.get(OutputOptions.NO_PLOTS) ? Figures.NONE : studyFigures.apply(study);
    StudyFiles.write(out, study, figures, collecting.part(0.3, 1));
    return new Outcome(study, due.size() - errors.size(), chosen.size() - due.size());
  }

  /**
   * The first step on a cluster: notes the study's nights in the output folder. Then comes {@link
   * #runNight} for each number returned, and {@link StudyFolder#collect}.
   *
   * @return the numbers of the nights that need analyzing
   */
  public List<Integer> prepare(Consumer<String> warningSink) {
    List<Message> notes = new ArrayList<>(Remarks.plain(warnings));
    List<NightJob> due = prepare(notes, Progress.NONE);
    Remarks.texts(notes).forEach(warningSink);
    return due.stream().map(NightJob::number).toList();
  }

  /**
   * Analyzes one night unless it is unchanged, and writes only in its folder.
   *
   * @param number its place among all nights of the folder or manifest, from 1
   * @return why it failed, if it did
   */
  public Optional<String> runNight(
      int number,
      BiFunction<Recording, NightResult, Figures> nightFigures,
      BatchListener listener) {
    if (number < 1 || number > nights.size()) {
      throw InputException.in(
          source,
          "it has no night " + number + ". Give ",
          BatchOptions.NIGHT,
          " a number from 1 to " + nights.size() + ".");
    }
    NightJob night = nights.get(number - 1);
    return night.keepIfCurrent()
        ? Optional.empty()
        : NightQueue.run(List.of(night), 1, nightFigures, listener).values().stream().findFirst();
  }

  private List<NightJob> prepare(List<Message> notes, Progress progress) {
    Set<Integer> numbers = chosen.stream().map(NightJob::number).collect(Collectors.toSet());
    List<NightJob> others =
        nights.stream()
            .filter(night -> !numbers.contains(night.number()) && night.hasResults())
            .toList();
    if (!others.isEmpty()) {
      notes.add(
          Message.of(
              "Nights that ",
              BatchOptions.ONLY,
              " passed over are in the tables with their earlier results: "
                  + Names.some(others.stream().map(NightJob::name).toList()),
              ". For tables without them, use another output folder."));
    }
    Roster.write(out, Stream.concat(chosen.stream(), others.stream()).toList());
    List<NightJob> due = new ArrayList<>();
    for (int i = 0; i < chosen.size(); i++) {
      progress.report((double) i / chosen.size());
      if (!chosen.get(i).keepIfCurrent()) {
        due.add(chosen.get(i));
      }
    }
    return due;
  }

  private static BatchListener during(BatchListener whole) {
    return new BatchListener() {
      @Override
      public void report(double fraction, String status) {
        whole.report(CHECKED + (ANALYZED - CHECKED) * fraction, status);
      }

      @Override
      public void ended(String name, Optional<Message> error, String status) {
        whole.ended(name, error, status);
      }
    };
  }
}
