/**
 * The command line, with one class for each subcommand. It may use report, chart and the engine,
 * but no window.
 */
package org.remscope.cli;
