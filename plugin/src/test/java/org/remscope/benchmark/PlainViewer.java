package org.remscope.benchmark;

import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.Toolkit;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.remscope.edf.Recordings;
import org.remscope.recording.Channel;
import org.remscope.recording.Recording;

/** The baseline: a bare window that reads 30 s of 8 channels and draws each as a polyline. */
final class PlainViewer extends JPanel {
  static final String TITLE = "Bare window";
  static final int CHANNELS = 8;

  private static final long serialVersionUID = 1L;
  private static PlainViewer shown;

  private final transient Recording recording;
  private int page;
  private int paintedPage = -1;

  private PlainViewer(Recording recording) {
    this.recording = recording;
    setFocusable(true);
    addKeyListener(
        new KeyAdapter() {
          @Override
          public void keyPressed(KeyEvent event) {
            page++;
            repaint();
          }
        });
  }

  static double open(String file) throws Exception {
    long start = System.nanoTime();
    Recording recording = Recordings.open(Path.of(file));
    EventQueue.invokeAndWait(
        () -> {
          JFrame frame = new JFrame(TITLE);
          shown = new PlainViewer(recording);
          frame.add(shown);
          frame.setSize(1280, 720);
          frame.setVisible(true);
        });
    return ViewerTimes.millisUntil(start, () -> isPainted(0));
  }

  static void reveal() {
    SwingUtilities.getWindowAncestor(shown).setVisible(true);
  }

  static List<Double> turn(int count) throws Exception {
    List<Double> millis = new ArrayList<>();
    for (int turn = 0; turn < count; turn++) {
      int wanted = shown.page + 1;
      millis.add(
          ViewerTimes.millisUntil(ViewerTimes.press(KeyEvent.VK_RIGHT), () -> isPainted(wanted)));
    }
    return millis;
  }

  private static boolean isPainted(int wanted) {
    Toolkit.getDefaultToolkit().sync();
    return shown.paintedPage == wanted;
  }

  @Override
  protected void paintComponent(Graphics g) {
    super.paintComponent(g);
    for (Channel channel : recording.channels().subList(0, CHANNELS)) {
      int count = (int) (30 * channel.rateHz());
      double[] values = recording.read(channel, (long) page * count, count);
      int middle = (2 * channel.index() + 1) * getHeight() / (2 * CHANNELS);
      int[] x = IntStream.range(0, count).map(i -> i * getWidth() / count).toArray();
      int[] y = Arrays.stream(values).mapToInt(value -> middle - (int) (value / 2)).toArray();
      g.drawPolyline(x, y, count);
    }
    paintedPage = page;
  }
}
