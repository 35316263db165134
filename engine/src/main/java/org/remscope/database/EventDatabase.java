package org.remscope.database;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.remscope.base.AtomicFile;
import org.remscope.base.InputException;
import org.remscope.base.Progress;
import org.remscope.base.Table;
import org.remscope.base.internal.Internal;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.CustomSubStage;
import org.sqlite.Function;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteLimits;
import org.sqlite.util.OSInfo;

/**
 * The event database of Magrini et al., Procedure 5. It lives in memory, so a query has no file to
 * harm.
 */
public final class EventDatabase implements AutoCloseable {
  private static final int FORMAT = 1;
  private static final int MOST_STRETCHES = 500_000;
  private static final int LONGEST_VALUE_BYTES = 1_000_000;
  private static final int STEPS_BETWEEN_CHECKS = 1000;

  // The driver would print a stack trace above our own message. Java forgets a logger nobody holds.
  private static final Logger LOADER_LOG = Logger.getLogger("org.sqlite.SQLiteJDBCLoader");

  static {
    LOADER_LOG.setLevel(Level.OFF);
  }

  private final Path recording;
  private final List<Bout> bouts;
  private final Segments segments;
  private final List<Table> tables;
  private final SQLiteConnection connection;

  private EventDatabase(Path recording, List<Bout> bouts, List<Table> results) throws SQLException {
    this.recording = recording;
    this.bouts = bouts;
    segments = new Segments(bouts);
    tables = new ArrayList<>(results);
    tables.add(0, segments.table());
    connection = (SQLiteConnection) new SQLiteConfig().createConnection("jdbc:sqlite::memory:");
  }

  /** The database of these bouts, whose two result tables it holds as they are. */
  public static EventDatabase of(
      Path recording, List<Bout> bouts, Table boutTable, Table eventTable) {
    return of(recording, bouts, List.of(eventTable, boutTable));
  }

  /** The same with any result tables. */
  @Internal
  public static EventDatabase of(Path recording, List<Bout> bouts, List<Table> results) {
    try {
      EventDatabase database = new EventDatabase(recording, bouts, results);
      database.fill();
      return database;
    } catch (SQLException | UnsatisfiedLinkError e) {
      throw new InputException(
          "%s: SQLite could not make the event database%s, or do without the event database and custom sub-stages."
              .formatted(recording, causeAndCure(e)),
          e);
    }
  }

  private static String causeAndCure(Throwable problem) {
    String platform = OSInfo.getNativeLibFolderPathForCurrentOS();
    String library = "/org/sqlite/native/" + platform + "/" + System.mapLibraryName("sqlitejdbc");
    return EventDatabase.class.getResource(library) == null
        ? ", because REMscope has no SQLite for this kind of computer (%s). Use Windows, macOS or 64-bit Linux on an Intel, AMD or ARM processor"
            .formatted(platform)
        : " (%s). Check that the temporary folder has room and lets programs run"
            .formatted(problem.getMessage());
  }

  private void fill() throws SQLException {
    connection.setAutoCommit(false);
    for (Table table : tables) {
      execute(
          table.columns().stream()
              .map(column -> '"' + column.name() + "\" " + sqlType(column.type()))
              .collect(Collectors.joining(", ", "CREATE TABLE " + table.name() + " (", ")")));
      insert(table);
    }
    execute("PRAGMA user_version = " + FORMAT);
    connection.setAutoCommit(true);
  }

  private static String sqlType(Table.Type type) {
    return type == Table.Type.DECIMAL ? "REAL" : type.name();
  }

  private void insert(Table table) throws SQLException {
    String marks = String.join(", ", Collections.nCopies(table.columns().size(), "?"));
    try (PreparedStatement insert =
        connection.prepareStatement("INSERT INTO " + table.name() + " VALUES (" + marks + ")")) {
      for (List<Table.Cell> row : table.rows()) {
        for (int i = 0; i < row.size(); i++) {
          Table.Cell cell = row.get(i);
          if (cell.isEmpty()) {
            insert.setObject(i + 1, null);
          } else if (table.columns().get(i).type() == Table.Type.TEXT) {
            insert.setString(i + 1, cell.text());
          } else {
            insert.setDouble(i + 1, cell.number().orElseThrow());
          }
        }
        insert.executeUpdate();
      }
    }
  }

  private void execute(String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  /** Writes the database as an ordinary SQLite file. */
  public void write(Path target) {
    AtomicFile.make(
        target,
        file -> {
          try (PreparedStatement copy = connection.prepareStatement("VACUUM INTO ?")) {
            copy.setString(1, file.toAbsolutePath().toString());
            copy.execute();
          } catch (SQLException e) {
            throw new IOException(e.getMessage(), e);
          }
        });
  }

  /** The stretches that a query chooses. From the first query on, the database can only be read. */
  public CustomSubStage subStage(SubStageQuery query, Duration limit, Progress progress) {
    Watch watch = new Watch(limit, progress);
    try {
      execute("PRAGMA query_only = ON");
      setLimits();
      ProgressHandler.setHandler(connection, STEPS_BETWEEN_CHECKS, watch);
      try (PreparedStatement statement =
              connection.prepareStatement(QueryText.statement(query.sql()));
          ResultSet rows = statement.executeQuery()) {
        return new CustomSubStage(query.name(), collect(rows).cutTo(bouts));
      } finally {
        ProgressHandler.clearHandler(connection);
      }
    } catch (SQLException e) {
      if (watch.cancelled) {
        throw new CancellationException();
      }
      String cause =
          watch.isOverdue()
              ? "was stopped after "
                  + limit.toSeconds()
                  + " s. Make its query simpler, or give its recursion an end."
              : "has a faulty query: "
                  + reason(e)
                  + ". Mend it; it can only read these tables: "
                  + tables.stream().map(EventDatabase::describe).collect(Collectors.joining("; "))
                  + ".";
      throw new InputException(recording + ": the sub-stage '" + query.name() + "' " + cause, e);
    }
  }

  private void setLimits() throws SQLException {
    try {
      connection.setLimit(SQLiteLimits.SQLITE_LIMIT_ATTACHED, 0);
      connection.setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, LONGEST_VALUE_BYTES);
    } catch (LinkageError olderDriver) {
      // Fiji's driver may come first, and have no limits. QueryText lets no ATTACH through anyway,
      // and without these two functions a query cannot simply ask for a huge value.
      for (String name : List.of("zeroblob", "randomblob")) {
        Function.create(
            connection,
            name,
            new Function() {
              @Override
              protected void xFunc() throws SQLException {
                error(name + " is not allowed, as its value could be too big");
              }
            });
      }
    }
  }

  private Stretches collect(ResultSet rows) throws SQLException {
    int start = column(rows, "start_s");
    int end = column(rows, "end_s");
    Stretches stretches = new Stretches();
    while (rows.next()) {
      if (!(rows.getObject(start) instanceof Number from)
          || !(rows.getObject(end) instanceof Number to)) {
        // An aggregate over no rows gives NULL, which is no stretch and no fault.
        if (rows.getObject(start) == null || rows.getObject(end) == null) {
          continue;
        }
        throw new SQLException("start_s and end_s must be numbers");
      }
      stretches.add(segments.exact(from.doubleValue()), segments.exact(to.doubleValue()));
      if (stretches.size() > MOST_STRETCHES) {
        throw new SQLException(
            "it was stopped at " + MOST_STRETCHES + " separate stretches, and may never end");
      }
    }
    return stretches;
  }

  /** An older driver's findColumn fails on a result without rows. */
  private static int column(ResultSet rows, String name) throws SQLException {
    ResultSetMetaData columns = rows.getMetaData();
    for (int column = 1; column <= columns.getColumnCount(); column++) {
      if (name.equalsIgnoreCase(columns.getColumnLabel(column))) {
        return column;
      }
    }
    throw new SQLException("no such column: '" + name + "'");
  }

  /** SQLite's own words, without the driver's code and general text around them. */
  private static String reason(SQLException e) {
    return String.valueOf(e.getMessage())
        .replace("Query does not return results", "it would change the database")
        .replaceFirst("(?s)^\\[SQLITE_\\w+\\][^(]*\\((.*)\\)$", "$1");
  }

  private static String describe(Table table) {
    return table.columns().stream()
        .map(Table.Column::name)
        .collect(Collectors.joining(", ", table.name() + " (", ")"));
  }

  @Override
  public void close() {
    try {
      connection.close();
    } catch (SQLException e) {
      throw new IllegalStateException("A database in memory did not close", e);
    }
  }

  /** Stops a query when its time is up or the user cancels. */
  private static final class Watch extends ProgressHandler {
    private final long deadlineNanos;
    private final Progress progress;
    private boolean cancelled;

    Watch(Duration limit, Progress progress) {
      deadlineNanos = System.nanoTime() + limit.toNanos();
      this.progress = progress;
    }

    boolean isOverdue() {
      return System.nanoTime() - deadlineNanos > 0;
    }

    @Override
    protected int progress() {
      try {
        progress.report(0);
      } catch (CancellationException e) {
        // It cannot be thrown through SQLite's native code.
        cancelled = true;
      }
      return cancelled || isOverdue() ? 1 : 0;
    }
  }
}
