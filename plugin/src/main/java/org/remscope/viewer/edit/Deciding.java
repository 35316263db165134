package org.remscope.viewer.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import org.remscope.recording.Span;
import org.remscope.recording.internal.SpanSet;
import org.remscope.scoring.internal.Edit;
import org.remscope.viewer.model.EpochGrid;
import org.remscope.viewer.model.Navigator;
import org.remscope.viewer.model.ViewerModel;
import org.remscope.viewer.widget.Texts;
import org.remscope.viewer.widget.Theme;
import org.remscope.viewer.widget.ViewerCommand;

/**
 * The viewer's commands that correct a night. Each changes the model at once, and tells the host.
 */
public final class Deciding {
  private final ViewerModel model;
  private final Navigator navigator;
  private final EditHost host;
  private final Consumer<String> say;
  private final Subjects subjects;

  public Deciding(ViewerModel model, Navigator navigator, EditHost host, Consumer<String> say) {
    this.model = model;
    this.navigator = navigator;
    this.host = host;
    this.say = say;
    subjects = new Subjects(model);
  }

  /** Follows the pointer over the page's panels, and the keys of the part that has the focus. */
  public void watch(JComponent focused, JComponent... panels) {
    focused.addKeyListener(new ScoringKeys(model, this::mark, say));
    for (JComponent panel : panels) {
      panel.addMouseListener(subjects);
      panel.addMouseMotionListener(subjects);
    }
  }

  /** The parts of the Edit menu. */
  public List<List<ViewerCommand>> menu() {
    return List.of(
        List.of(
            new ViewerCommand("Undo Edit", this::undo)
                .keys("Ctrl+Z", "ctrl Z", "meta Z")
                .when(() -> model.toUndo().isPresent()),
            new ViewerCommand("Redo Edit", this::redo)
                .keys("Ctrl+Y", "ctrl Y", "ctrl shift Z", "meta Y", "meta shift Z")
                .when(() -> model.toRedo().isPresent())),
        List.of(
            new ViewerCommand("Next Artefact", () -> say.accept(subjects.step(Navigator.FORWARD)))
                .keys("A", "A"),
            new ViewerCommand("Previous Artefact", () -> say.accept(subjects.step(Navigator.BACK)))
                .keys("Shift+A", "shift A"),
            new ViewerCommand("Exclude", () -> decide(Edit.Kind.EXCLUDE)).keys("X", "X"),
            new ViewerCommand("Keep", () -> decide(Edit.Kind.KEEP)).keys("K", "K")),
        List.of(
            new ViewerCommand("Scoring Mode", this::toggleMode)
                .keys("M", "M")
                .ticked(model::isScoring),
            new ViewerCommand("Mark Span...", host::askForSpan)),
        List.of(
            new ViewerCommand("Save Edits", host::saveEdits).keys("Ctrl+S", "ctrl S", "meta S"),
            new ViewerCommand("Save Scoring...", host::saveScoring)
                .when(() -> model.scoring().isPresent())));
  }

  /** Puts what can be decided at the pointer at the top of a menu that is about to open. */
  public void addTo(JPopupMenu menu) {
    List<JComponent> items = new ArrayList<>();
    subjects
        .ofMenu()
        .ifPresent(
            subject -> {
              items.add(item("Exclude " + subject.name(), subject.span(), Edit.Kind.EXCLUDE));
              items.add(item("Keep " + subject.name(), subject.span(), Edit.Kind.KEEP));
            });
    EpochGrid grid = EpochGrid.of(model);
    model
        .selection()
        .map(span -> stages("the Selection", span))
        .or(
            () ->
                subjects
                    .pointerSeconds()
                    .map(grid::at)
                    .filter(epoch -> epoch >= 1)
                    .map(epoch -> stages("Epoch " + epoch, grid.span(epoch))))
        .ifPresent(items::add);
    if (!items.isEmpty()) {
      items.add(new JPopupMenu.Separator());
    }
    for (int i = 0; i < items.size(); i++) {
      menu.insert(items.get(i), i);
    }
  }

  private JMenu stages(String what, Span span) {
    JMenu menu = new JMenu("Score " + what + " As");
    menu.setFont(Theme.FONT);
    Stream.of(Edit.Kind.values())
        .filter(kind -> kind.stage().isPresent())
        .forEach(kind -> menu.add(item(Texts.capitalized(EditWords.name(kind)), span, kind)));
    return menu;
  }

  private JMenuItem item(String name, Span span, Edit.Kind kind) {
    return new ViewerCommand(name, () -> mark(new Edit(span, kind, ""))).item();
  }

  private void decide(Edit.Kind kind) {
    Optional<Span> span = subjects.ofKey().map(Subjects.Subject::span);
    if (span.isEmpty()) {
      say.accept("First drag across a span, point at an artefact or event, or press A.");
    } else if (SpanSet.of(span.get()).minus(model.edits().time(kind)).isEmpty()) {
      model.select(Optional.empty());
      say.accept("That is " + (kind == Edit.Kind.KEEP ? "kept" : "excluded") + " already.");
    } else {
      mark(new Edit(span.get(), kind, ""));
    }
  }

  private void mark(Edit edit) {
    EditWords.objection(edit, model)
        .ifPresentOrElse(
            say,
            () -> {
              model.select(Optional.empty());
              model.edit(edit);
              host.marked(edit);
            });
  }

  private void undo() {
    model
        .toUndo()
        .ifPresent(
            edit -> {
              model.undo();
              reveal(edit);
              host.undone(edit);
            });
  }

  private void redo() {
    model
        .toRedo()
        .ifPresent(
            edit -> {
              model.redo();
              reveal(edit);
              host.redone(edit);
            });
  }

  /** Nothing is to change out of sight. */
  private void reveal(Edit edit) {
    Span span = edit.span();
    if (span.intersection(model.page()).isEmpty()
        || (model.isScoring() && edit.kind().stage().isPresent())) {
      double length = model.page().durationSeconds();
      model.showPage(
          span.startSeconds() - Math.max(0, length - span.durationSeconds()) / 2, length);
    }
  }

  private void toggleMode() {
    if (!model.isScoring()) {
      navigator.showEpoch();
    }
    model.setScoringMode(!model.isScoring());
  }
}
