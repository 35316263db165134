package org.remscope.viewer.channels;

import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTextField;
import org.remscope.base.InputException;
import org.remscope.viewer.montage.MontageLine;
import org.remscope.viewer.montage.Passband;
import org.remscope.viewer.widget.Dialogs;
import org.remscope.viewer.widget.FlatButton;
import org.remscope.viewer.widget.Texts;

/** The filters and the scale of the selected rows. What is typed takes effect at once. */
final class LineFields {
  private static final String MIXED = "mixed";
  private static final List<Double> NOTCHES = List.of(0.0, 50.0, 60.0);
  private static final Pattern NUMBER =
      Pattern.compile("(\\d*[.,]?\\d+|\\d+[.,])\\s*(hz|[uµμ]v)?", Pattern.CASE_INSENSITIVE);

  /** To some this is a thousand, and to others one. */
  private static final Pattern AMBIGUOUS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");

  private final MontageDraft draft;
  private final Runnable changed;
  private final JTextField highPass = Dialogs.field("high-pass", 4, this::apply);
  private final JTextField lowPass = Dialogs.field("low-pass", 4, this::apply);
  private final JTextField scale = Dialogs.field("scale", 5, this::apply);
  private final List<FlatButton> notches =
      NOTCHES.stream()
          .map(hz -> new FlatButton(hz == 0 ? "Off" : Texts.number(hz) + " Hz", () -> setNotch(hz)))
          .toList();
  private final JLabel unit = Dialogs.label("");
  private final JCheckBox alike = ChannelsDialog.tick("The same for all of its kind", true);
  private List<Integer> rows = List.of();
  private String appliedScale = "";
  private Optional<String> fault = Optional.empty();

  LineFields(MontageDraft draft, Runnable changed) {
    this.draft = draft;
    this.changed = changed;
    unit.putClientProperty("html.disable", true);
    for (JTextField field : List.of(highPass, lowPass, scale)) {
      field.addFocusListener(
          new FocusAdapter() {
            @Override
            public void focusGained(FocusEvent event) {
              field.selectAll();
            }
          });
    }
  }

  JComponent panel() {
    JLabel first = Dialogs.label("High-pass");
    JLabel second = Dialogs.label("Scale");
    second.setPreferredSize(first.getPreferredSize());
    return Dialogs.column(
        Dialogs.apart(
            Dialogs.row(
                first,
                highPass,
                Dialogs.label("Hz      Low-pass"),
                lowPass,
                Dialogs.label("Hz      Notch"),
                notches.get(0),
                notches.get(1),
                notches.get(2)),
            ChannelsDialog.hint("Blank is off.")),
        Dialogs.apart(
            Dialogs.row(second, scale, unit, alike), ChannelsDialog.hint("Blank is automatic.")));
  }

  /** Why what is typed cannot be used. */
  Optional<String> fault() {
    return fault;
  }

  void show(List<Integer> selected) {
    rows = selected;
    fault = Optional.empty();
    highPass.setText(shared(line -> line.filters().highPassHz()));
    lowPass.setText(shared(line -> line.filters().lowPassHz()));
    appliedScale = shared(line -> line.scale().orElse(0));
    scale.setText(appliedScale);
    List<String> units = rows.stream().map(draft::unit).distinct().toList();
    unit.setText((units.size() == 1 ? units.get(0) : "units") + " over the row's height     ");
    Stream.concat(Stream.of(highPass, lowPass, scale, alike), notches.stream())
        .forEach(part -> part.setEnabled(!rows.isEmpty()));
    markNotch();
  }

  private String shared(ToDoubleFunction<MontageLine> setting) {
    double[] values = rows.stream().map(draft::line).mapToDouble(setting).distinct().toArray();
    if (values.length > 1) {
      return MIXED;
    }
    return values.length == 0 || values[0] == 0
        ? ""
        : BigDecimal.valueOf(values[0]).stripTrailingZeros().toPlainString();
  }

  void apply() {
    try {
      draft.change(
          rows,
          line ->
              line.with(
                  new Passband(
                      typed(highPass, line.filters().highPassHz()),
                      typed(lowPass, line.filters().lowPassHz()),
                      line.filters().notchHz())));
      if (!scale.getText().equals(appliedScale) && !scale.getText().equals(MIXED)) {
        double span = typed(scale, 0);
        draft.change(
            alike.isSelected() ? draft.withAlike(rows) : rows,
            line -> line.withScale(span == 0 ? OptionalDouble.empty() : OptionalDouble.of(span)));
        appliedScale = scale.getText();
      }
      fault = Optional.empty();
    } catch (InputException e) {
      fault = Optional.of(e.getMessage());
    }
    changed.run();
  }

  private static double typed(JTextField field, double unchanged) {
    String text = field.getText().strip();
    if (text.equals(MIXED)) {
      return unchanged;
    }
    Matcher number = NUMBER.matcher(text.isEmpty() ? "0" : text);
    if (!number.matches() || AMBIGUOUS.matcher(number.group(1)).matches()) {
      throw new InputException(
          "The " + field.getName() + " must be a number such as 0.5 or 200, or blank.");
    }
    return Double.parseDouble(number.group(1).replace(',', '.'));
  }

  private void setNotch(double hz) {
    draft.change(rows, line -> line.with(line.filters().withNotch(hz)));
    markNotch();
    changed.run();
  }

  private void markNotch() {
    for (int i = 0; i < NOTCHES.size(); i++) {
      double hz = NOTCHES.get(i);
      notches
          .get(i)
          .setStressed(
              !rows.isEmpty()
                  && rows.stream().allMatch(row -> draft.line(row).filters().notchHz() == hz));
    }
  }
}
