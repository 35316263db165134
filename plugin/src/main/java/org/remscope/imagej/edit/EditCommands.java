package org.remscope.imagej.edit;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.remscope.analysis.Settings;
import org.remscope.base.InputException;
import org.remscope.imagej.dialog.EventThread;
import org.remscope.imagej.dialog.Form;
import org.remscope.imagej.macro.MacroKey;
import org.remscope.imagej.macro.MacroOptions;
import org.remscope.imagej.macro.Macros;
import org.remscope.imagej.session.Job;
import org.remscope.imagej.session.MenuCommand;
import org.remscope.imagej.session.Session;
import org.remscope.imagej.session.Sessions;
import org.remscope.recording.Span;
import org.remscope.scoring.internal.Edit;
import org.remscope.scoring.internal.EditsFile;
import org.remscope.viewer.edit.EditHost;
import org.remscope.viewer.edit.EditWords;
import org.remscope.viewer.model.ViewerModel;
import org.remscope.viewer.widget.Texts;

/** Mark Span, Undo Edit and Redo Edit; and the viewer's keys, which are recorded as these. */
public final class EditCommands implements EditHost {
  private static final String MARK = "Mark Span...";
  private static final String UNDO = "Undo Edit";
  private static final String REDO = "Redo Edit";
  private static final MacroKey START = new MacroKey("start", false);
  private static final MacroKey END = new MacroKey("end", false);
  private static final MacroKey AS = new MacroKey("as", false);
  private static final MacroKey COMMENT = new MacroKey("comment", false);

  private final Session session;

  public EditCommands(Session session) {
    this.session = session;
  }

  @Override
  public void marked(Edit edit) {
    byKey(MARK, options(edit.span()).with(AS, edit.kind().word()), "", edit);
  }

  @Override
  public void undone(Edit edit) {
    byKey(UNDO, MacroOptions.NONE, "undone: ", edit);
  }

  @Override
  public void redone(Edit edit) {
    byKey(REDO, MacroOptions.NONE, "redone: ", edit);
  }

  @Override
  public void askForSpan() {
    EventThread.leave(() -> new Mark().execute(Job.on(session), Optional::empty));
  }

  @Override
  public void saveEdits() {
    EventThread.leave(() -> SaveEdits.inPlace(session));
  }

  @Override
  public void saveScoring() {
    EventThread.leave(() -> new SaveScoring().execute(Job.on(session), Optional::empty));
  }

  private void byKey(String command, MacroOptions options, String verb, Edit edit) {
    if (Macros.isRecording(false)) {
      Sessions.recordSelection(Optional.of(session));
      Macros.record(command, options);
    }
    changed(session, true, verb, edit);
  }

  private static void changed(Session session, boolean byUser, String verb, Edit edit) {
    session.edits().changed(byUser);
    session.follower().after(Texts.capitalized(verb + EditWords.of(edit, session.model()) + "."));
  }

  /** A macro's next line may read the numbers, so they have followed when this returns. */
  private static void change(Job job, String verb, Function<ViewerModel, Edit> step) {
    Session session = job.session();
    EventThread.run(() -> changed(session, !job.isScripted(), verb, step.apply(session.model())));
    session.follower().catchUp();
    if (job.isScripted()) {
      session.follower().requireCurrent();
    }
  }

  /** With every digit, so that a replay marks the same samples. */
  private static MacroOptions options(Span span) {
    return MacroOptions.NONE
        .with(START, EditsFile.exact(span.startSeconds()))
        .with(END, EditsFile.exact(span.endSeconds()));
  }

  /** Excludes, keeps or rescores a span of the front recording. */
  public static final class Mark extends MenuCommand {
    public Mark() {
      super(MARK, List.of(START, END, AS, COMMENT));
    }

    @Override
    protected Optional<MacroOptions> ask(Job job, Optional<MacroOptions> refused) {
      ViewerModel model = job.target().model();
      Span span = model.selection().orElse(model.page());
      MacroOptions start =
          MacroOptions.NONE.withTime(START, span.startSeconds()).withTime(END, span.endSeconds());
      return Form.ask(title(), refused.orElse(start), Mark::layOut)
          .map(draft -> draft.options(Settings.defaults(), List.of(), START, END, AS, COMMENT));
    }

    private static void layOut(Form form) {
      form.message("Times are seconds or h:mm:ss from the start of the recording.");
      form.text("Start", START);
      form.text("End", END);
      form.choice(
          "Mark as",
          AS,
          Stream.of(Edit.Kind.values())
              .map(kind -> new Form.Item(kind.word(), EditWords.name(kind)))
              .toList());
      form.text("Comment", COMMENT, Form.hint("optional"));
    }

    @Override
    protected MacroOptions perform(Job job, MacroOptions options) {
      Edit.Kind kind =
          options
              .text(AS)
              .flatMap(Edit.Kind::of)
              .orElseThrow(
                  () ->
                      new InputException(
                          "Give as=exclude, as=keep, or a stage (W N1 N2 N3 R ?), such as as=N2."));
      Edit edit =
          new Edit(
              new Span(options.time(START), options.time(END)),
              kind,
              options.text(COMMENT).orElse("").strip());
      change(
          job,
          "",
          model -> {
            EditWords.objection(edit, model)
                .ifPresent(
                    why -> {
                      throw new InputException(why);
                    });
            model.select(Optional.empty());
            model.edit(edit);
            return edit;
          });
      return options;
    }
  }

  /** Takes the last edit back. */
  public static final class Undo extends MenuCommand {
    public Undo() {
      super(UNDO, List.of());
    }

    @Override
    protected MacroOptions perform(Job job, MacroOptions options) {
      change(
          job,
          "undone: ",
          model -> {
            Edit edit =
                model
                    .toUndo()
                    .orElseThrow(
                        () -> new InputException(job.target().name() + " has no edit to undo."));
            model.undo();
            return edit;
          });
      return options;
    }
  }

  /** Makes the edit again that was last taken back. */
  public static final class Redo extends MenuCommand {
    public Redo() {
      super(REDO, List.of());
    }

    @Override
    protected MacroOptions perform(Job job, MacroOptions options) {
      change(
          job,
          "redone: ",
          model -> {
            Edit edit =
                model
                    .toRedo()
                    .orElseThrow(
                        () -> new InputException(job.target().name() + " has no edit to redo."));
            model.redo();
            return edit;
          });
      return options;
    }
  }
}
