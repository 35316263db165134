package org.remscope.internal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.remscope.base.InputException;
import org.remscope.base.Table;
import org.remscope.export.internal.TableChecks;
import org.remscope.internal.step.Row;

/** Tables without checksums are whole if they have their decimals and agree with each other. */
final class FirstReleaseTables {
  private static final Pattern FIGURE_COLUMN = Pattern.compile("start_s|pct_.*|.*_min");
  private static final Pattern FIGURE = Pattern.compile("(-?\\d+\\.\\d{4,})?");

  private final Path folder;
  private final List<Table> tables;

  private FirstReleaseTables(Path folder, List<Table> tables) {
    this.folder = folder;
    this.tables = tables;
  }

  static void check(Path folder, List<Table> tables) {
    FirstReleaseTables all = new FirstReleaseTables(folder, tables);
    tables.forEach(all::checkForm);
    all.checkBouts();
    all.checkCycles();
  }

  private void checkForm(Table table) {
    Path file = folder.resolve(table.name() + ".csv");
    try {
      byte[] bytes = Files.readAllBytes(file);
      require(table.name(), bytes[bytes.length - 1] == '\n');
    } catch (IOException e) {
      throw InputException.reading(file, e);
    }
    // A spreadsheet drops the zeros at the end, and rounds.
    for (Table.Column column : table.columns()) {
      if (FIGURE_COLUMN.matcher(column.name()).matches()) {
        require(
            table.name(),
            table.column(column.name()).stream()
                .allMatch(cell -> FIGURE.matcher(cell.text()).matches()));
      }
    }
  }

  private void checkBouts() {
    List<Row> bouts = rows("bouts");
    require("bouts", bouts.size() == rows("summary").get(0).count("bouts"));
    String eog = rows("summary").get(0).text("eog");
    List<Row> analyzed = bouts.stream().filter(bout -> bout.figure("pct_1").isPresent()).toList();
    require(
        "events",
        rows("events").stream().filter(event -> event.text("trace").equals(eog)).count()
            == analyzed.stream()
                .mapToInt(bout -> bout.count("sem_events") + bout.count("rem_events"))
                .sum());
    double seconds =
        analyzed.stream()
            .mapToDouble(bout -> bout.number("duration_s") - bout.figure("excluded_s").orElse(0))
            .sum();
    double covered =
        rows("substages").stream().mapToDouble(run -> run.span().durationSeconds()).sum();
    // The original method runs one sample past each bout.
    require("substages", covered > seconds - 0.01);
    require(
        "eeg_power",
        Table.named("eeg_power", tables).isEmpty()
            || greatest(rows("eeg_power"), "bout") >= greatest(analyzed, "bout"));
  }

  private void checkCycles() {
    List<Row> epochs = rows("epochs");
    require(
        "epochs",
        epochs.size()
            >= Math.max(
                greatest(rows("cycles"), "last_epoch"),
                greatest(rows("nrem_periods"), "last_epoch")));
    List<Row> inCycles = epochs.stream().filter(epoch -> !epoch.text("part").isEmpty()).toList();
    require("cycles", greatest(rows("cycles"), "last_epoch") >= greatest(inCycles, "epoch"));
    require("nrem_periods", rows("nrem_periods").size() >= greatest(epochs, "nrem_period"));
  }

  private static int greatest(List<Row> rows, String column) {
    return rows.stream().mapToInt(row -> row.count(column)).max().orElse(0);
  }

  private List<Row> rows(String name) {
    return Table.named(name, tables).map(Row::of).orElse(List.of());
  }

  private void require(String table, boolean isWhole) {
    if (!isWhole) {
      throw TableChecks.damaged(folder.resolve(table + ".csv"));
    }
  }
}
