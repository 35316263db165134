package org.remscope.harness;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Serializable;
import java.io.StringWriter;

/** Answers probes inside ImageJ, one at a time, over the pipes from the test's JVM. */
public final class ProbeServer {
  private ProbeServer() {}

  /** What a probe returned, or the stack trace of what it threw. */
  record Answer(Object value, String failure) implements Serializable {}

  public static void serve(InputStream in, OutputStream out) throws IOException {
    while (true) {
      byte[] probe = receive(in);
      byte[] answer;
      try {
        answer = pack(new Answer(((Probe<?>) unpack(probe)).get(), ""));
      } catch (Throwable e) {
        StringWriter trace = new StringWriter();
        e.printStackTrace(new PrintWriter(trace));
        answer = pack(new Answer(null, trace.toString()));
      }
      send(answer, out);
    }
  }

  static byte[] pack(Object value) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream objects = new ObjectOutputStream(bytes)) {
      objects.writeObject(value);
    }
    return bytes.toByteArray();
  }

  static Object unpack(byte[] bytes) throws IOException, ClassNotFoundException {
    return new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
  }

  static void send(byte[] bytes, OutputStream out) throws IOException {
    new DataOutputStream(out).writeInt(bytes.length);
    out.write(bytes);
    out.flush();
  }

  static byte[] receive(InputStream in) throws IOException {
    return in.readNBytes(new DataInputStream(in).readInt());
  }
}
