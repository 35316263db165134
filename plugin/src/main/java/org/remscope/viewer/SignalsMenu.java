package org.remscope.viewer;

import java.util.List;
import java.util.OptionalDouble;
import org.remscope.viewer.montage.Electrodes;
import org.remscope.viewer.montage.Montage;
import org.remscope.viewer.montage.MontageMemory;
import org.remscope.viewer.page.DisplayChoices;
import org.remscope.viewer.widget.ViewerCommand;

/** The Signals menu: the montage, which it also has the host remember, and the ruler. */
final class SignalsMenu {
  private final DisplayChoices display;
  private final Electrodes electrodes;
  private final ViewerHost host;
  private final ViewerWindow window;
  private final MontageMemory memory;
  private Montage remembered;

  SignalsMenu(DisplayChoices display, ViewerHost host, ViewerWindow window) {
    this.display = display;
    this.host = host;
    this.window = window;
    electrodes = display.electrodes();
    memory = new MontageMemory(electrodes);
    memory.recall(host.storedMontages()).ifPresent(display::setMontage);
    remembered = display.montage();
    display.listen(this::remember);
  }

  List<List<ViewerCommand>> parts(ViewerCommand channels) {
    return List.of(
        List.of(
            channels,
            new ViewerCommand("AASM Filters", this::toggleFilters)
                .keys("F", "F")
                .ticked(this::hasAasmFilters),
            new ViewerCommand("Negative Up", this::turnOver)
                .keys("U", "U")
                .ticked(() -> display.montage().negativeUp()),
            new ViewerCommand(
                    "±37.5 µV Lines on the EEG",
                    () ->
                        display.change(
                            montage -> montage.withSlowWaveLines(!montage.slowWaveLines())))
                .ticked(() -> display.montage().slowWaveLines()),
            new ViewerCommand("Ruler", this::measure)),
        List.of(
            new ViewerCommand("More Gain", () -> display.amplify(Commands.GAIN_STEP))
                .keys("Up", "UP", "KP_UP"),
            new ViewerCommand("Less Gain", () -> display.amplify(1 / Commands.GAIN_STEP))
                .keys("Down", "DOWN", "KP_DOWN"),
            new ViewerCommand("Reset Gain", display::resetGains).keys("0", "typed 0"),
            new ViewerCommand(
                "Automatic Scales",
                () ->
                    display.setMontage(
                        display
                            .montage()
                            .withEach(line -> line.withScale(OptionalDouble.empty()))))),
        List.of(
            new ViewerCommand("Load Montage...", host::loadMontage),
            new ViewerCommand("Save Montage...", () -> host.saveMontage(display.montage()))));
  }

  private boolean hasAasmFilters() {
    return electrodes.hasAasmFilters(display.montage());
  }

  private void toggleFilters() {
    boolean on = !hasAasmFilters();
    display.change(montage -> electrodes.withAasmFilters(montage, on));
    if (on && !hasAasmFilters()) {
      window.say("No label here says EEG, EOG, EMG or ECG. Type the filters under Channels.");
    } else {
      window.say(
          on
              ? "AASM filters are on. They change only what you see, never a result."
              : "AASM filters are off.");
    }
  }

  private void turnOver() {
    display.change(montage -> montage.withNegativeUp(!montage.negativeUp()));
    window.say(display.montage().negativeUp() ? "Negative is up." : "Positive is up.");
  }

  private void measure() {
    display.caliper().arm();
    window.say("Drag a box on a signal to measure it. Shift+drag does that at any time.");
  }

  private void remember() {
    Montage now = display.montage();
    if (!now.equals(remembered)) {
      remembered = now;
      host.storeMontages(memory.remember(host.storedMontages(), now));
    }
  }
}
