package org.remscope.imagej.show;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.remscope.analysis.Settings;
import org.remscope.base.AtomicFile;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.base.Numbers;
import org.remscope.chart.plot.Picture;
import org.remscope.imagej.dialog.EventThread;
import org.remscope.imagej.dialog.FileChoice;
import org.remscope.imagej.dialog.Form;
import org.remscope.imagej.dialog.Messages;
import org.remscope.imagej.macro.MacroKey;
import org.remscope.imagej.macro.MacroOptions;
import org.remscope.imagej.session.Job;
import org.remscope.imagej.session.MenuCommand;
import org.remscope.imagej.session.Session;
import org.remscope.recording.Annotation;
import org.remscope.recording.Span;
import org.remscope.viewer.montage.Montage;
import org.remscope.viewer.montage.MontageFile;
import org.remscope.viewer.page.DisplayChoices;
import org.remscope.viewer.picture.PagePicture;
import org.remscope.viewer.track.AnnotationTrack;

/** Saves a stretch of the front recording as a picture for a paper. */
public final class SavePage extends MenuCommand {
  private static final MacroKey START = new MacroKey("start", false);
  private static final MacroKey LENGTH = new MacroKey("length", false);
  private static final MacroKey MONTAGE = new MacroKey("montage", false);

  public SavePage() {
    super("Save Page...", List.of(MacroKey.SAVE, START, LENGTH, MONTAGE));
  }

  @Override
  protected Optional<MacroOptions> ask(Job job, Optional<MacroOptions> refused) {
    Session session = job.session();
    Span page = session.model().page();
    MacroOptions shown =
        MacroOptions.NONE
            .with(MacroKey.SAVE, suggestion(session, page.startSeconds()).toString())
            .withTime(START, page.startSeconds())
            .with(LENGTH, milliseconds(page.durationSeconds()));
    Consumer<Form> layout =
        form -> {
          form.message("The page as a picture, 169 mm wide.");
          form.text(
              "Start", START, Form.hint("seconds or h:mm:ss from the start of the recording"));
          form.text("Length (s)", LENGTH);
          form.path("Montage", MONTAGE, FileChoice.OPEN);
          form.row("", Form.hint("blank: the channels as they are shown"));
          form.path("Save as", MacroKey.SAVE, FileChoice.SAVE);
          form.row("", Form.hint(".png has 300 dpi; .svg can be edited in a drawing program"));
        };
    return Form.ask(title(), refused.orElse(shown), layout)
        .map(
            draft ->
                draft.options(
                    Settings.defaults(), List.of(), MacroKey.SAVE, START, LENGTH, MONTAGE));
  }

  @Override
  protected Optional<String> replaced(Job job, MacroOptions options) {
    return Optional.of(target(job.session(), options))
        .filter(Files::exists)
        .map(file -> FileNames.name(file) + " exists. Replace it?");
  }

  @Override
  protected MacroOptions perform(Job job, MacroOptions options) {
    Session session = job.session();
    Path target = target(session, options);
    Span span = span(session, options);
    Optional<Montage> montage = options.optionalPath(MONTAGE).map(MontageFile::read);
    DisplayChoices display = EventThread.get(() -> session.window().copyOfDisplay(montage));
    Messages.warnings(montage.map(display.electrodes()::faults).orElse(List.of()));
    // The viewer may still be reading them.
    List<Annotation> annotations = session.recording().annotations();
    if (!annotations.isEmpty()) {
      display.setAnnotations(new AnnotationTrack(annotations));
    }
    Picture picture =
        new PagePicture(session.model(), display, span, job.progress("Drawing the page"));
    AtomicFile.write(target, hasEnding(target, ".svg") ? picture::writeSvg : picture::writePng);
    Messages.heading("saved the page as " + target.toAbsolutePath());
    session.window().tell("Saved the page as " + target.toAbsolutePath());
    return options;
  }

  private static Span span(Session session, MacroOptions options) {
    Span page = session.model().page();
    double start = options.text(START).isPresent() ? options.time(START) : page.startSeconds();
    double length = options.amount(LENGTH, "seconds").orElse(page.durationSeconds());
    double end = session.recording().durationSeconds();
    if (length < 0.1 || start < 0 || start > end - 0.1) {
      throw new InputException(
          "%s has no page of %s s from %s s. Give a length of 0.1 s or more, and a start before its end at %s s."
              .formatted(
                  session.name(), Numbers.plain(length), Numbers.plain(start), Numbers.plain(end)));
    }
    return new Span(start, Math.min(end, start + length));
  }

  /** Only a picture's name will do, which also keeps a recording from being replaced. */
  private static Path target(Session session, MacroOptions options) {
    Path file =
        options
            .optionalPath(MacroKey.SAVE)
            .orElseGet(() -> suggestion(session, span(session, options).startSeconds()));
    if (!hasEnding(file, ".png") && !hasEnding(file, ".svg")) {
      throw InputException.in(
          file, "a page is saved as PNG or SVG. End the name with .png or .svg.");
    }
    return file;
  }

  private static Path suggestion(Session session, double startSeconds) {
    return session.suggestion("_page_" + (long) startSeconds + "s.png");
  }

  private static boolean hasEnding(Path file, String ending) {
    return FileNames.name(file).toLowerCase(Locale.ROOT).endsWith(ending);
  }

  private static String milliseconds(double seconds) {
    return Numbers.plain(Math.rint(seconds * 1000) / 1000);
  }
}
