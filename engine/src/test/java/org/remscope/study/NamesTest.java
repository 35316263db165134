package org.remscope.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class NamesTest {
  private static List<String> names(String... files) {
    return Names.ofNights(Stream.of(files).map(Path::of).toList());
  }

  @Test
  void foldersAreNamedOnlyWhereTheyAreNeeded() {
    List<String> names =
        names(
            "s/a/1/n.edf",
            "s/b/1/n.edf",
            "s/x.edf",
            "s/x.bdf",
            "s/y.edf",
            "s/y.edf",
            "s/plots.edf");
    assertThat(names)
        .containsExactly(
            "a/1/n.edf", "b/1/n.edf", "x.edf", "x.bdf", "y.edf", "y.edf (2)", "plots.edf");
    assertThat(Names.ofFolders(names))
        .containsExactly("a_1_n", "b_1_n", "x_edf", "x_bdf", "y", "y (2)", "plots (2)");
  }

  @Provide
  Arbitrary<List<String>> paths() {
    return Arbitraries.strings()
        .withChars("aA./_ '<")
        .ofMinLength(1)
        .ofMaxLength(6)
        .list()
        .ofMaxSize(30);
  }

  @Property(tries = 200, seed = "1")
  void everyNightGetsAVisibleFolderOfItsOwn(@ForAll("paths") List<String> paths) {
    List<String> names = names(paths.toArray(new String[0]));
    assertThat(names).doesNotHaveDuplicates();
    assertThat(Names.ofFolders(names).stream().map(folder -> folder.toLowerCase(Locale.ROOT)))
        .hasSameSizeAs(paths)
        .doesNotHaveDuplicates()
        .allMatch(folder -> folder.matches("[^./<][^/<]*"));
  }
}
