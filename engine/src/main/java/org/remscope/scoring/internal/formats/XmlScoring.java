package org.remscope.scoring.internal.formats;

import static org.remscope.scoring.internal.ScoringFileOptions.COLUMN;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.remscope.base.InputException;
import org.remscope.base.Phrases;
import org.remscope.base.TextEncoding;
import org.remscope.internal.text.Decimals;
import org.remscope.internal.text.Words;
import org.remscope.recording.Annotation;
import org.remscope.scoring.internal.NoStagesException;
import org.remscope.scoring.internal.Reading;
import org.remscope.scoring.internal.ScoringLimits;
import org.remscope.scoring.internal.codes.Codes;
import org.remscope.scoring.internal.codes.Convention;
import org.remscope.scoring.internal.codes.Label;
import org.remscope.scoring.internal.table.Grid;
import org.remscope.scoring.internal.table.Heading;
import org.remscope.scoring.internal.table.PageChoice;
import org.remscope.scoring.internal.table.TableReader;
import org.remscope.scoring.internal.time.ClockTime;
import org.remscope.scoring.internal.time.Entry;
import org.remscope.scoring.internal.time.Epochs;
import org.remscope.scoring.internal.time.Lights;
import org.remscope.scoring.internal.time.StageList;
import org.remscope.scoring.internal.time.TimeOrigin;
import org.remscope.scoring.internal.time.TimedStages;

/**
 * The XML of NSRR, Compumedics Profusion, Wonambi, Luna, RemLogic and Philips Alice. No DTD or
 * outside entity is ever loaded.
 */
final class XmlScoring {
  private static final int LONGEST_TEXT = 200;
  private static final int DEEPEST = 100;
  private static final List<String> RECORDS = Words.list("scoredevent epoch event instance");
  private static final String ALICE = "Philips Alice";
  private static final String MACHINE = "MachineStaging ";

  private final Codes codes;
  private final Codes profusionCodes;
  private final Reading reading;
  private final List<Label> list = new ArrayList<>();
  private final Map<String, List<Entry>> scorers = new LinkedHashMap<>();
  private final Deque<String> parents = new ArrayDeque<>();
  private final Grid events;

  /** Wonambi's and Alice's events, which stand apart from the stages, by scorer. */
  private final Map<String, List<Annotation>> marked = new LinkedHashMap<>();

  private String scorer = "";
  private String eventType = "";
  private List<Entry> entries = new ArrayList<>();
  private int count;
  private int listPlaces;
  private boolean inList;
  private double sessionSeconds = Double.NaN;
  private OptionalDouble epochSeconds = OptionalDouble.empty();
  private TimeOrigin axis = TimeOrigin.SECONDS;
  private String program = "NSRR";
  private String label = "";
  private String type = "";
  private String start = "";
  private String duration = "";
  private String end = "";

  private XmlScoring(Codes codes, Reading reading) {
    this.codes = codes;
    this.profusionCodes = codes.orElse(Convention.REM5, "as Profusion writes them");
    this.reading = reading;
    this.events = new Grid(reading.file());
    events.add(0, List.of("Event", "Start time", "End time"));
    scorers.put("", entries);
  }

  static Epochs read(Codes codes, Reading reading) throws IOException {
    XmlScoring xml = new XmlScoring(codes, reading);
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try (Reader text = TextEncoding.open(reading.file())) {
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
          reading.file()
              + ": is not well-formed XML, is cut short, or needs a DTD or entity, which REMscope never loads. Export it again.",
          e);
    }
    return xml.epochs();
  }

  private void parse(XMLStreamReader reader) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    while (reader.hasNext()) {
      int event = reader.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        if (parents.size() == DEEPEST) {
          throw new XMLStreamException("Elements are nested too deeply");
        }
        text.setLength(0);
        String element = reader.getLocalName().toLowerCase(Locale.ROOT);
        opened(element, reader);
        parents.push(element);
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        closed(parents.pop(), Words.trim(text.toString()));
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

  private void opened(String element, XMLStreamReader reader) {
    String parent = parents.isEmpty() ? "" : parents.peek();
    boolean isAlice = element.equals("stage") && parent.endsWith("staging");
    if (isAlice || RECORDS.contains(element)) {
      label = attribute(reader, isAlice ? "type" : "class");
      type = "";
      start = isAlice ? attribute(reader, "start") : "";
      duration = "";
      end = "";
    }
    if (isAlice) {
      program = ALICE;
      type = "stage";
      addEntry();
    } else if (element.equals("event")) {
      mark(
          "",
          attribute(reader, "type"),
          Decimals.ofCell(attribute(reader, "start")),
          Decimals.ofCell(attribute(reader, "duration")));
    } else if (element.equals("event_type")) {
      eventType = attribute(reader, "type");
    } else if (element.equals("rater")) {
      scorer(attribute(reader, "name"));
    } else if (parent.equals("userstaging") || parent.equals("machinestaging")) {
      scorer((parent.equals("userstaging") ? "UserStaging " : MACHINE) + reader.getLocalName());
    }
    // Profusion's list is one run of bare elements. Any other may place its stages in time.
    boolean isListed = element.equals("sleepstage");
    listPlaces += isListed && (!inList || isPlaced(reader)) ? 1 : 0;
    inList = isListed;
  }

  private static boolean isPlaced(XMLStreamReader reader) {
    return IntStream.range(0, reader.getAttributeCount())
        .anyMatch(i -> Heading.of(reader.getAttributeLocalName(i)).isKnown());
  }

  private void mark(String by, String text, double onset, double seconds) {
    if (!Double.isNaN(onset)) {
      count++;
      marked
          .computeIfAbsent(by, key -> new ArrayList<>())
          .add(new Annotation(onset, seconds > 0 ? seconds : 0, text));
    }
  }

  private void scorer(String name) {
    scorer = name;
    entries = scorers.computeIfAbsent(name, key -> new ArrayList<>());
  }

  private static String attribute(XMLStreamReader reader, String name) {
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      if (reader.getAttributeLocalName(i).equalsIgnoreCase(name)) {
        return Words.trim(reader.getAttributeValue(i));
      }
    }
    return "";
  }

  private void closed(String element, String text) {
    switch (element) {
      case "epochlength" -> {
        double seconds = Decimals.ofCell(text);
        if (!text.isEmpty() && !(seconds >= 1 && seconds <= 3600)) {
          throw reading.refuse(
              "its epoch length %s is no possible number of seconds. Correct it.",
              Phrases.quoted(text));
        }
        epochSeconds = text.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(seconds);
      }
      case "sleepstage" -> list.add(profusionCodes.label(text));
      case "eventconcept", "stage" -> label = text;
      // Luna's class is the label, unless it only says that its instances are stages.
      case "name" ->
          label = isIn("instance") && !Words.key(label).matches("(sleep)?stages?") ? label : text;
      case "type" -> label = isIn("event") ? text : label;
      case "stoptime" -> end = isIn("event") ? text : end;
      case "starttime" -> start = isIn("event") ? text : start;
      case "event" -> {
        if (ClockTime.parse(start).isPresent()) {
          events.add(events.size(), List.of(label, start, end));
        }
      }
      case "instance" -> {
        program = "Luna";
        addEntry();
      }
      case "eventtype" -> type = Words.key(text);
      case "start", "epoch_start", "event_start" -> start = text;
      case "event_end" ->
          mark(
              scorer,
              eventType,
              Decimals.ofCell(start),
              Decimals.ofCell(text) - Decimals.ofCell(start));
      case "duration" -> {
        duration = text;
        if (isIn("session")) {
          if (!Double.isNaN(sessionSeconds)) {
            throw reading.refuse(
                "holds several sessions, and it is unclear where each one's stages lie. Export the stages as text or EDF+.");
          }
          sessionSeconds = Decimals.ofCell(text);
        }
      }
      case "epoch_end" -> {
        end = text;
        program = "Wonambi";
      }
      case "clocktime", "start_time", "recordingstart" ->
          ClockTime.parse(text)
              .ifPresent(time -> axis = TimeOrigin.from(TimeOrigin.Kind.SECONDS, time));
      case "scoredevent", "epoch" -> addEntry();
      default -> {}
    }
    if (list.size() + count + scorers.size() > ScoringLimits.MOST_SECONDS) {
      throw ScoringLimits.tooLong(reading.file());
    }
  }

  private boolean isIn(String element) {
    return element.equals(parents.peek());
  }

  private void addEntry() {
    count++;
    Label meaning = codes.label(label);
    boolean saysStage = type.contains("stag");
    if (saysStage && meaning.kind() == Label.Kind.OTHER) {
      meaning = meaning.as(Label.Kind.UNKNOWN_STAGE);
    } else if (!saysStage && !type.isEmpty() && !meaning.isLights()) {
      meaning = meaning.as(Label.Kind.OTHER);
    }
    double onset = Decimals.ofCell(start);
    double seconds =
        end.isEmpty()
            ? Decimals.ofCell(duration.isEmpty() ? "0" : duration)
            : Decimals.ofCell(end) - onset;
    if (!Double.isNaN(onset) && seconds >= 0) {
      entries.add(new Entry(onset, seconds, meaning));
    } else if (meaning.isScored()) {
      throw reading.refuse(
          "the stage %s that starts at %s has no possible start or duration. Correct it.",
          Phrases.quoted(label), Phrases.quoted(start));
    }
  }

  private Epochs epochs() {
    if (list.isEmpty() && events.size() > 1) {
      return TableReader.read(events, "RemLogic XML", codes, reading);
    }
    if (listPlaces > 1 || list.size() + count == 0) {
      throw new NoStagesException(
          "has no sleep stages in an XML layout that REMscope knows: NSRR, Profusion, Wonambi, Luna, RemLogic or Alice. Export the stages as text, CSV or EDF+.");
    }
    if (list.isEmpty()) {
      reading.choose("Format: %s XML.", program);
      List<Entry> chosen = program.equals(ALICE) ? untilNext(chosenScorer()) : chosenScorer();
      marked.keySet().removeIf(name -> !name.isEmpty() && !name.equals(scorer));
      return TimedStages.read(chosen, axis, epochSeconds, codes, reading)
          .plus(marked.values().stream().flatMap(List::stream).toList());
    }
    reading.choose("Format: Compumedics Profusion XML.");
    Lights lights = Lights.of(entries);
    Epochs epochs = new StageList(profusionCodes, reading).read(list, epochSeconds);
    return new Epochs(
        epochs.stages(),
        epochs.epochSeconds(),
        epochs.lengthAssumed(),
        0,
        TimeOrigin.LIST,
        lights,
        entries.stream().map(Entry::asEvent).toList());
  }

  /** A person's scoring comes before the machine's, and one that was never begun does not count. */
  private List<Entry> chosenScorer() {
    List<String> names = new ArrayList<>(scorers.keySet());
    names.removeIf(
        name -> scorers.get(name).stream().map(Entry::label).noneMatch(Label::mayBeScored));
    if (names.isEmpty() || names.get(0).isEmpty()) {
      return scorers.get("");
    }
    List<String> people = names.stream().filter(name -> !name.startsWith(MACHINE)).toList();
    List<String> rivals = people.isEmpty() ? names : people;
    String name = rivals.get(0);
    if (reading.options().column().isPresent()) {
      name =
          names.get(
              PageChoice.indexOf(
                  reading.options().column().get(), names, "scorer", COLUMN, reading));
    } else if (rivals.stream().map(scorers::get).distinct().count() > 1) {
      throw reading.refuse(
          "holds scorings that differ: %s. Choose one with %s, by its name or its number from 1.",
          Reading.quoteAll(names), COLUMN);
    } else if (people.isEmpty()) {
      reading.warn("no person has scored it, so the machine's stages were read.");
    }
    reading.choose("Scorer: %s.", Phrases.quoted(name));
    scorer(name);
    return entries;
  }

  /** Alice lists the changes, and its last stage lasts to the end of the session. */
  private List<Entry> untilNext(List<Entry> changes) {
    List<Entry> lasting = new ArrayList<>();
    for (int i = 0; i < changes.size(); i++) {
      double next = i + 1 < changes.size() ? changes.get(i + 1).onset() : sessionSeconds;
      double seconds = next - changes.get(i).onset();
      lasting.add(changes.get(i).lasting(seconds > 0 ? seconds : 0));
    }
    if (Double.isNaN(sessionSeconds)) {
      reading.warn("it does not say how long the session lasts, so its last stage got one epoch.");
    }
    return lasting;
  }
}
