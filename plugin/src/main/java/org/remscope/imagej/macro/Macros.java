package org.remscope.imagej.macro;

import ij.IJ;
import ij.Macro;
import ij.macro.Interpreter;
import ij.plugin.frame.Recorder;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** The running macro and the macro recorder. */
public final class Macros {
  private Macros() {}

  /** Whether this thread is inside a run() of a macro or script, which renames the thread. */
  public static boolean isCaller() {
    return Macro.getOptions() != null
        || (Thread.currentThread().getName().startsWith("Run$_") && IJ.isMacro());
  }

  public static MacroOptions read(String text, List<MacroKey> known) {
    return MacroSyntax.read(
        Objects.toString(text, ""),
        known,
        name ->
            Optional.ofNullable(Interpreter.getInstance())
                .map(macro -> macro.getVariableAsString(name)));
  }

  /** Ends the running macro. Told to ignore errors, it does so without its modal dialog. */
  public static void stopInterpreter() {
    Interpreter macro = Interpreter.getInstance();
    if (macro != null) {
      macro.setIgnoreErrors(true);
      // Shows nothing, but lets go of the interpreter, so that run() can throw for its caller.
      IJ.error("REMscope", Macro.MACRO_CANCELED);
      macro.abort(Macro.MACRO_CANCELED);
    }
  }

  /** Ends the macro or script that called run(). */
  public static void abort() {
    stopInterpreter();
    Macro.abort();
  }

  /** Whether the recorder wants this call. */
  public static boolean isRecording(boolean scripted) {
    return Recorder.record && (!scripted || Recorder.recordInMacros);
  }

  /**
   * Recorder.recordOption would take min_rem and rem for twins, and mangle accents and brackets.
   */
  public static void record(String command, MacroOptions options) {
    String text = MacroSyntax.write(options);
    recordCall("run", text.isEmpty() ? List.of(command) : List.of(command, text));
  }

  public static void recordSelection(String windowTitle) {
    recordCall("selectWindow", List.of(windowTitle));
  }

  private static void recordCall(String function, List<String> arguments) {
    String list =
        arguments.stream()
            .map(Recorder::fixString)
            .collect(Collectors.joining("\", \"", "(\"", "\");\n"));
    Recorder.recordString((Recorder.scriptMode() ? "IJ." : "") + function + list);
  }
}
