package org.remscope.viewer.page;

import java.awt.Graphics2D;
import java.awt.event.MouseEvent;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.JScrollBar;
import org.remscope.viewer.model.TimeAxis;
import org.remscope.viewer.model.TimeLabels;
import org.remscope.viewer.model.ViewerModel;
import org.remscope.viewer.model.Waveform;
import org.remscope.viewer.track.BeatMarks;
import org.remscope.viewer.track.EditMarks;
import org.remscope.viewer.track.Gaps;
import org.remscope.viewer.track.Ruler;
import org.remscope.viewer.widget.Drawing;
import org.remscope.viewer.widget.FlatScrollBar;
import org.remscope.viewer.widget.Texts;
import org.remscope.viewer.widget.Theme;

/** The page's signals in rows. Where they do not fit, they scroll. */
@SuppressWarnings("serial")
public final class SignalPanel extends Drawing {
  private static final int LEAST_ROW_HEIGHT = 20;

  private static final int GRID_ROOM = 16;

  /** A row and where it lies in the panel. */
  public record PlacedRow(SignalRow row, int top, int height) {}

  private final ViewerModel model;
  private final DisplayChoices display;
  private final PageReading reading;
  private final JScrollBar scrollBar = new FlatScrollBar();
  private List<PlacedRow> rows = List.of();
  private WaveformImage sheet = new WaveformImage(1, 1);

  public SignalPanel(ViewerModel model, DisplayChoices display, PageReading reading) {
    this.model = model;
    this.display = display;
    this.reading = reading;
    setName("signals");

    setToolTipText("");

    scrollBar.addAdjustmentListener(event -> place());
    add(scrollBar);
  }

  @Override
  public void doLayout() {
    scrollBar.setBounds(
        getWidth() - FlatScrollBar.THICKNESS, 0, FlatScrollBar.THICKNESS, getHeight());
    arrange();
  }

  /** Lays out the rows and asks for the samples of those in view. */
  public void arrange() {
    int needed =
        (int)
            Math.ceil(
                LEAST_ROW_HEIGHT * display.rows().stream().mapToDouble(SignalRow::weight).sum());
    int total = Math.max(needed, getHeight());
    scrollBar.setVisible(needed > getHeight());
    scrollBar.setValues(Math.min(scrollBar.getValue(), total - getHeight()), getHeight(), 0, total);
    scrollBar.setBlockIncrement(getHeight());
    place();
  }

  public void scroll(int rowCount) {
    scrollBar.setValue(scrollBar.getValue() + rowCount * LEAST_ROW_HEIGHT);
  }

  public List<PlacedRow> rowsInView() {
    return rows;
  }

  public Optional<SignalRow> rowAt(int y) {
    return rowsInView().stream()
        .filter(placed -> y >= placed.top() && y < placed.top() + placed.height())
        .map(PlacedRow::row)
        .findFirst();
  }

  private void place() {
    if (getWidth() == 0) {
      return;
    }
    List<SignalRow> all = display.rows();
    double perWeight = scrollBar.getMaximum() / all.stream().mapToDouble(SignalRow::weight).sum();
    List<PlacedRow> inView = new ArrayList<>();
    double y = -scrollBar.getValue();
    for (SignalRow row : all) {
      int top = (int) Math.round(y);
      y += row.weight() * perWeight;
      if (y > 0 && top < getHeight()) {
        inView.add(new PlacedRow(row, top, (int) Math.round(y) - top));
      }
    }
    rows = inView;
    reading.request(rows.stream().map(PlacedRow::row).toList(), axis());
  }

  private TimeAxis axis() {
    return TimeAxis.of(model.page(), this);
  }

  @Override
  public void draw(Graphics2D screen) {
    // The window may have moved to a screen of another scale since the rows were placed.
    place();
    TimeAxis axis = axis();
    int width = (int) Math.ceil(getWidth() * axis.scale());
    int height = (int) Math.ceil(getHeight() * axis.scale());
    if (sheet.image().getWidth() != width || sheet.image().getHeight() != height) {
      sheet = new WaveformImage(width, height);
    }
    Graphics2D g = sheet.image().createGraphics();
    g.scale(axis.scale(), axis.scale());
    Theme.prepare(g);
    paintPage(g, axis);
    g.dispose();
    screen.drawImage(
        sheet.image(), AffineTransform.getScaleInstance(1 / axis.scale(), 1 / axis.scale()), null);
  }

  private void paintPage(Graphics2D g, TimeAxis axis) {
    clear(g, Theme.PAPER);
    Function<PlacedRow, SignalRow.Place> place =
        placed -> new SignalRow.Place(g, sheet, axis, placed.top(), placed.height());
    paintGrid(g, axis);
    rows.forEach(placed -> placed.row().paintBackground(place.apply(placed)));
    paintEpochBorders(g, axis);
    Gaps.paint(g, axis, model.recording().gaps(), 0, getHeight());
    for (PlacedRow placed : rows) {
      placed.row().paintLabel(place.apply(placed));
      reading
          .of(placed.row())
          .ifPresent(waveform -> paintWaveform(placed.row(), place.apply(placed), waveform));
    }
    if (rows.isEmpty()) {
      g.setFont(Theme.FONT);
      g.setColor(Theme.FAINT_INK);
      Texts.centred(
          g,
          "No channel is shown. Choose some under Channels.",
          getWidth() / 2.0,
          getHeight() / 2.0);
    }
    EditMarks.paint(g, axis, model, getHeight());
    model
        .selection()
        .filter(axis::shows)
        .ifPresent(span -> paintSelection(g, axis.visibleBox(span, 0, getHeight())));
    display.caliper().paint(g, rows, axis);
  }

  private void paintWaveform(SignalRow row, SignalRow.Place place, Waveform waveform) {
    if (waveform.fault().isPresent()) {
      Graphics2D g = place.g();
      g.setFont(Theme.SMALL);
      g.setColor(Theme.FAINT_INK);
      // With the path in front, the cause could be cut off.
      String why = waveform.fault().orElseThrow().replace(model.recording().path() + ": ", "");
      double room = place.axis().right() - place.axis().left() - 16;
      Texts.left(
          g,
          Texts.fitted(g, Texts.capitalized(why), room),
          place.axis().left() + 8,
          place.middle());
    } else if (waveform.filled() > 0) {
      row.paintSignal(place, waveform);
    }
  }

  private void paintGrid(Graphics2D g, TimeAxis axis) {
    g.setColor(Theme.GRID);
    double step = TimeLabels.gridSeconds(axis, GRID_ROOM, Ruler.stepSeconds(axis));
    for (double tick : display.times().ticks(axis.span(), step)) {
      g.fill(axis.upright(tick, 0, getHeight()));
    }
  }

  private void paintEpochBorders(Graphics2D g, TimeAxis axis) {
    double epoch = model.epochSeconds();
    if (model.hypnogram().isEmpty() || epoch < 3 * GRID_ROOM * axis.secondsPerUnit()) {
      return;
    }
    double origin = model.hypnogram().orElseThrow().offsetSeconds();
    g.setColor(Theme.RULE);
    for (double border : new TimeLabels(OptionalDouble.of(-origin)).ticks(axis.span(), epoch)) {
      g.fill(axis.upright(border, 0, getHeight()));
    }
  }

  private static void paintSelection(Graphics2D g, Rectangle2D box) {
    g.setColor(Theme.translucent(Theme.ACCENT, 0.13));
    g.fill(box);
    g.setColor(Theme.ACCENT);
    g.fill(new Rectangle2D.Double(box.getX(), 0, 1, box.getHeight()));
    g.fill(new Rectangle2D.Double(box.getMaxX() - 1, 0, 1, box.getHeight()));
  }

  @Override
  public String getToolTipText(MouseEvent event) {
    TimeAxis axis = axis();
    Optional<SignalRow> row = rowAt(event.getY());
    if (!axis.covers(event.getX())) {
      return row.map(Tooltips::ofLabel).orElse(null);
    }
    double seconds = axis.secondsAt(event.getX());
    Optional<String> value =
        row.flatMap(reading::of)
            .flatMap(waveform -> Tooltips.value(row.get(), waveform, axis.column(seconds)));
    Optional<String> interval =
        row.flatMap(
                under ->
                    under instanceof TraceRow trace ? trace.beats() : Optional.<BeatMarks>empty())
            .flatMap(beats -> BeatMarks.describe(beats.pulse(), seconds));
    return Tooltips.at(
        model, seconds, axis, Stream.concat(value.stream(), interval.stream()).toList());
  }
}
