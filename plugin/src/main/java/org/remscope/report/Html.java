package org.remscope.report;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.remscope.base.AtomicFile;
import org.remscope.base.Table;

/**
 * A page that needs no other file. Every method takes plain text and escapes it; only this class
 * writes markup.
 */
final class Html {
  private static final String STYLE =
      """
      body{font:15px/1.5 system-ui,"Segoe UI",Helvetica,Arial,sans-serif;color:#222;background:#fff;
        max-width:1000px;margin:0 auto;padding:24px 20px 60px}
      h1{font-size:28px;line-height:1.2;margin:0 0 4px}
      h2{font-size:20px;margin:36px 0 10px;padding-bottom:4px;border-bottom:1px solid #ddd}
      h3{font-size:16px;margin:22px 0 6px}
      h1,p,li,td,th{overflow-wrap:break-word} p,ul{margin:8px 0} ul{padding-left:22px}
      a{color:#0072b2} nav a{margin-right:16px;white-space:nowrap} nav{margin-top:10px}
      .note,figcaption{color:#5f6368;font-size:13.5px}
      .tiles{display:flex;flex-wrap:wrap;gap:10px;margin:18px 0}
      .tiles div{flex:1 1 auto;max-width:200px;background:#f4f6f8;border-radius:6px;padding:10px 14px;font-size:13.5px}
      .tiles b{display:block;font-size:22px;white-space:nowrap}
      .alert{background:#fff6e5;border-left:4px solid #e69f00;padding:8px 14px 8px 32px}
      figure{margin:16px 0} img{width:100%;height:auto}
      .scroll{overflow-x:auto;margin:12px 0}
      table{border-collapse:collapse;font-size:13.5px;font-variant-numeric:tabular-nums}
      th,td{padding:4px 9px;text-align:right;border-bottom:1px solid #e6e6e6;vertical-align:top}
      th{vertical-align:bottom;border-bottom:1.5px solid #888;line-height:1.25}
      td{white-space:nowrap} .t{text-align:left}
      td.t{white-space:pre} td.long{white-space:pre-line;overflow-wrap:anywhere;min-width:16em}
      summary{cursor:pointer;color:#0072b2;margin:8px 0}
      @page{margin:15mm}
      @media print{body{font-size:10.5pt;padding:0;max-width:none} nav{display:none}
        h2,h3,summary{break-after:avoid} figure,tr,.tiles{break-inside:avoid} a{color:inherit}
        table{font-size:8pt} th,td{padding:2px 5px} .scroll{overflow:visible} td.long{min-width:9em}
        .note,figcaption{font-size:9pt} .tiles div{flex-basis:0;border:1px solid #ddd}
        .tiles div{padding:6px 8px;font-size:8.5pt} .tiles b{font-size:12pt}
        details::details-content{content-visibility:visible}}
      """;

  /** Text of this length may be broken anywhere, so that a long name cannot widen the page. */
  private static final int LONG_CELL = 24;

  /** A headline number. */
  record Tile(String value, String label) {}

  private final String title;
  private final String subtitle;
  private final List<String> sections = new ArrayList<>();

  /** In pieces, as one growing buffer would need several times the room of the images. */
  private final List<AtomicFile.Content> body = new ArrayList<>();

  Html(String title, String subtitle) {
    this.title = title;
    this.subtitle = subtitle;
  }

  void section(String heading) {
    sections.add(heading);
    add("<h2 id=\"" + anchor(heading) + "\">" + escape(heading) + "</h2>");
  }

  void subheading(String heading) {
    add("<h3>" + escape(heading) + "</h3>");
  }

  void paragraph(String text) {
    add("<p>" + escape(text) + "</p>");
  }

  /** Small print that explains a table. */
  void note(String text) {
    add("<p class=\"note\">" + escape(text) + "</p>");
  }

  void list(List<String> items) {
    addList("<ul>", items);
  }

  /** A list that stands out. */
  void alert(List<String> items) {
    addList("<ul class=\"alert\">", items);
  }

  void tiles(List<Tile> tiles) {
    StringBuilder html = new StringBuilder("<div class=\"tiles\">");
    for (Tile tile : tiles) {
      html.append("<div><b>").append(escape(tile.value())).append("</b>");
      html.append(escape(tile.label())).append("</div>");
    }
    add(html + "</div>");
  }

  void image(byte[] png, String description, String caption) {
    add(bytes("<figure><img alt=\"" + escape(description) + "\" src=\"data:image/png;base64,"));
    add(Base64.getEncoder().encode(png));
    add(
        "\">"
            + (caption.isEmpty() ? "" : "<figcaption>" + escape(caption) + "</figcaption>")
            + "</figure>");
  }

  /** A place here that another thread may fill, until the page is written. */
  Html gap() {
    Html gap = new Html("", "");
    body.add(gap::writeBody);
    return gap;
  }

  /** What the content adds is hidden until the reader clicks on the summary. */
  void folded(String summary, Runnable content) {
    add("<details><summary>" + escape(summary) + "</summary>");
    content.run();
    add("</details>");
  }

  void table(Table table) {
    table(table, "", row -> Optional.empty());
  }

  /** A table in which the cells of one column link to files, by paths relative to the page. */
  void table(Table table, String linkColumn, IntFunction<Optional<String>> pathOfRow) {
    StringBuilder html = new StringBuilder("<div class=\"scroll\"><table><thead><tr>");
    for (Table.Column column : table.columns()) {
      html.append(column.type() == Table.Type.TEXT ? "<th class=\"t\">" : "<th>");
      // The word joiner keeps a narrow heading from breaking at its hyphen.
      html.append(escape(column.name()).replace("-", "-&#8288;")).append("</th>");
    }
    html.append("</tr></thead><tbody>\n");
    for (int row = 0; row < table.rows().size(); row++) {
      html.append("<tr>");
      for (int i = 0; i < table.columns().size(); i++) {
        Table.Column column = table.columns().get(i);
        Optional<String> link =
            column.name().equals(linkColumn) ? pathOfRow.apply(row) : Optional.empty();
        html.append(cell(table.rows().get(row).get(i).text(), column.type(), link));
      }
      html.append("</tr>\n");
    }
    add(html + "</tbody></table></div>");
  }

  void writeTo(OutputStream out) throws IOException {
    String links =
        sections.stream()
            .map(heading -> "<a href=\"#" + anchor(heading) + "\">" + escape(heading) + "</a>")
            .collect(Collectors.joining(" "));
    out.write(
        bytes(
            "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                + ("<title>" + escape(title) + " · REMscope</title>\n")
                + ("<style>\n" + STYLE + "</style></head><body>\n")
                + ("<h1>" + escape(title) + "</h1>\n")
                + ("<p class=\"note\">" + escape(subtitle) + "</p>\n")
                + ("<nav>" + links + "</nav>\n")));
    writeBody(out);
    out.write(bytes("</body></html>\n"));
  }

  static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      switch (character) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '"' -> escaped.append("&quot;");
        default ->
            escaped.append(
                character != '\n' && Character.isISOControl(character) ? ' ' : character);
      }
    }
    return escaped.toString();
  }

  private static String cell(String text, Table.Type type, Optional<String> link) {
    if (type != Table.Type.TEXT) {
      return "<td>" + (text.isEmpty() ? "–" : escape(text)) + "</td>";
    }
    String content =
        link.map(path -> "<a href=\"" + url(path) + "\">" + escape(text) + "</a>")
            .orElse(escape(text));
    return (text.length() > LONG_CELL ? "<td class=\"t long\">" : "<td class=\"t\">")
        + content
        + "</td>";
  }

  /** Encoded, so that a colon, a # or a ? in a folder's name stays part of the name. */
  private static String url(String relativePath) {
    return "./"
        + URLEncoder.encode(relativePath, StandardCharsets.UTF_8)
            .replace("+", "%20")
            .replace("%2F", "/");
  }

  private static String anchor(String heading) {
    return escape(heading.toLowerCase(Locale.ROOT).replace(' ', '-'));
  }

  private void addList(String opening, List<String> items) {
    if (!items.isEmpty()) {
      add(
          items.stream()
              .map(item -> "<li>" + escape(item) + "</li>")
              .collect(Collectors.joining("\n", opening, "</ul>")));
    }
  }

  private void add(String markup) {
    add(bytes(markup + "\n"));
  }

  private void add(byte[] piece) {
    body.add(out -> out.write(piece));
  }

  private void writeBody(OutputStream out) throws IOException {
    for (AtomicFile.Content piece : body) {
      piece.writeTo(out);
    }
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
