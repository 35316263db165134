package org.remscope.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MessagesTest {
  @Test
  void optionsBecomeKeysInTheLogAndFieldsInDialogs() {
    String message =
        "a--eog.edf: name it with --eog, subtract with --eog-ref, or give a scoring (--scoring).";
    assertThat(Messages.inImageJWords(message, false))
        .isEqualTo(
            "a--eog.edf: name it with \"eog\", subtract with \"eog_ref\", or give a scoring (Load Sleep Scoring).");
    assertThat(Messages.inImageJWords(message, true))
        .contains("with \"EOG channel\", subtract with \"Subtract channel\",");
  }

  @Test
  void memoryThatRanOutOnAnotherThreadSaysHowToGetMore() {
    assertThat(Messages.explanation(new IllegalStateException(new OutOfMemoryError())))
        .contains("Edit > Options > Memory & Threads");
  }

  @Test
  void adviceOnSpansReadsAsASentence() {
    assertThat(Messages.inImageJWords("Give --rem spans that lie apart.", true))
        .isEqualTo("Under \"Spans\", give spans that lie apart.");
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
}
