package org.remscope.report;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.remscope.base.Progress;
import org.remscope.base.Workers;
import org.remscope.chart.plot.Figure;
import org.remscope.export.Figures;

/**
 * Gathers a report's figures, and saves them into a result folder's plots. All drawing goes through
 * {@link Workers}, so that nights that are drawn side by side stay within the heap.
 */
final class Plots {
  /** Roughly the image of the tallest figure, and the text of its SVG. */
  private static final long BYTES_TO_DRAW = 20L << 20;

  private final Figures.Target target;
  private final List<Task> tasks = new ArrayList<>();

  Plots(Figures.Target target) {
    this.target = target;
  }

  /** Keeps this place on the page for the figure. */
  void show(Figure figure, Html page, String caption) {
    tasks.add(new Task(0, () -> List.of(figure), Optional.of(page.gap()), caption));
  }

  /**
   * Figures that are made only when their turn comes.
   *
   * @param bytes the heap that making them takes
   * @param page the page that shows them, if one does
   */
  void add(long bytes, Supplier<List<Figure>> figures, Optional<Html> page) {
    tasks.add(new Task(bytes, figures, page.map(Html::gap), ""));
  }

  /** Saves every figure in both formats. The largest go first, so the cores finish together. */
  void save(Progress progress) {
    tasks.sort(Comparator.comparingLong(Task::bytes).reversed());
    Workers.run(tasks, progress);
  }

  private final class Task implements Workers.Task<Boolean> {
    private final long bytes;
    private final Supplier<List<Figure>> figures;
    private final Optional<Html> gap;
    private final String caption;

    Task(long bytes, Supplier<List<Figure>> figures, Optional<Html> gap, String caption) {
      this.bytes = bytes;
      this.figures = figures;
      this.gap = gap;
      this.caption = caption;
    }

    @Override
    public long bytes() {
      return bytes + BYTES_TO_DRAW;
    }

    @Override
    public Boolean run() {
      for (Figure figure : figures.get()) {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        target.write("plots/" + figure.name() + ".svg", svg -> figure.write(png, svg));
        target.write("plots/" + figure.name() + ".png", png::writeTo);
        gap.ifPresent(page -> page.image(png.toByteArray(), figure.title(), caption));
      }
      return true;
    }
  }
}
