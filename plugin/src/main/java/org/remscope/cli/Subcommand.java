package org.remscope.cli;

/** What the command line can be asked to do. */
abstract class Subcommand {
  static final int DONE = 0;
  static final int PROBLEM = 1;
  static final int WRONG_CALL = 2;

  final String name;

  /** One line for the help. */
  final String summary;

  Subcommand(String name, String summary) {
    this.name = name;
    this.summary = summary;
  }

  abstract void declare(Syntax options);

  /** Does the work and gives the exit status. */
  abstract int run(Call call, Terminal terminal);
}
