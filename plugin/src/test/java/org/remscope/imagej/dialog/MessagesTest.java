package org.remscope.imagej.dialog;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.remscope.internal.message.Message;
import org.remscope.recording.internal.InputOptions;
import org.remscope.scoring.internal.ScoringFileOptions;

class MessagesTest {

  @Test
  void memoryThatRanOutOnAnotherThreadSaysHowToGetMore() {
    assertThat(Messages.explanation(new IllegalStateException(new OutOfMemoryError())).toString())
        .contains("Edit > Options > Memory & Threads");
  }

  @Test
  void aLongLineOfTheLogIsFoldedButNoPathIsCut() {
    String path = "/folder".repeat(20);
    String words = "word ".repeat(20) + "word";
    assertThat(Messages.folded(words)).isEqualTo(words);
    assertThat(Messages.folded(path + " " + words + " and more").lines().map(String::strip))
        .containsExactly(path, words, "and more");
  }

  @Test
  void wrapsAtSpacesAndInsideLongPaths() {
    assertThat(Messages.wrapped("one two three\n/a/very/long/path ok", 9).lines())
        .containsExactly("one two", "three", "/a/very/l", "ong/path", "ok");
  }

  @Test
  void aSettingIsAKeyInAMacroAndAFieldForPeople() {
    Message message =
        Message.of(
            "a --eog.edf: name it with ",
            InputOptions.EOG_REF,
            ", pass ",
            ScoringFileOptions.EPOCH.as(20),
            ", or use ",
            InputOptions.SCORING,
            ".");
    assertThat(message.in(Messages.wording(true)))
        .isEqualTo(
            "a --eog.edf: name it with \"eog_ref\", pass \"epoch=20\", or use Load Sleep Scoring.");
    assertThat(Messages.forPeople(message))
        .isEqualTo(
            "a --eog.edf: name it with \"Subtract channel\", pass 20 under \"Epoch length\", or use Load Sleep Scoring.");
    assertThat(message)
        .hasToString("a --eog.edf: name it with --eog-ref, pass --epoch 20, or use --scoring.");
  }
}
