package org.remscope.study;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import org.remscope.analysis.Settings;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.base.TextEncoding;
import org.remscope.base.Version;
import org.remscope.export.RunRecord;
import org.remscope.internal.measures.Steps;
import org.remscope.internal.settings.Option;

/** Short texts that change when a night's inputs or its results do. */
final class Fingerprint {
  /** Enough for the header of a recording and all of a usual scoring. */
  private static final int HEAD_BYTES = 1 << 18;

  private final MessageDigest digest;

  private Fingerprint() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }

  /** The folders are left out, so that a study can move without being analyzed again. */
  static String ofInputs(List<Path> files, Settings settings) {
    Fingerprint print = new Fingerprint();
    print.add(Version.text());
    for (Option<?> option : Steps.options()) {
      print.add(settings.values().textInEffect(option));
    }
    for (Path file : files) {
      print.addContent(file);
      try {
        long changed = Files.getLastModifiedTime(file).toMillis();
        print.add(FileNames.name(file) + " " + Files.size(file) + " " + changed);
      } catch (IOException e) {
        throw InputException.reading(file, e);
      }
    }
    return print.text();
  }

  /** Empty for a folder without run.json. */
  static String ofRun(Path folder) {
    Path file = folder.resolve(RunRecord.FILE_NAME);
    if (!FileNames.isFile(file)) {
      return "";
    }
    Fingerprint print = new Fingerprint();
    print.addContent(file);
    return print.text();
  }

  private void add(String text) {
    digest.update((text + "\0").getBytes(StandardCharsets.UTF_8));
  }

  private void addContent(Path file) {
    try {
      digest.update(TextEncoding.head(file, HEAD_BYTES));
    } catch (IOException e) {
      throw InputException.reading(file, e);
    }
  }

  private String text() {
    return Base64.getEncoder().encodeToString(digest.digest());
  }
}
