package org.remscope.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.remscope.base.AtomicFile;
import org.remscope.testing.Prerequisites;

/** Writes docs/validation.md. Its argument is an empty folder for the spoiled recordings. */
public final class Validation {
  static final String PAGE = "docs/validation.md";
  static final String TEMPLATE = "plugin/src/test/resources/validation/template.md";

  private Validation() {}

  public static void main(String[] arguments) throws IOException {
    PageTemplate page = new PageTemplate(Files.readString(Prerequisites.project(TEMPLATE)));
    ProgramAgreement.fill(page);
    BeatAgreement.fill(page);
    Sensitivity.fill(page);
    new ArtefactTrials(Path.of(arguments[0])).fill(page);
    AtomicFile.writeText(Prerequisites.project(PAGE), page.text());
    System.out.println("Wrote " + PAGE);
  }
}
