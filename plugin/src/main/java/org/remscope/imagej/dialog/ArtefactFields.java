package org.remscope.imagej.dialog;

import java.awt.Checkbox;
import java.awt.Label;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.remscope.imagej.macro.MacroKey;
import org.remscope.internal.artefacts.ArtefactOptions;
import org.remscope.internal.measures.Steps;
import org.remscope.internal.settings.Option;
import org.remscope.internal.settings.OptionType;

/** The tick for leaving artefacts out, and the dialog with the rest of their settings. */
public final class ArtefactFields {
  static final String TICK = "Leave artefacts out";
  static final String AUTO = "auto";
  private static final int LONGEST_HINT = 40;

  private ArtefactFields() {}

  /** The tick stands for the word auto in the setting exclude, whose spans it names and keeps. */
  public static void tick(Form form, Consumer<Form> more) {
    DialogValues draft = form.draft();
    Checkbox box = Form.checkbox(TICK);
    Label hint = Form.hint("");
    form.row("", box, form.button(form.more("Artefacts", more)), hint);
    form.validate(ArtefactOptions.EXCLUDE);
    form.bind(
        () -> {
          String text = draft.get(ArtefactOptions.EXCLUDE);
          String spans = withAuto(text, false);
          box.setState(isAuto(text));
          hint.setText(
              spans.isEmpty()
                  ? "recommended"
                  : "always left out: "
                      + (spans.length() > LONGEST_HINT ? "several spans" : spans));
          hint.invalidate();
        },
        () ->
            draft.set(
                ArtefactOptions.EXCLUDE,
                withAuto(draft.get(ArtefactOptions.EXCLUDE), box.getState())));
  }

  public static void ofStudy(Form form) {
    form.message(
        "Artefacts are always looked for in the bouts. The published method leaves nothing out.");
    form.fields(Steps.options(Option.Group.ARTEFACTS));
  }

  public static void ofNight(Form form) {
    ofStudy(form);
    form.validate(ArtefactOptions.EDITS);
    form.path(ArtefactOptions.EDITS.label(), MacroKey.of(ArtefactOptions.EDITS), FileChoice.OPEN);
    form.row("", Form.hint(ArtefactOptions.EDITS.hint()));
  }

  /** A text of the setting exclude with the same spans, and with or without auto. */
  public static String withAuto(String text, boolean isAuto) {
    Stream<String> spans =
        OptionType.items(text).stream()
            .filter(item -> !item.equalsIgnoreCase(AUTO) && !item.equalsIgnoreCase("none"));
    return Stream.concat(isAuto ? Stream.of(AUTO) : Stream.empty(), spans)
        .collect(Collectors.joining(","));
  }

  /** What of a setting's text holds for the next night too: spans belong to one. */
  static String lasting(Option<?> setting, String text) {
    return setting.equals(ArtefactOptions.EXCLUDE) ? withAuto("", isAuto(text)) : text;
  }

  private static boolean isAuto(String text) {
    return OptionType.items(text).stream().anyMatch(AUTO::equalsIgnoreCase);
  }
}
