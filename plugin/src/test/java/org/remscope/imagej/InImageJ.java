package org.remscope.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Dialog;
import java.awt.Window;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.remscope.harness.Installation;
import org.remscope.harness.RunningImageJ;
import org.remscope.harness.Windows;
import org.remscope.imagej.session.Session;
import org.remscope.imagej.session.Sessions;
import org.remscope.internal.measures.Steps;

/** One real ImageJ for all tests of a class, cleared after each. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class InImageJ {
  static final String VIEWER = " - REMscope";

  Path folder;
  Installation installation;
  RunningImageJ imagej;
  User user;

  /** The screen and the ImageJ that these tests need. */
  Installation adapted(Installation usual) {
    return usual;
  }

  @BeforeAll
  void start(@TempDir Path temporary) {
    folder = temporary;
    installation = adapted(Installation.in(folder));
    launch();
  }

  void launch() {
    imagej = installation.start();
    user = new User(imagej);
  }

  @AfterEach
  void reset() {
    imagej.run(
        () -> {
          Windows.showing().stream().filter(Dialog.class::isInstance).forEach(Window::dispose);
          Sessions.all().forEach(Session::close);
          Steps.options()
              .forEach(setting -> ij.Prefs.set("remscope." + setting.key(), (String) null));
          ij.IJ.log("\\Clear");
        });
    user.awaitIdle();
    assertThat(imagej.console()).doesNotContain("Exception");
  }

  @AfterAll
  void stop() {
    if (imagej != null) {
      imagej.close();
    }
  }
}
