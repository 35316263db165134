package org.remscope.cli;

/** A subcommand. */
interface Subcommand {
  int DONE = 0;
  int PROBLEM = 1;
  int WRONG_CALL = 2;

  String name();

  /** One line for the help. */
  String summary();

  void declare(Syntax options);

  /** Does the work and gives the exit status. */
  int run(Call call, Terminal terminal);
}
