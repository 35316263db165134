import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Turns the README and docs/ into the zip's web pages. Arguments: the checkout, and a folder. */
final class ManualPages {
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());
  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>%s</title>
      <link rel="stylesheet" href="manual.css">
      <nav><a href="index.html#manual">REMscope manual</a> <a href="installing.html">Installing</a>
      <a href="getting-started.html">Getting started</a></nav>
      %s</html>
      """;

  private ManualPages() {}

  public static void main(String[] arguments) throws IOException {
    Path checkout = Path.of(arguments[0]);
    Path manual = Files.createDirectories(Path.of(arguments[1]));
    for (Path stale : list(manual)) {
      Files.delete(stale);
    }
    write(checkout.resolve("README.md"), manual.resolve("index.html"));
    for (Path page : list(checkout.resolve("docs"))) {
      String name = page.getFileName().toString();
      if (name.endsWith(".md")) {
        write(page, manual.resolve(inZip(name)));
      }
    }
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  private static void write(Path source, Path target) throws IOException {
    String markdown = Files.readString(source);
    String title = markdown.lines().findFirst().orElseThrow().replace("# ", "");
    String body =
        HtmlRenderer.builder()
            .extensions(EXTENSIONS)
            .attributeProviderFactory(
                context ->
                    (node, tag, attributes) -> {
                      attributes.computeIfPresent("href", (key, link) -> inZip(link));
                      attributes.computeIfPresent("src", (key, link) -> inZip(link));
                    })
            .build()
            .render(Parser.builder().extensions(EXTENSIONS).build().parse(markdown));
    Files.writeString(target, PAGE.formatted(title, body));
  }

  /** Where a link of the checkout leads from the manual's folder, as zip.xml lays the files out. */
  private static String inZip(String link) {
    if (link.contains(":")) {
      return link;
    }
    return link.replaceFirst("^docs/", "")
        .replaceFirst("^\\.\\./README\\.md", "index.md")
        .replaceFirst("^(\\.\\./)?LICENSE$", "../LICENSE.txt")
        .replaceFirst("^CITATION", "../CITATION")
        .replaceFirst("^(\\.\\./)?resources/(snakemake/)?", "../")
        .replaceFirst("\\.md(?=#|$)", ".html");
  }
}
