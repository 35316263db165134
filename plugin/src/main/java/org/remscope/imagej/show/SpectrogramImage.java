package org.remscope.imagej.show;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.measure.Calibration;
import ij.plugin.LutLoader;
import ij.process.FloatProcessor;
import java.awt.Color;
import java.awt.Font;
import java.util.List;
import org.jfree.data.Range;
import org.remscope.chart.SpectrogramChart;
import org.remscope.chart.plot.Palette;
import org.remscope.cycles.Period;
import org.remscope.cycles.SleepCycles;
import org.remscope.microstructure.Bout;
import org.remscope.recording.Span;
import org.remscope.signal.Spectrogram;

/** A spectrogram as a calibrated 32-bit image, with 0 Hz in the bottom row. */
final class SpectrogramImage {

  private static final int STRIP_HEIGHT = 14;
  private static final int FONT_SIZE = 11;

  private SpectrogramImage() {}

  static ImagePlus of(String title, Spectrogram spectrogram) {
    FloatProcessor pixels =
        new FloatProcessor(
            spectrogram.columns(), spectrogram.rows(), spectrogram.decibels().clone());
    pixels.flipVertical();
    pixels.setColorModel(LutLoader.getLut("fire"));
    // The recorder writes selectImage(title) without escaping it.
    ImagePlus image = new ImagePlus(title.replace('"', '\''), pixels);
    Range usual = SpectrogramChart.usualRange(spectrogram);
    image.setDisplayRange(usual.getLowerBound(), usual.getUpperBound());
    Calibration calibration = image.getCalibration();
    calibration.pixelWidth = spectrogram.secondsPerColumn();
    calibration.pixelHeight = spectrogram.hzPerRow();
    calibration.setXUnit("s");
    calibration.setYUnit("Hz");
    calibration.setValueUnit("dB");
    calibration.setInvertY(true);
    Overlay overlay = new Overlay();
    overlay.drawLabels(true);
    overlay.drawNames(true);
    overlay.setLabelFont(new Font(Font.SANS_SERIF, Font.PLAIN, FONT_SIZE));
    overlay.setLabelColor(Color.WHITE);
    image.setOverlay(overlay);
    return image;
  }

  /** A strip along the top for each period. */
  static void mark(ImagePlus image, SleepCycles cycles) {
    for (Period period : cycles.periods()) {
      add(
          image,
          cycles.span(period),
          Math.min(STRIP_HEIGHT, image.getHeight()),
          period.part() + " " + period.cycle(),
          Palette.of(period.part()));
    }
  }

  /** A box over all frequencies for each bout. Longer names would run into each other. */
  static void mark(ImagePlus image, List<Bout> bouts) {
    for (Bout bout : bouts) {
      add(image, bout.span(), image.getHeight(), "B" + bout.number(), Color.WHITE);
    }
  }

  private static void add(ImagePlus image, Span span, int height, String name, Color colour) {
    double seconds = image.getCalibration().pixelWidth;
    span.intersection(new Span(0, image.getWidth() * seconds))
        .ifPresent(
            inside -> {
              Roi box =
                  new Roi(
                      inside.startSeconds() / seconds,
                      0,
                      inside.durationSeconds() / seconds,
                      height);
              box.setStrokeColor(colour);
              image.getOverlay().add(box, name);
            });
  }
}
