package org.remscope.viewer.split;

import java.awt.BorderLayout;
import java.awt.Frame;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.remscope.cycles.Period;
import org.remscope.cycles.SleepCycles;
import org.remscope.cycles.Split;
import org.remscope.viewer.widget.Dialogs;
import org.remscope.viewer.widget.FlatButton;
import org.remscope.viewer.widget.Texts;
import org.remscope.viewer.widget.Theme;

/** Asks where long NREM parts should be split, on a hypnogram with the suggestions marked. */
public final class SplitDialog {
  private final SleepCycles cycles;
  private final SplitChoice choice;
  private final JDialog dialog;
  private final JTextField field = Dialogs.field("epochs", 12, this::typed);
  private final JLabel outcome = Dialogs.label(" ");
  private final FlatButton split;
  private Optional<Split> answer = Optional.empty();

  private SplitDialog(Frame owner, SleepCycles cycles) {
    this.cycles = cycles;
    choice = new SplitChoice(cycles);
    dialog = Dialogs.create(owner, "Split a Long NREM Part", true);
    split = Dialogs.mainButton(dialog, "Split", this::accept);
    outcome.setName("outcome");
    JLabel heading = Dialogs.label(heading());
    heading.setFont(Theme.BOLD);
    dialog.add(
        Dialogs.column(
            heading,
            Dialogs.label(
                "A REM part may have been skipped. The triangles suggest where a new cycle could begin: where N3 returns after lighter sleep."),
            Dialogs.label(
                "Click a suggestion, or any other epoch of a NREM part. Shift-click to split one part more than once.")),
        BorderLayout.NORTH);
    dialog.add(new SplitChart(cycles, choice, this::clicked), BorderLayout.CENTER);
    JPanel buttons =
        Dialogs.row(
            new FlatButton("Cancel", dialog::dispose),
            new FlatButton("Do not split", () -> close(Split.NONE)),
            split);
    dialog.add(
        Dialogs.column(
            outcome, Dialogs.apart(Dialogs.row(Dialogs.label("Split at epochs"), field), buttons)),
        BorderLayout.SOUTH);
    show(Optional.empty());
  }

  /**
   * Waits for the user; any thread may call it.
   *
   * @param cycles as they are without a split
   * @return empty if cancelled, and {@link Split#NONE} if the user declines to split
   */
  public static Optional<Split> ask(Frame owner, SleepCycles cycles) {
    Supplier<Optional<Split>> question =
        () -> {
          SplitDialog asking = new SplitDialog(owner, cycles);
          Dialogs.show(asking.dialog);
          return asking.answer;
        };
    return SwingUtilities.isEventDispatchThread()
        ? question.get()
        : CompletableFuture.supplyAsync(question, SwingUtilities::invokeLater).join();
  }

  private String heading() {
    List<Period> periods = choice.longPeriods();
    if (periods.size() != 1) {
      return periods.size() + " NREM parts are unusually long.";
    }
    return "The NREM part of cycle %s is unusually long: %s."
        .formatted(periods.get(0).cycle(), minutes(periods.get(0).epochs()));
  }

  private void clicked(int epoch, boolean keepOthers) {
    Optional<String> objection = choice.objection(epoch);
    if (objection.isEmpty()) {
      choice.toggle(epoch, keepOthers);
      field.setText(
          choice.epochs().stream().map(String::valueOf).collect(Collectors.joining(", ")));
    }
    show(objection);
  }

  private void typed() {
    show(choice.type(field.getText()));
  }

  private void accept() {
    typed();
    if (!choice.epochs().isEmpty()) {
      close(Split.at(choice.epochs()));
    }
  }

  private void show(Optional<String> problem) {
    split.setEnabled(!choice.epochs().isEmpty());
    outcome.setForeground(problem.isPresent() ? Theme.ACCENT : Theme.INK);
    outcome.setText(problem.orElseGet(this::consequence));
    dialog.repaint();
  }

  private String consequence() {
    List<String> sentences = new ArrayList<>();
    for (Period period : cycles.periods()) {
      List<Integer> starts =
          new ArrayList<>(choice.epochs().stream().filter(period::contains).toList());
      if (!starts.isEmpty()) {
        starts.add(0, period.firstEpoch());
        starts.add(period.lastEpoch() + 1);
        String parts =
            IntStream.range(1, starts.size())
                .mapToObj(i -> minutes(starts.get(i) - starts.get(i - 1)))
                .collect(Collectors.joining(" and "));
        sentences.add("The period of " + minutes(period.epochs()) + " becomes " + parts + ".");
      }
    }
    return sentences.isEmpty() ? "No epoch is chosen yet." : String.join(" ", sentences);
  }

  private String minutes(int epochs) {
    return Texts.number(epochs * cycles.hypnogram().epochSeconds() / 60) + " min";
  }

  private void close(Split chosen) {
    answer = Optional.of(chosen);
    dialog.dispose();
  }
}
