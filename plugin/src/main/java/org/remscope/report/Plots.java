package org.remscope.report;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.function.Supplier;
import org.remscope.base.Progress;
import org.remscope.base.Workers;
import org.remscope.chart.Figure;
import org.remscope.export.Figures;

/**
 * Saves figures into a result folder's plots. All drawing goes through {@link Workers}, so that
 * nights that are drawn side by side stay within the heap.
 */
record Plots(Figures.Target target) {
  /** Roughly the image of the tallest figure, and the tree of its SVG. */
  private static final long BYTES_TO_DRAW = 20L << 20;

  /** A saved figure, for the report. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  record Image(String title, byte[] png) {
    void addTo(Html page, String caption) {
      page.image(png, title, caption);
    }
  }

  /**
   * Figures that are made only when their turn comes.
   *
   * @param bytes the heap that making them takes
   * @param shown whether the report needs their images
   */
  record Job(long bytes, boolean shown, Supplier<List<Figure>> figures) {}

  /** Saves the figure and shows it on the page. */
  void show(Figure figure, Html page, String caption) {
    save(List.of(new Job(0, true, () -> List.of(figure))), Progress.NONE)
        .get(0)
        .addTo(page, caption);
  }

  /** Saves every figure in both formats, and returns the images that are to be shown, in order. */
  List<Image> save(List<Job> jobs, Progress progress) {
    List<Task> tasks = jobs.stream().map(job -> new Task(job, target)).toList();
    return Workers.run(tasks, progress).stream().flatMap(List::stream).toList();
  }

  private record Task(Job job, Figures.Target target) implements Workers.Task<List<Image>> {
    @Override
    public long bytes() {
      return job.bytes() + BYTES_TO_DRAW;
    }

    @Override
    public List<Image> run() {
      List<Image> images = job.figures().get().stream().map(this::save).toList();
      return job.shown() ? images : List.of();
    }

    private Image save(Figure figure) {
      ByteArrayOutputStream png = new ByteArrayOutputStream();
      target.write(
          "plots/" + figure.name() + ".png",
          out -> {
            figure.writePng(png);
            png.writeTo(out);
          });
      target.write("plots/" + figure.name() + ".svg", figure::writeSvg);
      return new Image(figure.title(), png.toByteArray());
    }
  }
}
