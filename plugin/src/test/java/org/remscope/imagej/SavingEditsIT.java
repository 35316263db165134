package org.remscope.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** No edit is lost, and no file of edits is replaced, without a question. */
class SavingEditsIT extends AtTheViewer {
  @Test
  void editsThatCannotLieBesideTheirRecordingAskWhere() {
    imagej.macro("run('Open Demo Night');");
    markByKey();
    imagej.press(KeyEvent.VK_F1);
    imagej.focus("Keys and Mouse");
    look("keys");
    user.in("Keys and Mouse").cancel();
    save();
    assertThat(user.in("Save Edits").read("Save as")).endsWith("_edits.csv");
    look("ask-where");
    user.type("Save as", "demo.csv").confirm().awaitIdle();
    markByKey(KeyEvent.VK_K, 2);
    save();
    imagej.awaitLog("saved 2 edits");
    assertThat(folder.resolve("demo.csv")).content().contains("exclude", "keep");
  }

  @Test
  void theFileIsNeverReplacedUnaskedNorLeftStale() throws IOException {
    Path file = Files.writeString(folder.resolve("kept_edits.csv"), HEADER + "10,20,exclude,\n");
    imagej.macro(open("kept") + "run('Undo Edit'); run('Save Edits...'); run('Redo Edit');");
    assertThat(file).hasContent(HEADER);

    Files.writeString(file, HEADER + "30,40,keep,a colleague's\n");
    assertThat(imagej.macro("run('Save Edits...');").aborted()).isTrue();
    save();
    user.in("Replace ").cancel().awaitIdle();
    assertThat(file).content().contains("colleague");

    Files.writeString(file, HEADER + "30,40,kep,\n");
    save();
    imagej.awaitLog("kept_edits.csv, line 2");
    user.in("Save Edits").confirm().in("Save Edits");
    look("save-as");
    user.type("Save as", "other.csv").confirm().awaitIdle();
    assertThat(file).content().contains("kep,");
    assertThat(folder.resolve("other.csv")).hasContent(HEADER + "10,20,exclude,");
  }

  @Test
  void closingAsksOnceAndSavesResultsAndEdits() throws IOException {
    imagej.macro(open("closed") + ANALYZE);
    markByKey();
    imagej.menu("Quit");
    user.in("Unsaved Results").cancel().awaitIdle();
    imagej.menu("Close Recording");
    user.in("Unsaved Results").click("Save").in("Save Results").click("Leave out").confirm();
    imagej.awaitClosed(VIEWER);
    assertThat(folder.resolve("closed_edits.csv"))
        .hasSameTextualContentAs(folder.resolve("closed_remscope/edits.csv"));
    user.pickFile(folder.resolve("closed.edf"));
    imagej.awaitLog("loaded 1 edit");
    assertThat(imagej.titles()).doesNotContain("Restore Edits");
  }

  @Test
  void anImageJThatIsKilledOffersTheEditAgainButNotToAMacro() throws IOException {
    String open = open("killed");
    imagej.macro(open);
    markByKey();
    imagej.close();
    launch();
    assertThat(folder.resolve("killed_edits.csv")).doesNotExist();
    imagej.macro(open + "run('Mark Span...', 'start=1 end=2 as=keep'); run('Close Recording');");

    user.pickFile(folder.resolve("killed.edf"));
    user.in("Restore Edits");
    look("restore");
    user.click("Restore").awaitIdle();
    assertThat(kinds()).isEqualTo("exclude");
    assertThat(title()).endsWith("(edits not saved)");

    imagej.menu("Close Recording");
    user.in("Unsaved Edits").click("Don").awaitIdle();
    user.pickFile(folder.resolve("killed.edf"));
    imagej.focus(VIEWER);
    user.awaitIdle();
    assertThat(kinds()).isEmpty();
  }
}
