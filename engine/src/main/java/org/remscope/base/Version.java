package org.remscope.base;

/** Which release of REMscope this is. */
public final class Version {
  private Version() {}

  /** From the jar's manifest; "development" where the classes are not in a jar. */
  public static String text() {
    String version = Version.class.getPackage().getImplementationVersion();
    return version == null ? "development" : version;
  }
}
