package org.remscope.imagej.dialog;

import java.awt.Checkbox;
import java.awt.Choice;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Panel;
import java.awt.TextArea;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.remscope.analysis.Settings;
import org.remscope.base.InputException;
import org.remscope.internal.heart.HeartStep;
import org.remscope.internal.measures.CustomStep;
import org.remscope.internal.measures.Steps;
import org.remscope.internal.settings.Option;
import org.remscope.internal.step.SpanLayer;
import org.remscope.microstructure.internal.SubStageOptions;
import org.remscope.recording.Channel;
import org.remscope.recording.ChannelChoice;
import org.remscope.recording.Recording;
import org.remscope.recording.Trace;
import org.remscope.recording.internal.EcgGuess;
import org.remscope.recording.internal.InputOptions;

/** The parts of dialogs that are more than one plain field. */
public final class Fields {
  public static final List<Option<?>> SCORING = Steps.options(Option.Group.SCORING);
  public static final List<Option<?>> CYCLES = Steps.options(Option.Group.CYCLES);

  /** All that Detect Sleep Cycles decides. */
  public static final List<Option<?>> DETECTION =
      Steps.options(Option.Group.CYCLES, Option.Group.BOTH_METHODS);

  public static final List<Option<?>> OUTPUT =
      Steps.options(Option.Group.OUTPUT, Option.Group.EXPORT);

  private static final List<String> EXAMPLES =
      List.of(
          "slow_only=sem AND NOT rem",
          "any_movement=sem OR rem",
          "aroused=rem AND alpha >= 2",
          "quiet_theta=theta AND NOT sem AND NOT rem",
          "long_bursts=SELECT start_s, end_s FROM events WHERE band = 'rem' AND end_s - start_s > 5");
  private static final String AUTO = "auto";
  private static final int LIST_ROWS = 14;
  private static final int LIST_WIDTH = 300;
  private static final int LAYERS_IN_A_ROW = 3;
  private static final int COLUMN_GAP = 12;

  private Fields() {}

  /** The settings of the method that have no place of their own in a dialog. */
  public static List<Option<?>> methodDetails() {
    List<Option<?>> details = Steps.options(Option.Group.MICROSTRUCTURE, Option.Group.BOTH_METHODS);
    details.removeAll(
        List.of(
            SubStageOptions.METHOD,
            InputOptions.EEG,
            InputOptions.EEG_REF,
            HeartStep.ECG,
            CustomStep.SUBSTAGE));
    return details;
  }

  public static List<String> labels(Recording recording) {
    return recording.channels().stream().map(Channel::label).distinct().toList();
  }

  public static void eog(Form form, Recording recording) {
    channel(form, InputOptions.EOG, automaticEog(recording), recording);
    channel(form, InputOptions.EOG_REF, "None, or automatic with the above", recording);
  }

  /** None, the automatic one, or a channel. */
  public static void ecg(Form form, Recording recording) {
    DialogValues draft = form.draft();
    try {
      HeartStep.trace(
          recording, Settings.defaults().with(HeartStep.ECG, draft.get(HeartStep.ECG)).values());
    } catch (InputException ofAnotherNight) {
      draft.set(HeartStep.ECG, AUTO);
    }
    String found = EcgGuess.among(recording.channels()).map(Trace::label).orElse("none recognized");
    List<Form.Item> items =
        new ArrayList<>(
            List.of(
                new Form.Item("", "None: no heart rate"),
                new Form.Item(AUTO, "Automatic: " + found)));
    items.addAll(Form.Item.all(labels(recording)));
    form.choice(HeartStep.ECG, items);
  }

  /** For nights whose channels are not known yet. */
  public static void ecg(Form form) {
    form.validate(HeartStep.ECG);
    form.text(
        HeartStep.ECG,
        form.button(new Form.Action("Automatic", () -> form.draft().set(HeartStep.ECG, AUTO))),
        Form.hint("blank: none; auto, or a label"));
  }

  /** The list of channels starts with these derivations. */
  public static void eeg(Form form, Recording recording, List<String> derivations) {
    form.validate(InputOptions.EEG);
    Form.Action choose =
        form.more(Form.label(InputOptions.EEG), list -> chooseEeg(list, recording, derivations));
    form.text(
        InputOptions.EEG,
        form.button(new Form.Action("Choose...", choose.change())),
        Form.hint("optional: labels, or all"));
    form.field(InputOptions.EEG_REF);
  }

  /** A checkbox for each flag among these, and the layers if they are among them. */
  public static void output(Form form, List<Option<?>> offered) {
    form.fields(offered.stream().filter(Option::isFlag).toList());
    if (offered.contains(Steps.LAYERS)) {
      layers(form);
    }
  }

  public static void layers(Form form) {
    Panel grid = new Panel(new GridBagLayout());
    GridBagConstraints cell = new GridBagConstraints();
    cell.anchor = GridBagConstraints.WEST;
    cell.insets.right = COLUMN_GAP;
    Map<String, Checkbox> boxes = new LinkedHashMap<>();
    for (SpanLayer layer : Steps.layers()) {
      Checkbox box = Form.checkbox(layer.label());
      box.addKeyListener(form.dialog());
      boxes.put(layer.key(), box);
      cell.gridy = grid.getComponentCount() / LAYERS_IN_A_ROW;
      grid.add(box, cell);
    }
    form.row(Form.label(Steps.LAYERS), grid);
    form.validate(Steps.LAYERS);
    DialogValues draft = form.draft();
    form.bind(
        () -> {
          Settings typed = Settings.defaults().with(Steps.LAYERS, draft.get(Steps.LAYERS));
          boxes.forEach((layer, box) -> box.setState(typed.get(Steps.LAYERS).contains(layer)));
        },
        () -> {
          String ticked =
              boxes.keySet().stream()
                  .filter(layer -> boxes.get(layer).getState())
                  .collect(Collectors.joining(","));
          // Blank would mean the default layers; a lone comma is a list of none.
          draft.set(Steps.LAYERS, ticked.isEmpty() ? "," : ticked);
        });
  }

  public static Form.Action customSubStages(Form parent) {
    return parent.more(Form.label(CustomStep.SUBSTAGE), Fields::conditions);
  }

  private static void conditions(Form form) {
    form.message(
        "Write one sub-stage a line, as NAME=CONDITION.\n"
            + "Each gets a track, a column in the table, and annotations in the export.");
    TextArea area = new TextArea("", 6, 76, TextArea.SCROLLBARS_VERTICAL_ONLY);
    area.setBackground(java.awt.Color.WHITE);
    form.row("", area);
    // Enter starts a new line here, and must not close the dialog.
    area.removeKeyListener(form.dialog());
    Choice examples = new Choice();
    examples.add("Add an example...");
    EXAMPLES.forEach(examples::add);
    examples.addItemListener(
        event -> {
          if (examples.getSelectedIndex() > 0) {
            area.setText((area.getText().strip() + "\n" + examples.getSelectedItem()).strip());
            examples.select(0);
          }
        });
    form.row("", examples);
    form.row(
        "",
        Form.hint("Combine sem and rem with AND, OR and NOT. With EEG channels there are also"));
    form.row(
        "",
        Form.hint(
            "delta, theta, alpha, sigma, beta and gamma: the number of channels with an event."));
    form.validate(CustomStep.SUBSTAGE);
    DialogValues draft = form.draft();
    form.bind(
        () ->
            area.setText(
                draft
                    .get(CustomStep.SUBSTAGE)
                    .replaceAll("; (?=\\p{L}[\\p{L}\\p{M}\\d_.+-]*\\s*=)", "\n")),
        () ->
            draft.set(
                CustomStep.SUBSTAGE,
                area.getText()
                    .strip()
                    .replaceAll("\\s*\\R\\s*(?=[^\\s=]+\\s*=)", "; ")
                    .replaceAll("\\R", " ")));
  }

  private static void channel(Form form, Option<?> setting, String blank, Recording recording) {
    List<Form.Item> items = new ArrayList<>(List.of(new Form.Item("", blank)));
    items.addAll(Form.Item.all(labels(recording)));
    form.choice(setting, items);
  }

  private static String automaticEog(Recording recording) {
    try {
      return "Automatic: "
          + ChannelChoice.eog(recording, Optional.empty(), Optional.empty()).label();
    } catch (InputException e) {
      return "None recognized: choose one";
    }
  }

  private static List<String> eegFirst(Recording recording) {
    return Stream.concat(
            ChannelChoice.likelyEeg(recording).stream().map(Channel::label),
            labels(recording).stream())
        .distinct()
        .toList();
  }

  private static void chooseEeg(Form form, Recording recording, List<String> derivations) {
    DialogValues draft = form.draft();
    form.message("Click each channel whose EEG bands you want.");
    java.awt.List list = new java.awt.List(LIST_ROWS, true);
    List<String> chosen =
        Settings.defaults().with(InputOptions.EEG, draft.get(InputOptions.EEG)).eeg();
    // What was typed, such as C4-M1, is listed too, or choosing would drop it.
    Stream<String> typed = chosen.stream().filter(label -> !label.equalsIgnoreCase("all"));
    for (String label :
        Stream.concat(Stream.concat(derivations.stream(), eegFirst(recording).stream()), typed)
            .distinct()
            .toList()) {
      list.add(label);
      if (chosen.contains(label)) {
        list.select(list.getItemCount() - 1);
      }
    }
    Panel wide = new Panel(new java.awt.BorderLayout());
    wide.add(list);
    wide.add(javax.swing.Box.createHorizontalStrut(LIST_WIDTH), java.awt.BorderLayout.SOUTH);
    list.addKeyListener(form.dialog());
    form.row("", wide);
    form.bind(
        () -> list.makeVisible(0),
        () -> draft.set(InputOptions.EEG, String.join(",", list.getSelectedItems())));
  }
}
