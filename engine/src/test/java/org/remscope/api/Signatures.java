package org.remscope.api;

import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.remscope.base.internal.Internal;

/** What another program can use of the compiled classes, one line for each fact. */
final class Signatures {
  static final String ABSTRACT = " [abstract]";

  private final SortedSet<String> lines = new TreeSet<>();

  private Signatures() {}

  /** The sources only say which classes are the engine's, as the jar holds others too. */
  static SortedSet<String> ofClassesIn(Path sources) throws IOException, ClassNotFoundException {
    Signatures found = new Signatures();
    try (Stream<Path> files = Files.walk(sources)) {
      for (Path file : files.map(sources::relativize).toList()) {
        String name = file.toString().replaceAll("[/\\\\]", ".");
        if (name.endsWith(".java") && !name.endsWith("-info.java")) {
          String type = name.substring(0, name.lastIndexOf('.'));
          found.addType(Class.forName(type, false, Signatures.class.getClassLoader()));
        }
      }
    }
    return found.lines;
  }

  private void addType(Class<?> type) {
    if (!isVisible(type.getModifiers())) {
      return;
    }
    String kind = type.isInterface() ? "interface" : type.isEnum() ? "enum" : "class";
    add(type, kind + list("<", type.getTypeParameters(), ">"));
    // Record is left out because lowering to Java 8 replaces it.
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .map(Type::getTypeName)
        .filter(name -> !name.matches("java\\.lang\\.(Object|Record|Enum<.*)|.*J_L_Record"))
        .forEach(name -> add(type, "is a " + name));
    Stream.<Member[]>of(
            type.getDeclaredConstructors(),
            type.getDeclaredMethods(),
            type.getMethods(),
            type.getDeclaredFields(),
            type.getFields())
        .flatMap(Arrays::stream)
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
        .filter(member -> !((AnnotatedElement) member).isAnnotationPresent(Internal.class))
        .filter(
            member ->
                member.getDeclaringClass().getName().matches("org\\.remscope\\.(?!bundled).*"))
        .map(Signatures::describe)
        .filter(
            text ->
                !List.of("equals(Object): boolean", "hashCode(): int", "toString(): String")
                    .contains(shorten(text)))
        .forEach(text -> add(type, text));
    Stream.of(type.getDeclaredClasses()).forEach(this::addType);
  }

  private static String describe(Member member) {
    String marks =
        (Modifier.isStatic(member.getModifiers()) ? " [static]" : "")
            + (Modifier.isProtected(member.getModifiers()) ? " [protected]" : "")
            + (Modifier.isAbstract(member.getModifiers()) ? ABSTRACT : "");
    if (member instanceof Field field) {
      return field.getName() + ": " + field.getGenericType().getTypeName() + marks;
    }
    Executable code = (Executable) member;
    return (code instanceof Constructor<?> ? "new" : code.getName())
        + "("
        + list("", code.getGenericParameterTypes(), code.isVarArgs() ? "..." : "")
        + (code instanceof Method method
            ? "): " + method.getGenericReturnType().getTypeName()
            : ")")
        + list(" throws ", code.getGenericExceptionTypes(), "")
        + marks;
  }

  private void add(Class<?> type, String fact) {
    String line = type.getName() + " " + fact;
    if (!line.contains(".internal.")) {
      lines.add(shorten(line));
    }
  }

  private static String shorten(String text) {
    return text.replaceAll("org\\.remscope\\.|java\\.(lang|util)\\.(?=[A-Z])", "");
  }

  private static String list(String before, Type[] types, String after) {
    return types.length == 0
        ? ""
        : Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", ", before, after));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
