package org.remscope.imagej;

import java.awt.Checkbox;
import java.awt.Choice;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Panel;
import java.awt.TextArea;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.remscope.analysis.Layer;
import org.remscope.analysis.Setting;
import org.remscope.analysis.Settings;
import org.remscope.base.InputException;
import org.remscope.recording.Channel;
import org.remscope.recording.ChannelChoice;
import org.remscope.recording.Recording;

/** The parts of dialogs that are more than one plain field. */
final class Fields {
  static final List<Setting> SCORING = Key.settingsOf(Setting.Group.SCORING);
  static final List<Setting> CYCLES = Key.settingsOf(Setting.Group.CYCLES);
  static final List<Setting> METHOD_DETAILS =
      List.of(
          Setting.SEM_BAND,
          Setting.REM_BAND,
          Setting.WINDOW,
          Setting.BACKGROUND,
          Setting.THRESHOLDS,
          Setting.BRIDGE,
          Setting.STAGE,
          Setting.THREE_WAY,
          Setting.ORIGINAL);
  static final List<Setting> OUTPUT = Key.settingsOf(Setting.Group.OUTPUT, Setting.Group.EXPORT);

  private static final List<String> EXAMPLES =
      List.of(
          "slow_only=sem AND NOT rem",
          "any_movement=sem OR rem",
          "aroused=rem AND alpha >= 2",
          "quiet_theta=theta AND NOT sem AND NOT rem",
          "long_bursts=SELECT start_s, end_s FROM events WHERE band = 'rem' AND end_s - start_s > 5");
  private static final int LIST_ROWS = 14;
  private static final int LIST_WIDTH = 300;
  private static final int LAYERS_IN_A_ROW = 3;
  private static final int COLUMN_GAP = 12;

  private Fields() {}

  static List<String> labels(Recording recording) {
    return recording.channels().stream().map(Channel::label).distinct().toList();
  }

  static void eog(Form form, Recording recording) {
    channel(form, Setting.EOG, automaticEog(recording), recording);
    channel(form, Setting.EOG_REF, "None, or automatic with the above", recording);
  }

  static void eeg(Form form, Recording recording) {
    form.validate(Setting.EEG);
    form.text(
        Labels.of(Setting.EEG),
        Key.of(Setting.EEG),
        () -> form.draft().get(Setting.EEG),
        form.button(new Form.Action("Choose...", () -> chooseEeg(form.draft(), recording))),
        Form.hint("optional: labels, or all"));
  }

  /** A checkbox for each flag among these, and the layers if they are among them. */
  static void output(Form form, List<Setting> offered) {
    form.fields(offered.stream().filter(Setting::isFlag).toList());
    if (offered.contains(Setting.LAYERS)) {
      layers(form);
    }
  }

  static void layers(Form form) {
    Panel grid = new Panel(new GridBagLayout());
    GridBagConstraints cell = new GridBagConstraints();
    cell.anchor = GridBagConstraints.WEST;
    cell.insets.right = COLUMN_GAP;
    Map<Layer, Checkbox> boxes = new EnumMap<>(Layer.class);
    for (Layer layer : Layer.values()) {
      Checkbox box = Form.checkbox(Labels.of(layer));
      box.addKeyListener(form.dialog());
      boxes.put(layer, box);
      cell.gridy = grid.getComponentCount() / LAYERS_IN_A_ROW;
      grid.add(box, cell);
    }
    form.row(Labels.of(Setting.LAYERS), grid);
    form.validate(Setting.LAYERS);
    Draft draft = form.draft();
    form.bind(
        () ->
            boxes.forEach(
                (layer, box) ->
                    box.setState(
                        Settings.defaults()
                            .with(Setting.LAYERS, draft.get(Setting.LAYERS))
                            .layers()
                            .contains(layer))),
        () -> {
          String ticked =
              boxes.keySet().stream()
                  .filter(layer -> boxes.get(layer).getState())
                  .map(Layer::text)
                  .collect(Collectors.joining(","));
          // Blank would mean the default layers; a lone comma is a list of none.
          draft.set(Setting.LAYERS, ticked.isEmpty() ? "," : ticked);
        });
  }

  static Form.Action customSubStages(Form parent) {
    String title = Labels.of(Setting.SUBSTAGE);
    return new Form.Action(
        title + "...", () -> Form.ask(title, parent.draft(), Fields::conditions));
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
    form.validate(Setting.SUBSTAGE);
    form.bind(
        () ->
            area.setText(
                form.draft()
                    .get(Setting.SUBSTAGE)
                    .replaceAll("; (?=\\p{L}[\\p{L}\\d_]*\\s*=)", "\n")),
        () ->
            form.draft()
                .set(
                    Setting.SUBSTAGE,
                    area.getText()
                        .strip()
                        .replaceAll("\\s*\\R\\s*(?=[^\\s=]+\\s*=)", "; ")
                        .replaceAll("\\R", " ")));
  }

  private static void channel(Form form, Setting setting, String blank, Recording recording) {
    List<Form.Item> items = new ArrayList<>(List.of(new Form.Item("", blank)));
    items.addAll(Form.Item.all(labels(recording)));
    form.validate(setting);
    form.choice(Labels.of(setting), Key.of(setting), items);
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

  private static void chooseEeg(Draft draft, Recording recording) {
    Form.ask(
        Labels.of(Setting.EEG),
        draft,
        form -> {
          form.message("Click each channel whose EEG bands you want.");
          java.awt.List list = new java.awt.List(LIST_ROWS, true);
          List<String> chosen = Settings.defaults().with(Setting.EEG, draft.get(Setting.EEG)).eeg();
          for (String label : eegFirst(recording)) {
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
              () -> form.draft().set(Setting.EEG, String.join(",", list.getSelectedItems())));
        });
  }
}
