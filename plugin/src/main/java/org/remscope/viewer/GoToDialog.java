package org.remscope.viewer;

import java.awt.BorderLayout;
import java.awt.Frame;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JTextField;
import org.remscope.scoring.Hypnogram;
import org.remscope.viewer.model.TimeLabels;
import org.remscope.viewer.model.ViewerModel;
import org.remscope.viewer.widget.Dialogs;
import org.remscope.viewer.widget.Theme;

/** Asks for an epoch or a time. */
public final class GoToDialog {
  private static final Pattern EPOCH = Pattern.compile("\\d{1,9}");
  private static final Pattern SECONDS = Pattern.compile("(\\d+(?:\\.\\d+)?) ?s");
  private static final Pattern TIME =
      Pattern.compile("(\\d{1,4}):([0-5]\\d)(?::([0-5]\\d(?:\\.\\d+)?))?");
  private static final double DAY_SECONDS = 86_400;

  private GoToDialog() {}

  static void show(Frame owner, ViewerModel model, TimeLabels times, DoubleConsumer go) {
    JDialog dialog = Dialogs.create(owner, "Go To", true);
    JLabel problem = Dialogs.label(" ");
    problem.setForeground(Theme.ACCENT);
    JTextField field = Dialogs.field("where", 12, () -> {});
    String range = times.text(0, 0) + " and " + times.text(model.night().endSeconds(), 0);
    Runnable accept =
        () -> {
          OptionalDouble seconds = seconds(field.getText(), model, times);
          if (seconds.isEmpty()) {
            problem.setText("That is no epoch or time between " + range + ".");
          } else {
            dialog.dispose();
            go.accept(seconds.getAsDouble());
          }
        };
    String question = "An epoch (412), the " + times.name() + " (3:25:30), or seconds (12330 s):";
    dialog.add(Dialogs.column(Dialogs.label(question), field, problem), BorderLayout.CENTER);
    dialog.add(Dialogs.footer(dialog, Dialogs.label(""), "Go", accept), BorderLayout.SOUTH);
    Dialogs.show(dialog);
  }

  /** The time that the text means, if it lies in the recording. */
  public static OptionalDouble seconds(String typed, ViewerModel model, TimeLabels times) {
    String text = typed.strip().replace(',', '.');
    Matcher inSeconds = SECONDS.matcher(text);
    Matcher time = TIME.matcher(text);
    double seconds = Double.NaN;
    if (EPOCH.matcher(text).matches()) {
      double start =
          model.hypnogram().map(Hypnogram::offsetSeconds).orElse(0.0)
              + (Integer.parseInt(text) - 1) * model.epochSeconds();
      seconds = start + model.epochSeconds() > 0 ? Math.max(0, start) : start;
    } else if (inSeconds.matches()) {
      seconds = Double.parseDouble(inSeconds.group(1));
    } else if (time.matches()) {
      seconds =
          3600.0 * Integer.parseInt(time.group(1))
              + 60 * Integer.parseInt(time.group(2))
              + (time.group(3) == null ? 0 : Double.parseDouble(time.group(3)))
              - times.clockAtStart().orElse(0);
      seconds = seconds <= -1 ? seconds + DAY_SECONDS : Math.max(0, seconds);
    }
    return model.night().contains(seconds) ? OptionalDouble.of(seconds) : OptionalDouble.empty();
  }
}
