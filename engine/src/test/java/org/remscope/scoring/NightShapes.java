package org.remscope.scoring;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes nights, as one letter an epoch, and writes them as other programs do. */
final class NightShapes {
  static final String STAGES = "W123R";
  static final LocalDateTime START = LocalDateTime.parse("2021-10-30T22:30:00");

  private NightShapes() {}

  /** One epoch or one run of a stage, in seconds. */
  interface Row {
    String text(String label, int start, int end);
  }

  /** Cycles with ever less N3 and ever more REM, and with awakenings. */
  static String night(Random random) {
    StringBuilder night = new StringBuilder("W".repeat(5 + random.nextInt(60)));
    int cycles = 4 + random.nextInt(2);
    for (int cycle = 0; cycle < cycles; cycle++) {
      night.append("1".repeat(1 + random.nextInt(8)));
      for (int part = 3 + random.nextInt(4); part > 0; part--) {
        night.append("2".repeat(5 + random.nextInt(25)));
        if (random.nextInt(cycles) >= cycle) {
          night.append("3".repeat(1 + random.nextInt(50 / (cycle + 1))));
        } else {
          night.append("W".repeat(random.nextInt(4))).append("1".repeat(1 + random.nextInt(4)));
        }
      }
      night.append("2".repeat(3 + random.nextInt(15)));
      night.append("R".repeat(5 + 8 * cycle + random.nextInt(20)));
      night.append("W".repeat(random.nextInt(8)));
    }
    return night.toString();
  }

  /** Every way to give the five stages the digits. */
  static List<String> orders(String digits) {
    List<String> orders = new ArrayList<>(digits.isEmpty() ? List.of("") : List.of());
    for (char digit : digits.toCharArray()) {
      orders(digits.replace("" + digit, "")).forEach(rest -> orders.add(digit + rest));
    }
    return orders;
  }

  static String coded(String night, String digits) {
    return epochs(night, String.join(" ", digits.split("")), "\n", (label, start, end) -> label);
  }

  static String epochs(String night, String labels, String between, Row row) {
    return rows(night, labels, between, row, false);
  }

  static String runs(String night, String labels, String between, Row row) {
    return rows(night, labels, between, row, true);
  }

  private static String rows(String night, String labels, String between, Row row, boolean runs) {
    StringJoiner text = new StringJoiner(between);
    String[] names = labels.split(" ");
    int first = 0;
    for (int next = 1; next <= night.length(); next++) {
      if (!runs || next == night.length() || night.charAt(next) != night.charAt(first)) {
        text.add(row.text(names[STAGES.indexOf(night.charAt(first))], 30 * first, 30 * next));
        first = next;
      }
    }
    return text.toString();
  }

  static String iso(int seconds) {
    return START.plusSeconds(seconds).format(DateTimeFormatter.ISO_LOCAL_DATE_TIME);
  }

  static String alice(String person, String machine) {
    Row row = (label, start, end) -> "<Stage Type='" + label + "' Start='" + start + "'/>";
    String labels = "Wake NonREM1 NonREM2 NonREM3 REM";
    return "<PatientStudy><Sessions><Session><Duration>"
        + 30 * machine.length()
        + "</Duration><Segments><Segment><Duration>60</Duration></Segment></Segments></Session></Sessions>"
        + "<Events><Event Type='Hypopnea' Start='5.5' Duration='14'/></Events>"
        + "<MachineStaging><NeuroAdultAASMStaging>"
        + runs(machine, labels, "", row)
        + "</NeuroAdultAASMStaging></MachineStaging><UserStaging><NeuroAdultAASMStaging>"
        + runs(person, labels, "", row)
        + "</NeuroAdultAASMStaging></UserStaging></PatientStudy>";
  }

  static String rater(String name, String night) {
    return "<rater name='"
        + name
        + "'><stages>"
        + epochs(
            night,
            "Wake NREM1 NREM2 NREM3 REM",
            "",
            (label, start, end) ->
                "<epoch><epoch_start>"
                    + start
                    + "</epoch_start><epoch_end>"
                    + end
                    + "</epoch_end><stage>"
                    + label
                    + "</stage></epoch>")
        + "</stages></rater>";
  }

  /** The night in each layout of XML and JSON, by name. */
  static Map<String, String> layouts(String night) {
    String words = "Wake N1 N2 N3 REM";
    String list = epochs(night, words, ",", (label, start, end) -> "'" + label + "'");
    Row object =
        (label, start, end) ->
            "{'start':" + start + ",'end':" + end + ",'stage':'" + label + "','digit':1}";
    String events =
        "{'key':'A','start':3.5,'end':9},".repeat(2000) + "{'key':'A','start':1,'end':2}";
    Map<String, String> layouts = new LinkedHashMap<>();
    layouts.put("Alice", alice(night, night.replace('1', '2')));
    layouts.put(
        "Wonambi", "<annotations><rater name='new'/>" + rater("A", night) + "</annotations>");
    layouts.put(
        "Luna",
        "<Annotations><StartTime>22.30.00</StartTime><Instances>"
            + runs(
                night,
                words,
                "",
                (label, start, end) ->
                    "<Instance class='"
                        + label
                        + "'><Name>1</Name><Start>"
                        + start
                        + "</Start><Duration>"
                        + (end - start)
                        + "</Duration></Instance>")
            + "</Instances></Annotations>");
    layouts.put(
        "RemLogic",
        "<EventExport><Events>"
            + epochs(
                night,
                "S0 S1 S2 S3 REM",
                "",
                (label, start, end) ->
                    "<Event><Type>SLEEP-"
                        + label
                        + "</Type><Location>C3</Location><StartTime>"
                        + iso(start)
                        + ".773124</StartTime><StopTime>"
                        + iso(end)
                        + ".773124</StopTime></Event>")
            + "</Events></EventExport>");
    layouts.put("ScoringHero", "[[" + epochs(night, words, ",", object) + "],[" + events + "]]");
    layouts.put("ScoringHero, no events", "[[" + epochs(night, words, ",", object) + "],[]]");
    layouts.put(
        "longer events",
        "{'events':[" + events + "],'night':[" + runs(night, words, ",", object) + "]}");
    layouts.put("nested", "{'result':{'hypnogram':[" + list + "]}}");
    layouts.put("legend", "{'stages':['Wake','N1','N2','N3','REM'],'values':[" + list + "]}");
    layouts.put(
        "pandas split",
        "{'columns':['stage','onset','end'],'index':["
            + runs(night, words, ",", (label, start, end) -> "0")
            + "],'data':["
            + runs(
                night,
                words,
                ",",
                (label, start, end) -> "['" + label + "'," + start + "," + end + "]")
            + "]}");
    layouts.replaceAll((name, text) -> text.replace('\'', '"'));
    return layouts;
  }

  /** A sheet whose times are ISO 8601 cells. */
  static String sheet(String night) {
    return row(text("Time"), text("Stage"))
        + epochs(
            night,
            "W N1 N2 N3 R",
            "",
            (label, start, end) -> row("<c t='d'><v>" + iso(start) + "</v></c>", text(label)));
  }

  static String summary() {
    return row(text("Stage"), text("Minutes"))
        + epochs(
            STAGES,
            "W N1 N2 N3 R",
            "",
            (label, start, end) ->
                row(text(label), "<c><v>" + (20 + start * 7 % 100) + "</v></c>"));
  }

  private static String row(String first, String second) {
    return "<row>" + first + second + "</row>";
  }

  private static String text(String text) {
    return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
  }

  /** In Excel's strict format, with sheets named Part 1, Part 2 and so on. */
  static byte[] workbook(String... sheets) {
    String names = "http://purl.oclc.org/ooxml/officeDocument/relationships";
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder listed = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int i = 1; i <= sheets.length; i++) {
      listed.append("<sheet name='Part #' sheetId='#' r:id='rId#'/>".replace("#", "" + i));
      links.append(
          ("<Relationship Id='rId#' Type='"
                  + names
                  + "/worksheet' Target='worksheets/sheet#.xml'/>")
              .replace("#", "" + i));
      parts.put(
          "xl/worksheets/sheet" + i + ".xml",
          "<worksheet><sheetData>" + sheets[i - 1] + "</sheetData></worksheet>");
    }
    String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/workbook.xml' ContentType='"
            + type
            + "sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='"
            + type
            + "styles+xml'/></Types>");
    parts.put("xl/styles.xml", "<styleSheet><cellXfs><xf numFmtId='0'/></cellXfs></styleSheet>");
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='" + names + "'><sheets>" + listed + "</sheets></workbook>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
