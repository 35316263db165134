package org.remscope.recording.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.remscope.recording.Span;

/** Time as a set: spans in order, of which none touches another. */
public record SpanSet(List<Span> spans) {
  public static final SpanSet EMPTY = new SpanSet(List.of());

  /** Joins those that touch or overlap, and drops those without length. */
  public SpanSet {
    List<Span> sorted = new ArrayList<>(spans);
    sorted.sort(Comparator.comparingDouble(Span::startSeconds));
    spans = joined(sorted);
  }

  private static List<Span> joined(List<Span> sorted) {
    List<Span> joined = new ArrayList<>();
    for (Span span : sorted) {
      int last = joined.size() - 1;
      if (last >= 0 && span.startSeconds() <= joined.get(last).endSeconds()) {
        joined.set(
            last,
            new Span(
                joined.get(last).startSeconds(),
                Math.max(span.endSeconds(), joined.get(last).endSeconds())));
      } else if (span.durationSeconds() > 0) {
        joined.add(span);
      }
    }
    return List.copyOf(joined);
  }

  public static SpanSet of(Span span) {
    return new SpanSet(List.of(span));
  }

  public SpanSet plus(SpanSet other) {
    List<Span> both = new ArrayList<>(spans);
    both.addAll(other.spans);
    return new SpanSet(both);
  }

  public SpanSet minus(SpanSet other) {
    List<Span> left = new ArrayList<>();
    int next = 0;
    for (Span span : spans) {
      double from = span.startSeconds();
      while (next < other.spans.size() && other.spans.get(next).endSeconds() <= from) {
        next++;
      }
      for (int i = next;
          i < other.spans.size() && other.spans.get(i).startSeconds() < span.endSeconds();
          i++) {
        left.add(new Span(from, other.spans.get(i).startSeconds()));
        from = other.spans.get(i).endSeconds();
      }
      left.add(new Span(from, span.endSeconds()));
    }
    return new SpanSet(left);
  }

  public SpanSet within(Span span) {
    return minus(minus(of(span)));
  }

  public boolean overlaps(Span span) {
    for (Span own : spans) {
      if (own.intersection(span).isPresent()) {
        return true;
      }
    }
    return false;
  }

  public boolean contains(double seconds) {
    for (Span own : spans) {
      if (own.contains(seconds)) {
        return true;
      }
    }
    return false;
  }

  public double seconds() {
    double sum = 0;
    for (Span span : spans) {
      sum += span.durationSeconds();
    }
    return sum;
  }

  public boolean isEmpty() {
    return spans.isEmpty();
  }
}
