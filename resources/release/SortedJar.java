import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Gives a jar's entries one order and one time, since lowering it writes them as its threads end.
 * Arguments: the jar, and the time.
 */
final class SortedJar {
  private static final Comparator<ZipEntry> MANIFEST_FIRST =
      Comparator.comparing((ZipEntry entry) -> !entry.getName().equals(JarFile.MANIFEST_NAME))
          .thenComparing(ZipEntry::getName);

  private SortedJar() {}

  public static void main(String[] arguments) throws IOException {
    ByteArrayOutputStream sorted = new ByteArrayOutputStream();
    try (ZipFile jar = new ZipFile(arguments[0]);
        ZipOutputStream out = new ZipOutputStream(sorted)) {
      for (ZipEntry entry : jar.stream().sorted(MANIFEST_FIRST).toList()) {
        ZipEntry copy = new ZipEntry(entry.getName());
        copy.setTimeLocal(OffsetDateTime.parse(arguments[1]).toLocalDateTime());
        out.putNextEntry(copy);
        jar.getInputStream(entry).transferTo(out);
      }
    }
    Files.write(Path.of(arguments[0]), sorted.toByteArray());
  }
}
