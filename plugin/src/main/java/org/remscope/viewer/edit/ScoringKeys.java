package org.remscope.viewer.edit;

import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.util.Map;
import java.util.function.Consumer;
import org.remscope.scoring.internal.Edit;
import org.remscope.viewer.model.EpochGrid;
import org.remscope.viewer.model.ViewerModel;

/** In the scoring mode, takes the stages' keys before the viewer's other commands see them. */
final class ScoringKeys extends KeyAdapter {
  private static final Map<Character, Edit.Kind> STAGES =
      Map.of(
          'w',
          Edit.Kind.W,
          '0',
          Edit.Kind.W,
          '1',
          Edit.Kind.N1,
          '2',
          Edit.Kind.N2,
          '3',
          Edit.Kind.N3,
          'r',
          Edit.Kind.R,
          '5',
          Edit.Kind.R,
          '?',
          Edit.Kind.UNSCORED,
          '9',
          Edit.Kind.UNSCORED);
  private static final char AMBIGUOUS = '4';

  private final ViewerModel model;
  private final Consumer<Edit> mark;
  private final Consumer<String> say;

  ScoringKeys(ViewerModel model, Consumer<Edit> mark, Consumer<String> say) {
    this.model = model;
    this.mark = mark;
    this.say = say;
  }

  @Override
  public void keyPressed(KeyEvent event) {
    if (isOurs(event)) {
      event.consume();
    } else if (model.isScoring()
        && event.getKeyCode() == KeyEvent.VK_ESCAPE
        && model.selection().isEmpty()) {
      model.setScoringMode(false);
    }
  }

  @Override
  public void keyTyped(KeyEvent event) {
    if (!isOurs(event)) {
      return;
    }
    event.consume();
    if (event.getKeyChar() == AMBIGUOUS) {
      say.accept("4 means deep sleep to some and REM to others. Press 3 or R.");
    } else {
      score(STAGES.get(Character.toLowerCase(event.getKeyChar())));
    }
  }

  private boolean isOurs(KeyEvent event) {
    char key = Character.toLowerCase(event.getKeyChar());
    return model.isScoring()
        && (STAGES.containsKey(key) || key == AMBIGUOUS)
        && !event.isControlDown()
        && !event.isMetaDown()
        && !event.isAltDown();
  }

  private void score(Edit.Kind kind) {
    if (model.selection().isPresent()) {
      mark.accept(new Edit(model.selection().orElseThrow(), kind, ""));
      return;
    }
    EpochGrid grid = EpochGrid.of(model);
    int epoch = grid.on(model.page());
    double length = model.page().durationSeconds();
    double margin = Math.max(0, length - grid.epochSeconds()) / 2;
    model.showPage(grid.span(epoch + 1).startSeconds() - margin, length);
    if (epoch < 1) {
      say.accept("The scoring starts later, so there is no epoch here.");
    } else if (kind.stage().orElseThrow() != EpochGrid.stage(model, epoch)) {
      mark.accept(new Edit(grid.span(epoch), kind, ""));
    }
    if (epoch >= 1 && grid.on(model.page()) == epoch) {
      say.accept(
          margin > 0
              ? "The page is at the night's end. Zoom in for its last epochs."
              : "That was the last epoch. M ends the scoring mode.");
    }
  }
}
