package org.remscope.chart.plot;

import java.awt.FontMetrics;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jfree.data.Range;
import org.remscope.base.Numbers;

/** Where an axis has its ticks and what they say, the same in every locale. */
@FunctionalInterface
public interface Ticks {
  /** One labelled place on an axis. */
  record Tick(double value, String label) {}

  /** How much room an axis has, in figure pixels. */
  record Room(double length, boolean horizontal, FontMetrics metrics) {
    /** How many labels such as this one fit with ease. */
    double count(String label) {
      double each = horizontal ? metrics.stringWidth(label) + 30 : 1.7 * metrics.getHeight();
      return Math.max(2, length / each);
    }
  }

  List<Tick> in(Range range, Room room);

  /** Round numbers. */
  static Ticks numbers() {
    return (range, room) -> {
      double step = roundStep(range.getLength() / room.count("0"));
      String longest = Numbers.plain(Math.floor(range.getUpperBound() / step) * step + step);
      double roomy = roundStep(range.getLength() / room.count(longest));
      // One tick alone gives no scale.
      double fitting = multiples(range, roomy).size() < 2 ? roundStep(roomy / 2.6) : roomy;
      int exponent = (int) Math.floor(Math.log10(fitting) + 1e-9);
      // A signal in volts or in raw counts would have numbers too long for the margin.
      boolean scientific = !room.horizontal() && (exponent < -3 || exponent > 4);
      return multiples(range, fitting).stream()
          .map(value -> new Tick(value, number(value, exponent, scientific).replace('-', '−')))
          .toList();
    };
  }

  /** The whole numbers from first to last, or every 2nd, 5th, 10th ... where they are too many. */
  static Ticks counting(int first, int last) {
    return (range, room) -> {
      double each = room.metrics().stringWidth(Integer.toString(last)) + 12;
      double step = Math.max(1, roundStep(range.getLength() * each / room.length()));
      return multiples(range, step).stream()
          .filter(value -> value >= first && value <= last)
          .map(value -> new Tick(value, Numbers.plain(value)))
          .toList();
    };
  }

  /** Seconds as h:mm:ss. */
  static Ticks elapsed() {
    return (range, room) -> {
      double least = range.getLength() / room.count("00:00:00");
      double step =
          DoubleStream.of(1, 2, 5, 10, 30, 60, 120, 300, 600, 1800, 3600, 7200, 14_400, 21_600)
              .filter(seconds -> seconds >= least)
              .findFirst()
              .orElse(43_200 * Math.max(1, roundStep(least / 43_200)));
      return multiples(range, step).stream()
          .map(value -> new Tick(value, Numbers.elapsed(value)))
          .toList();
    };
  }

  /** For an axis of decimal logarithms: 1, 3, 10, 30 ..., or only the powers of ten. */
  static Ticks logarithmic() {
    return (range, room) -> {
      double decadesPerTick = range.getLength() / room.count("0");
      List<Tick> ticks = new ArrayList<>();
      for (double power : multiples(Range.expand(range, 1, 1), Math.ceil(decadesPerTick))) {
        ticks.add(new Tick(power, Numbers.plain(Math.pow(10, power))));
        if (decadesPerTick < 0.7) {
          ticks.add(new Tick(power + Math.log10(3), Numbers.plain(3 * Math.pow(10, power))));
        }
      }
      return ticks.stream().filter(tick -> range.contains(tick.value())).toList();
    };
  }

  /** These names at 0, 1, 2 ..., shortened and then thinned out where they would touch. */
  static Ticks named(List<String> names) {
    return (range, room) -> {
      double slot = room.horizontal() ? room.length() / range.getLength() : Panel.WIDE_MARGIN - 6;
      int stride = (int) Math.ceil(36 / slot);
      return IntStream.range(0, names.size())
          .filter(i -> i % stride == 0 && range.contains(i))
          .mapToObj(i -> new Tick(i, Style.fitted(names.get(i), room.metrics(), stride * slot - 6)))
          .toList();
    };
  }

  /** These ticks and one more. */
  default Ticks and(Tick extra) {
    return (range, room) ->
        Stream.concat(in(range, room).stream(), Stream.of(extra))
            .filter(tick -> range.contains(tick.value()))
            .toList();
  }

  private static String number(double value, int exponentOfStep, boolean scientific) {
    return scientific && value != 0
        ? Math.round(value / Math.pow(10, exponentOfStep)) + "e" + exponentOfStep
        : Numbers.fixed(value, scientific ? 0 : Math.max(0, -exponentOfStep));
  }

  /** The smallest of 1, 2, 5, 10 ... at any power of ten that is not below this. */
  private static double roundStep(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double digit = least / power;
    return power * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
  }

  private static List<Double> multiples(Range range, double step) {
    long first = (long) Math.ceil(range.getLowerBound() / step - 1e-9);
    long last = (long) Math.floor(range.getUpperBound() / step + 1e-9);
    return LongStream.rangeClosed(first, last).mapToObj(i -> i * step).toList();
  }
}
