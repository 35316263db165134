package org.remscope.imagej;

import java.util.List;
import org.remscope.analysis.Layer;
import org.remscope.analysis.Setting;

/** What the dialogs call each setting. */
final class Labels {
  private Labels() {}

  /** The field's label; a unit or hint follows in parentheses. */
  static String of(Setting setting) {
    return switch (setting) {
      case RATE -> "Sampling rate (Hz)";
      case EOG -> "EOG channel";
      case EOG_REF -> "Subtract channel";
      case REM -> "Spans";
      case CODES -> "Stage codes";
      case COLUMN -> "Stage column";
      case SHEET -> "Workbook sheet";
      case EPOCH -> "Epoch length (s)";
      case OFFSET -> "Offset (s)";
      case LIGHTS -> "Lights off-on";
      case METHOD -> "Method";
      case SEM_BAND -> "SEM band (Hz)";
      case REM_BAND -> "REM band (Hz)";
      case WINDOW -> "Amplitude window (s)";
      case BACKGROUND -> "Background (s)";
      case THRESHOLDS -> "Thresholds (low,high)";
      case BRIDGE -> "Join bouts within (s)";
      case STAGE -> "Stage to analyze";
      case THREE_WAY -> "Fold sub-stage 4 into 3";
      case EEG -> "EEG channels";
      case SUBSTAGE -> "Custom sub-stages";
      case ORIGINAL -> "Reproduce the original programs (faults included)";
      case SLEEP_START -> "Sleep starts with";
      case MIN_REM -> "Shortest REM period (min)";
      case DROP_INCOMPLETE -> "Drop an incomplete last period";
      case SPLIT -> "Split long NREM at";
      case SEED -> "Percentile seed";
      case NREM_MIN -> "Shortest N2/N3 period (min)";
      case NREM_END -> "Break that ends it (min)";
      case NO_PLOTS -> "Leave out figures and report";
      case SCYCLES -> "Add the SleepCycles table (for scripts that read the R package's file)";
      case EXPORT_COPY -> "Add an annotated copy of the recording";
      case LAYERS -> "Annotation layers";
      case DATABASE -> "Add the event database (events.sqlite)";
    };
  }

  static String name(Setting setting) {
    return of(setting).replaceFirst(" \\(.*", "");
  }

  /** What stands beside a text field. */
  static String hint(Setting setting) {
    return switch (setting) {
      case RATE -> "of a text file of samples";
      case EOG -> "blank: chosen for each night";
      case REM -> "blank: scored REM; or 600-900, 1:10:00-1:25:00";
      case CODES -> "rem5, rem4, wake6, or 0=W,1=R,2=N1,...";
      case COLUMN, SHEET -> "its name, or its number from 1";
      case EPOCH -> "where the file gives none; else 30";
      case OFFSET -> "from the first sample to epoch 1";
      case LIGHTS -> "from the start, such as 0:05:00-7:50:00";
      case SEM_BAND -> "slow eye movements";
      case REM_BAND -> "rapid eye movements";
      case WINDOW -> "blank: 2.5 (package) or 2 (paper)";
      case BACKGROUND -> "or bout; blank: bout (package) or 64 (paper)";
      case THRESHOLDS -> "an event stays above the first, exceeds the second";
      case BRIDGE -> "0 joins none";
      case EEG -> "blank: none; labels with commas, or all";
      case MIN_REM -> "the night's first may be shorter";
      case SPLIT -> "first, none, or epochs such as 182,640";
      case NREM_MIN -> "for the second definition of NREM periods";
      case NREM_END -> "of REM or wake";
      default -> "";
    };
  }

  /** The values of a setting that has only a few. */
  static List<Form.Item> items(Setting setting) {
    return switch (setting) {
      case METHOD ->
          List.of(
              new Form.Item("package", "package: against the bout's mean"),
              new Form.Item("paper", "paper: against a moving background"));
      case STAGE -> Form.Item.all(List.of("R", "N1", "N2", "N3", "W"));
      case SLEEP_START -> Form.Item.all(List.of("N1", "N2"));
      default -> List.of();
    };
  }

  static String of(Layer layer) {
    return switch (layer) {
      case SUBSTAGES -> "Sub-stages";
      case CYCLES -> "Cycles";
      case NREM -> "NREM periods";
      case STAGES -> "Sleep stages";
      case EVENTS -> "Events";
      case CUSTOM -> "Custom sub-stages";
    };
  }
}
