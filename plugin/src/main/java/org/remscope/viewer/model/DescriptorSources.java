package org.remscope.viewer.model;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.remscope.analysis.Analysis;
import org.remscope.analysis.NightResult;
import org.remscope.base.Numbers;
import org.remscope.microstructure.Band;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.BoutCurves;
import org.remscope.microstructure.MicrostructureSettings;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;

/** The two descriptors of a result as signals through the night: NaN outside its bouts. */
public final class DescriptorSources {
  /** About 24 MB: three hours of bouts at 256 Hz. The bout in use is kept whatever its size. */
  private static final long MOST_KEPT_SAMPLES = 3_000_000;

  @SuppressWarnings("ArrayRecordComponent") // Never leaves this class.
  private record Kept(long firstSample, float[] sem, float[] rem) {}

  private final Recording recording;
  private final NightResult result;
  private final MicrostructureSettings microstructure;
  private final Map<Integer, Kept> byBout = new LinkedHashMap<>(16, 0.75f, true);
  private final SignalSource sem = new Descriptor(Kept::sem);
  private final SignalSource rem = new Descriptor(Kept::rem);

  public DescriptorSources(Recording recording, NightResult result) {
    this.recording = recording;
    this.result = result;
    microstructure = result.settings().microstructure();
  }

  public MicrostructureSettings microstructure() {
    return microstructure;
  }

  public NightResult result() {
    return result;
  }

  /** The descriptor of {@link Band#SEM} or {@link Band#REM}. */
  public SignalSource of(String band) {
    return band.equals(Band.SEM) ? sem : rem;
  }

  private synchronized Kept kept(Bout bout) {
    Kept kept = byBout.get(bout.number());
    if (kept != null) {
      return kept;
    }
    long room = MOST_KEPT_SAMPLES - bout.shares().orElseThrow().samples();
    while (!byBout.isEmpty()
        && byBout.values().stream().mapToLong(old -> old.sem().length).sum() > room) {
      byBout.remove(byBout.keySet().iterator().next());
    }
    BoutCurves curves = Analysis.curves(recording, result, bout);
    kept =
        new Kept(
            Numbers.nearest(curves.startSeconds() * curves.rateHz()),
            floats(curves.sem().descriptor()),
            floats(curves.rem().descriptor()));
    byBout.put(bout.number(), kept);
    return kept;
  }

  private static float[] floats(double[] values) {
    float[] floats = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      floats[i] = (float) values[i];
    }
    return floats;
  }

  private final class Descriptor implements SignalSource {
    private final Function<Kept, float[]> band;

    Descriptor(Function<Kept, float[]> band) {
      this.band = band;
    }

    @Override
    public double rateHz() {
      return result.eog().rateHz();
    }

    @Override
    public double[] read(long firstSample, int count) {
      double[] values = new double[count];
      Arrays.fill(values, Double.NaN);
      Span wanted = new Span(firstSample / rateHz(), (firstSample + count) / rateHz());
      for (Bout bout : result.bouts()) {
        if (bout.shares().isPresent() && bout.span().intersection(wanted).isPresent()) {
          Kept kept = kept(bout);
          float[] descriptor = band.apply(kept);
          long end = Math.min(firstSample + count, kept.firstSample() + descriptor.length);
          for (long i = Math.max(firstSample, kept.firstSample()); i < end; i++) {
            values[(int) (i - firstSample)] = descriptor[(int) (i - kept.firstSample())];
          }
        }
      }
      return values;
    }
  }
}
