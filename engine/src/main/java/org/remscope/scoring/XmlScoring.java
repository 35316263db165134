package org.remscope.scoring;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.remscope.base.InputException;
import org.remscope.base.Phrases;
import org.remscope.base.TextEncoding;

/** The XML of NSRR, Compumedics Profusion and Wonambi. No DTD or outside entity is ever loaded. */
final class XmlScoring {
  private static final int LONGEST_TEXT = 200;
  private static final int DEEPEST = 100;

  private final Codes codes;
  private final Codes profusionCodes;
  private final Notes notes;
  private final List<Label> list = new ArrayList<>();
  private final List<Entry> entries = new ArrayList<>();
  private OptionalDouble epochSeconds = OptionalDouble.empty();
  private TimeAxis axis = TimeAxis.SECONDS;
  private String program = "NSRR";
  private String label = "";
  private String type = "";
  private String start = "";
  private String duration = "";
  private String end = "";

  private XmlScoring(Codes codes, Notes notes) {
    this.codes = codes;
    this.profusionCodes = codes.orElse(Convention.REM5, "as Profusion writes them");
    this.notes = notes;
  }

  static Epochs read(Codes codes, ScoringOptions options, Notes notes) throws IOException {
    XmlScoring xml = new XmlScoring(codes, notes);
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try (Reader text = TextEncoding.open(notes.file())) {
      do {
        text.mark(1);
      } while (Character.isWhitespace(text.read()));
      text.reset();
      xml.parse(factory.createXMLStreamReader(text));
    } catch (InputException e) {
      throw e;
    } catch (XMLStreamException | RuntimeException e) {
      // The parser reads lazily, and then reports faults unchecked.
      throw new InputException(
          notes.file()
              + ": is not well-formed XML, is cut short, or needs a DTD or entity, which REMscope never loads. Export it again.",
          e);
    }
    return xml.epochs(options);
  }

  private void parse(XMLStreamReader reader) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    int depth = 0;
    while (reader.hasNext()) {
      int event = reader.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        if (++depth > DEEPEST) {
          throw new XMLStreamException("Elements are nested too deeply");
        }
        text.setLength(0);
        opened(reader.getLocalName().toLowerCase(Locale.ROOT));
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
        closed(reader.getLocalName().toLowerCase(Locale.ROOT), Words.trim(text.toString()));
        text.setLength(0);
      } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
        throw new XMLStreamException("An entity is not defined");
      } else if ((event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)
          && text.length() < LONGEST_TEXT) {
        text.append(
            reader.getTextCharacters(),
            reader.getTextStart(),
            Math.min(LONGEST_TEXT, reader.getTextLength()));
      }
    }
  }

  private void opened(String element) {
    if (element.equals("scoredevent") || element.equals("epoch")) {
      label = "";
      type = "";
      start = "";
      duration = "";
      end = "";
    }
  }

  private void closed(String element, String text) {
    switch (element) {
      case "epochlength" -> {
        double seconds = Numerals.parse(text);
        if (!text.isEmpty() && !(seconds >= 1 && seconds <= 3600)) {
          throw notes.refuse(
              "its epoch length "
                  + Phrases.quoted(text)
                  + " is no possible number of seconds. Correct it.");
        }
        epochSeconds = text.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(seconds);
      }
      case "sleepstage" -> list.add(profusionCodes.label(text));
      case "eventconcept", "name", "stage" -> label = text;
      case "eventtype" -> type = Words.key(text);
      case "start", "epoch_start" -> start = text;
      case "duration" -> duration = text;
      case "epoch_end" -> {
        end = text;
        program = "Wonambi";
      }
      case "clocktime", "start_time" ->
          ClockTime.parse(text)
              .ifPresent(time -> axis = TimeAxis.from(TimeAxis.Kind.SECONDS, time));
      case "scoredevent", "epoch" -> addEntry();
      default -> {}
    }
    if (list.size() + entries.size() > Limits.MOST_SECONDS) {
      throw Limits.tooLong(notes.file());
    }
  }

  private void addEntry() {
    Label meaning = codes.label(label);
    boolean saysStage = type.contains("stag");
    if (saysStage && meaning.kind() == Label.Kind.OTHER) {
      meaning = meaning.as(Label.Kind.UNKNOWN_STAGE);
    } else if (!saysStage && !type.isEmpty() && !meaning.isLights()) {
      meaning = meaning.as(Label.Kind.OTHER);
    }
    double onset = Numerals.parse(start);
    double seconds =
        end.isEmpty()
            ? Numerals.parse(duration.isEmpty() ? "0" : duration)
            : Numerals.parse(end) - onset;
    if (!Double.isNaN(onset) && seconds >= 0) {
      entries.add(new Entry(onset, seconds, meaning));
    } else if (meaning.isScored()) {
      throw notes.refuse(
          "the stage "
              + Phrases.quoted(label)
              + " that starts at "
              + Phrases.quoted(start)
              + " has no possible start or duration. Correct it.");
    }
  }

  private Epochs epochs(ScoringOptions options) {
    if (list.isEmpty()) {
      notes.choose("Format: " + program + " XML.");
      return Timeline.read(entries, axis, epochSeconds, codes, options, notes);
    }
    notes.choose("Format: Compumedics Profusion XML.");
    Lights lights = Lights.NONE;
    for (Entry entry : entries) {
      lights = lights.with(entry.label(), entry.onset());
    }
    Epochs epochs = new StageList(profusionCodes, options, notes).read(list, epochSeconds);
    return new Epochs(
        epochs.stages(), epochs.epochSeconds(), epochs.lengthAssumed(), 0, TimeAxis.LIST, lights);
  }
}
