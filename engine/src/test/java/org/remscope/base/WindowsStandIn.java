package org.remscope.base;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessMode;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryStream;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.WatchService;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileAttributeView;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.nio.file.spi.FileSystemProvider;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.stream.StreamSupport;

/**
 * The real disk, as the JDK shows a OneDrive folder on Windows: everything is "other" and nothing
 * regular, and a file that another program has open cannot be moved, replaced or deleted.
 */
public final class WindowsStandIn extends FileSystemProvider {
  private final Set<Path> locked = new HashSet<>();
  private final FileSystem disk = new Disk();

  private interface Shown extends Path {
    Path real();
  }

  public Path show(Path real) {
    return (Path)
        Proxy.newProxyInstance(
            Shown.class.getClassLoader(),
            new Class<?>[] {Shown.class},
            (proxy, method, given) -> {
              Object[] arguments = given == null ? new Object[0] : given;
              for (int i = 0; i < arguments.length; i++) {
                arguments[i] = arguments[i] instanceof Path path ? real(path) : arguments[i];
              }
              Object result =
                  switch (method.getName()) {
                    case "real" -> real;
                    case "getFileSystem" -> disk;
                    default -> method.invoke(real, arguments);
                  };
              return result instanceof Path path && !method.getName().equals("real")
                  ? show(path)
                  : result;
            });
  }

  /** As Excel does; it lets go of the file that it had before. */
  public void open(Path file) {
    locked.clear();
    locked.add(real(file));
  }

  private static Path real(Path path) {
    return path instanceof Shown shown ? shown.real() : path;
  }

  private Path unlocked(Path path) throws IOException {
    if (locked.contains(real(path))) {
      throw new FileSystemException(path.toString(), null, "it is being used by another process");
    }
    return real(path);
  }

  @Override
  public <A extends BasicFileAttributes> A readAttributes(
      Path path, Class<A> type, LinkOption... options) throws IOException {
    A real = Files.readAttributes(real(path), type, options);
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) ->
                switch (method.getName()) {
                  case "isRegularFile" -> false;
                  case "isOther" -> true;
                  default -> method.invoke(real, arguments);
                }));
  }

  @Override
  public DirectoryStream<Path> newDirectoryStream(
      Path folder, DirectoryStream.Filter<? super Path> filter) throws IOException {
    return new DirectoryStream<>() {
      private final DirectoryStream<Path> real = Files.newDirectoryStream(real(folder), filter);

      @Override
      public Iterator<Path> iterator() {
        return StreamSupport.stream(real.spliterator(), false).map(path -> show(path)).iterator();
      }

      @Override
      public void close() throws IOException {
        real.close();
      }
    };
  }

  @Override
  public SeekableByteChannel newByteChannel(
      Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
      throws IOException {
    return Files.newByteChannel(real(path), options, attributes);
  }

  @Override
  public void createDirectory(Path folder, FileAttribute<?>... attributes) throws IOException {
    Files.createDirectory(real(folder), attributes);
  }

  @Override
  public void delete(Path path) throws IOException {
    Files.delete(unlocked(path));
  }

  @Override
  public void move(Path from, Path to, CopyOption... options) throws IOException {
    Files.move(unlocked(from), unlocked(to), options);
  }

  @Override
  public void copy(Path from, Path to, CopyOption... options) throws IOException {
    Files.copy(real(from), unlocked(to), options);
  }

  @Override
  public boolean isSameFile(Path one, Path other) throws IOException {
    return Files.isSameFile(real(one), real(other));
  }

  @Override
  public void checkAccess(Path path, AccessMode... modes) throws IOException {
    real(path).getFileSystem().provider().checkAccess(real(path), modes);
  }

  @Override
  public boolean isHidden(Path path) {
    return false;
  }

  @Override
  public String getScheme() {
    return "windows";
  }

  @Override
  public FileSystem newFileSystem(URI uri, Map<String, ?> settings) {
    throw new UnsupportedOperationException();
  }

  @Override
  public FileSystem getFileSystem(URI uri) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Path getPath(URI uri) {
    throw new UnsupportedOperationException();
  }

  @Override
  public FileStore getFileStore(Path path) {
    throw new UnsupportedOperationException();
  }

  @Override
  public <V extends FileAttributeView> V getFileAttributeView(
      Path path, Class<V> type, LinkOption... options) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Map<String, Object> readAttributes(Path path, String names, LinkOption... options) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void setAttribute(Path path, String name, Object value, LinkOption... options) {
    throw new UnsupportedOperationException();
  }

  private final class Disk extends FileSystem {
    @Override
    public FileSystemProvider provider() {
      return WindowsStandIn.this;
    }

    @Override
    public Set<String> supportedFileAttributeViews() {
      return Set.of("basic", "dos");
    }

    @Override
    public Path getPath(String first, String... more) {
      return show(Path.of(first, more));
    }

    @Override
    public String getSeparator() {
      return java.io.File.separator;
    }

    @Override
    public boolean isOpen() {
      return true;
    }

    @Override
    public boolean isReadOnly() {
      return false;
    }

    @Override
    public void close() {
      throw new UnsupportedOperationException();
    }

    @Override
    public Iterable<Path> getRootDirectories() {
      throw new UnsupportedOperationException();
    }

    @Override
    public Iterable<FileStore> getFileStores() {
      throw new UnsupportedOperationException();
    }

    @Override
    public PathMatcher getPathMatcher(String pattern) {
      throw new UnsupportedOperationException();
    }

    @Override
    public UserPrincipalLookupService getUserPrincipalLookupService() {
      throw new UnsupportedOperationException();
    }

    @Override
    public WatchService newWatchService() {
      throw new UnsupportedOperationException();
    }
  }
}
