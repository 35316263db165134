package org.remscope.scoring;

/** A sleep stage. */
public enum Stage {
  W,
  N1,
  N2,
  N3,
  R,
  UNSCORED;

  /** As in result files: W, N1, N2, N3, R or ?. */
  public String symbol() {
    return this == UNSCORED ? "?" : name();
  }

  public boolean isNrem() {
    return this == N1 || this == N2 || this == N3;
  }

  public boolean isSleep() {
    return isNrem() || this == R;
  }

  /** The stage with this {@link #symbol()}. */
  public static Stage ofSymbol(String symbol) {
    return symbol.equals("?") ? UNSCORED : valueOf(symbol);
  }
}
