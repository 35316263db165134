package org.remscope.database;

/** The user's definition of a sub-stage: a condition on the table segments, or a whole query. */
public record SubStageQuery(String name, String sql) {
  /** As the user writes it: NAME=CONDITION. */
  public String text() {
    return name + "=" + sql;
  }
}
