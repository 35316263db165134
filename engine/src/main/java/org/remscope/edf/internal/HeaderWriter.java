package org.remscope.edf.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.remscope.recording.internal.FileText;

/** Lays out a header of printable ASCII. */
public final class HeaderWriter {
  static final int NUMBER_WIDTH = 8;

  private final byte[] bytes;
  private int position;

  private HeaderWriter(int signals) {
    bytes = new byte[Header.BLOCK_BYTES * (signals + 1)];
    Arrays.fill(bytes, (byte) ' ');
  }

  /** The header, with an annotation signal of this many samples after its own signals. */
  public static byte[] bytes(Header header, int annotationSamples) {
    List<SignalHeader> signals = new ArrayList<>(header.signals());
    signals.add(
        new SignalHeader(
            header.family().name() + " Annotations",
            "",
            "",
            new SignalHeader.Range("-1", "1"),
            SignalHeader.Range.fullScale(header.family()),
            "",
            annotationSamples));
    HeaderWriter out = new HeaderWriter(signals.size());
    out.bytes[0] = (byte) header.family().version().charAt(0);
    out.position = 1;
    out.field(header.family().version().substring(1), 7);
    out.field(header.patient(), 80);
    out.field(header.recording(), 80);
    out.field(header.start().dateField(), 8);
    out.field(header.start().timeField(), 8);
    out.field(Integer.toString(out.bytes.length), 8);
    out.field(header.format(), 44);
    out.field(Long.toString(header.records()), 8);
    String duration = EdfTime.text(header.recordTicks());
    out.field(
        duration.length() > NUMBER_WIDTH ? number(EdfTime.seconds(header.recordTicks())) : duration,
        8);
    out.field(Integer.toString(signals.size()), 4);
    out.signals(signals);
    return out.bytes;
  }

  /** The nearest number that fits into a field, without an exponent unless that is nearer. */
  public static String number(double value) {
    BigDecimal exact = BigDecimal.valueOf(value);
    for (int digits = NUMBER_WIDTH; digits > 0; digits--) {
      BigDecimal rounded = exact.round(new MathContext(digits)).stripTrailingZeros();
      String plain = rounded.toPlainString();
      String[] spellings = {
        plain,
        rounded.abs().compareTo(BigDecimal.ONE) < 0 ? plain.replace("0.", ".") : plain,
        rounded.toString().replace("E+", "E"),
        rounded.unscaledValue() + "E" + -rounded.scale()
      };
      for (String spelling : spellings) {
        if (spelling.length() <= NUMBER_WIDTH) {
          return spelling;
        }
      }
    }
    throw new IllegalStateException("One digit and an exponent always fit: " + value);
  }

  private void signals(List<SignalHeader> signals) {
    int[] widths = {16, 80, 8, 8, 8, 8, 8, 80, 8};
    for (int i = 0; i < signals.size(); i++) {
      SignalHeader signal = signals.get(i);
      String[] fields = {
        signal.label(),
        signal.transducer(),
        signal.unit(),
        signal.physical().minText(),
        signal.physical().maxText(),
        signal.digital().minText(),
        signal.digital().maxText(),
        signal.prefilter(),
        Integer.toString(signal.samples())
      };
      int column = Header.BLOCK_BYTES;
      for (int j = 0; j < fields.length; j++) {
        position = column + i * widths[j];
        field(fields[j], widths[j]);
        column += signals.size() * widths[j];
      }
    }
  }

  private void field(String text, int width) {
    byte[] ascii = FileText.ascii(text).trim().getBytes(StandardCharsets.US_ASCII);
    System.arraycopy(ascii, 0, bytes, position, Math.min(width, ascii.length));
    position += width;
  }
}
