package org.remscope.viewer;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.GridBagLayout;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.plaf.basic.BasicProgressBarUI;
import org.remscope.base.Phrases;
import org.remscope.recording.Span;
import org.remscope.viewer.model.ViewerModel;
import org.remscope.viewer.page.DisplayChoices;
import org.remscope.viewer.page.PageReading;
import org.remscope.viewer.page.Tooltips;
import org.remscope.viewer.widget.Dialogs;
import org.remscope.viewer.widget.FlatButton;
import org.remscope.viewer.widget.Texts;
import org.remscope.viewer.widget.Theme;
import org.remscope.viewer.widget.ViewerCommand;

/** What is going on or what to do next, and where in the night the page is. */
@SuppressWarnings("serial")
final class StatusBar extends JPanel {
  private static final int HEIGHT = 28;
  private static final int BAR_STEPS = 1000;

  private record Work(String what, double fraction) {}

  private final ViewerModel model;
  private final DisplayChoices display;
  private final PageReading reading;
  private final JLabel hint = label("hint", Theme.INK);
  private final JLabel position = label("position", Theme.FAINT_INK);
  private final JProgressBar bar = new JProgressBar(0, BAR_STEPS);
  private final FlatButton analyze;
  private final FlatButton warnings;
  private List<String> unseen = List.of();
  private Optional<Work> busy = Optional.empty();
  private Optional<String> message = Optional.empty();

  StatusBar(
      ViewerModel model,
      DisplayChoices display,
      PageReading reading,
      ViewerCommand analyzeSelection,
      Runnable showLog) {
    super(new BorderLayout(8, 0));
    this.model = model;
    this.display = display;
    this.reading = reading;
    setBackground(Theme.CHROME);
    setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createMatteBorder(1, 0, 0, 0, Theme.RULE),
            BorderFactory.createEmptyBorder(1, 8, 1, 8)));
    setPreferredSize(new Dimension(0, HEIGHT));
    analyze = new FlatButton("Analyze selection", analyzeSelection);
    analyze.setStressed(true);
    analyze.setFocusable(false);
    bar.setUI(new BasicProgressBarUI());
    bar.setPreferredSize(new Dimension(140, 8));
    bar.setForeground(Theme.ACCENT);
    bar.setBackground(Theme.RULE);
    bar.setBorderPainted(false);
    JPanel before = new JPanel(new GridBagLayout());
    before.setOpaque(false);
    before.add(analyze);
    before.add(bar);
    add(before, BorderLayout.WEST);
    add(hint, BorderLayout.CENTER);
    warnings = new FlatButton("Warnings", showLog);
    warnings.setStressed(true);
    warnings.setFocusable(false);
    warnings.setVisible(false);
    add(Dialogs.row(position, warnings), BorderLayout.EAST);
  }

  /** A button that counts them and leads to the Log; none takes it away. */
  void warn(List<String> sentences) {
    unseen = sentences;
    warnings.setText(Phrases.counted(sentences.size(), "warning") + " in the Log");
    warnings.setVisible(!sentences.isEmpty());
  }

  void withdraw(Set<String> settled) {
    warn(unseen.stream().filter(sentence -> !settled.contains(sentence)).toList());
  }

  void setBusy(String what, double fraction) {
    busy = Optional.of(new Work(what, fraction));
    update();
  }

  void clearBusy() {
    busy = Optional.empty();
    update();
  }

  boolean isBusy() {
    return busy.isPresent();
  }

  /** Shows a remark in place of the hint; an empty one takes it away. */
  void say(Optional<String> remark) {
    message = remark;
  }

  void update() {
    Optional<Work> work =
        busy.isEmpty() && reading.isReading()
            ? Optional.of(new Work("Drawing", reading.fraction()))
            : busy;
    bar.setVisible(work.isPresent());
    work.ifPresent(running -> bar.setValue((int) (running.fraction() * BAR_STEPS)));
    analyze.setVisible(work.isEmpty() && model.selection().isPresent());
    hint.setText(
        work.map(running -> running.what() + " (Esc stops it)")
            .or(() -> message)
            .orElseGet(this::nextStep));
    hint.setToolTipText(Texts.html(List.of(hint.getText())));
    Span page = model.page();
    String bout =
        model
            .currentBout()
            .map(current -> ", bout " + current.number() + " of " + model.bouts().size())
            .orElse("");
    boolean isClose = page.durationSeconds() < 2 * model.epochSeconds();
    Optional<String> epoch =
        isClose
            ? Tooltips.epoch(model, page.startSeconds() + page.durationSeconds() / 2)
            : Optional.empty();
    position.setText(
        epoch
            .map(text -> text + bout)
            .orElse(range(page, 0) + (page.equals(model.night()) ? "" : bout)));
  }

  private String nextStep() {
    if (model.selection().isPresent()) {
      Span span = model.selection().orElseThrow();
      return range(span, 1)
          + " ("
          + Phrases.duration(span.durationSeconds())
          + ") is selected. X excludes it, K keeps it, Enter analyzes it as a bout, Z zooms.";
    }
    if (!reading.isFinished()) {
      return "Drawing was stopped. F5 finishes it, and 1 shows a single epoch.";
    }
    if (model.result().isPresent()) {
      return model.bouts().isEmpty()
          ? "No bout was found. Drag across a stretch of the signals to analyze it."
          : "B goes to the next bout, E to the next SEM or REM event, A to the next artefact. Tables has the numbers, and Save keeps them.";
    }
    if (display.eog().isEmpty()) {
      return "No EOG was recognized. If one of the channels is an EOG, choose it under Analyze REM.";
    }
    return model.scoring().isPresent()
        ? "Next: Analyze REM finds the sub-stages and the sleep cycles."
        : "Next: Load scoring, or drop its file here. Without one, drag across a stretch of REM sleep.";
  }

  private String range(Span span, int decimals) {
    return display.times().text(span.startSeconds(), decimals)
        + " to "
        + display.times().text(span.endSeconds(), decimals);
  }

  private static JLabel label(String name, Color color) {
    JLabel label = new JLabel();
    label.setName(name);
    label.setFont(Theme.FONT);
    label.setForeground(color);
    return label;
  }
}
