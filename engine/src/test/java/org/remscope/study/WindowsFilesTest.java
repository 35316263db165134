package org.remscope.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.remscope.base.FileNames;
import org.remscope.base.Progress;
import org.remscope.base.WindowsStandIn;
import org.remscope.edf.EdfWriter;
import org.remscope.edf.Recordings;
import org.remscope.export.ResultFolder;
import org.remscope.recording.Recording;
import org.remscope.scoring.Scorings;

class WindowsFilesTest {
  @TempDir Path folder;

  @Test
  void filesInOneDriveAreFoundAndRead() throws IOException {
    new EdfWriter(LocalDateTime.of(2020, 1, 1, 22, 0), "")
        .add(new EdfWriter.Signal("EOG", "uV", 8, 100, i -> 0))
        .write(folder.resolve("night.edf"), 120, Progress.NONE);
    Files.writeString(folder.resolve("night.txt"), "W\nN1\nN2\nR\n");
    Path oneDrive = new WindowsStandIn().show(folder);
    assertThat(FolderSearch.list(oneDrive).rows()).hasSize(1);
    try (Recording recording = Recordings.open(oneDrive.resolve("night.edf"))) {
      assertThat(FileNames.name(Scorings.find(recording))).isEqualTo("night.txt");
    }
    assertThat(FileNames.isFile(oneDrive)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "CON,CON_",
    "aux,aux_",
    "NUL,NUL_",
    "COM1,COM1_",
    "con.x,con_.x",
    "'prn .x','prn_ .x'",
    "night.,night_",
    "'night ',night_",
    "control,control",
    "COM10,COM10"
  })
  void foldersHaveNamesThatWindowsAllows(String night, String expected) {
    assertThat(Names.ofFolders(List.of(night + ".edf"))).containsExactly(expected);
    assertThat(FileNames.distinctStems(List.of(Path.of(night + ".txt")))).containsExactly(expected);
  }

  @Test
  void alsoWhenCutShortOrNamedByDefault() {
    assertThat(Names.ofFolders(List.of("n".repeat(79) + " 1.edf", "CON.edf", "CON_.edf")))
        .containsExactly("n".repeat(79) + "_", "CON_", "CON_ (2)");
    assertThat(ResultFolder.defaultName(Path.of("con.x.edf"))).isEqualTo("con_.x_remscope");
  }
}
