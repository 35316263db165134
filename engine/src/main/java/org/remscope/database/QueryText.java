package org.remscope.database;

import java.sql.SQLException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns what the user typed into one statement. */
final class QueryText {
  private static final Pattern WHOLE_QUERY = Pattern.compile("(?is)\\s*(SELECT|WITH)\\b.*");
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)'[^']*+'|`[^`]*+`|\\[[^\\]]*+\\]|\"([^\"`]*+)\"|(--[^\\n]*+|/\\*.*?\\*/)|(;)");

  private QueryText() {}

  /**
   * The statement for a condition or a whole query.
   *
   * @throws SQLException if there is a second statement, which the driver would drop in silence
   */
  static String statement(String typed) throws SQLException {
    StringBuilder sql = new StringBuilder();
    Matcher token = TOKEN.matcher(typed);
    int at = 0;
    int firstSemicolon = -1;
    while (token.find()) {
      sql.append(typed, at, token.start());
      at = token.end();
      if (token.group(1) != null) {
        // SQLite reads a misspelt name in double quotes as text, and the condition as true.
        sql.append('`').append(token.group(1)).append('`');
      } else if (token.group(2) != null) {
        sql.append(' ');
      } else if (token.group(3) == null) {
        sql.append(token.group());
      } else if (firstSemicolon < 0) {
        firstSemicolon = sql.length();
      }
    }
    sql.append(typed, at, typed.length());
    if (firstSemicolon >= 0 && !sql.substring(firstSemicolon).isBlank()) {
      throw new SQLException("it has more than one statement, and only one query can run");
    }
    return WHOLE_QUERY.matcher(sql).matches()
        ? sql.toString()
        : "SELECT start_s, end_s FROM segments WHERE (" + sql + ")";
  }
}
