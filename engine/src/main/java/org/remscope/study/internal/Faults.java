package org.remscope.study.internal;

import org.remscope.internal.message.Message;

/** What every door says of a problem that is not the input's. */
public final class Faults {
  private Faults() {}

  /** The retry says how to meet the fault again, such as "Run it again". */
  public static Message sentence(Throwable fault, String retry) {
    return causedBy(fault, OutOfMemoryError.class)
        ? Message.of(
            "REMscope needs more than the ",
            Runtime.getRuntime().maxMemory() >> 20,
            " MB of memory that Java may use. Give it more, as in java -Xmx4g, or for the remscope launcher REMSCOPE_MEMORY=4g. In ImageJ, close other recordings and images, or give it more under Edit > Options > Memory & Threads and start it again.")
        : Message.of(
            "REMscope has a fault of its own (" + fault + "). " + retry + " with ",
            BatchOptions.DEBUG,
            ", and send what it prints to its maintainers.");
  }

  public static boolean causedBy(Throwable fault, Class<? extends Throwable> kind) {
    return fault != null && (kind.isInstance(fault) || causedBy(fault.getCause(), kind));
  }
}
