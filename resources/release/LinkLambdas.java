import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/**
 * A step of the build. Java makes a class for each lambda when it first runs, and an analysis runs
 * hundreds, which is a good part of its time. This gives each class one companion for all of its
 * lambdas instead. The companion holds a lambda's number and what it captured, and calls back.
 */
public final class LinkLambdas extends ClassVisitor {
  private static final Type OBJECT = Type.getType(Object.class);
  private static final Type CAPTURED = Type.getType(Object[].class);
  private static final Method NEW = new Method("<init>", "(I[Ljava/lang/Object;)V");
  private static final int HIDDEN = Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;

  private final List<Lambda> lambdas = new ArrayList<>();
  private Type host;
  private Type companion;
  private boolean isInterface;

  /** One call of LambdaMetafactory.metafactory. */
  private record Lambda(int number, Method factory, Method erased, Handle body, Type actual) {}

  private LinkLambdas(ClassVisitor next) {
    super(Opcodes.ASM9, next);
  }

  /** Changes the jar in place, and keeps its dates, so that a build can be repeated exactly. */
  public static void main(String[] jar) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(Path.of(jar[0]));
        Stream<Path> files = Files.walk(zip.getPath("org/remscope"))) {
      for (Path file : files.sorted().toList()) {
        if (file.toString().matches("org/remscope/(?!bundled).*\\.class")) {
          link(file);
        }
      }
    }
  }

  private static void link(Path file) throws IOException {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    LinkLambdas linker = new LinkLambdas(writer);
    new ClassReader(Files.readAllBytes(file)).accept(linker, 0);
    if (!linker.lambdas.isEmpty()) {
      FileTime date = Files.getLastModifiedTime(file);
      Path companion = file.getFileSystem().getPath(linker.companion.getInternalName() + ".class");
      Files.setLastModifiedTime(Files.write(file, writer.toByteArray()), date);
      Files.setLastModifiedTime(Files.write(companion, linker.companion()), date);
    }
  }

  @Override
  public void visit(
      int version, int access, String name, String signature, String parent, String[] interfaces) {
    host = Type.getObjectType(name);
    companion = Type.getObjectType(name + "$$Lambdas");
    isInterface = (access & Opcodes.ACC_INTERFACE) != 0;
    super.visit(version, access, name, signature, parent, interfaces);
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] thrown) {
    return new MethodVisitor(api, super.visitMethod(access, name, descriptor, signature, thrown)) {
      @Override
      public void visitInvokeDynamicInsn(
          String method, String type, Handle maker, Object... given) {
        // What an interface gained would be public.
        if (isInterface || !maker.getName().equals("metafactory")) {
          super.visitInvokeDynamicInsn(method, type, maker, given);
          return;
        }
        Method factory = new Method("make" + lambdas.size(), type);
        lambdas.add(
            new Lambda(
                lambdas.size(),
                factory,
                new Method(method, given[0].toString()),
                (Handle) given[1],
                (Type) given[2]));
        visitMethodInsn(
            Opcodes.INVOKESTATIC, companion.getInternalName(), factory.getName(), type, false);
      }
    };
  }

  /** The bodies are called from the class itself, as they are private to it. */
  @Override
  public void visitEnd() {
    for (Method erased : erasedMethods()) {
      Method method = callback(erased);
      MethodVisitor plain =
          cv.visitMethod(HIDDEN, method.getName(), method.getDescriptor(), null, null);
      GeneratorAdapter code = new GeneratorAdapter(HIDDEN, method, plain);
      List<Lambda> own = lambdas.stream().filter(each -> each.erased().equals(erased)).toList();
      Label[] starts = Stream.generate(Label::new).limit(own.size()).toArray(Label[]::new);
      code.loadArg(0);
      code.visitLookupSwitchInsn(
          starts[0], own.stream().mapToInt(Lambda::number).toArray(), starts);
      for (int i = 0; i < starts.length; i++) {
        code.mark(starts[i]);
        plain.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
        call(own.get(i), code);
      }
      code.endMethod();
    }
    super.visitEnd();
  }

  private List<Method> erasedMethods() {
    return lambdas.stream().map(Lambda::erased).distinct().toList();
  }

  private static Method callback(Method erased) {
    return new Method(
        "lambdas$" + erased.getName(), "(I" + CAPTURED + erased.getDescriptor().substring(1));
  }

  private static void call(Lambda lambda, GeneratorAdapter code) {
    Handle body = lambda.body();
    Type owner = Type.getObjectType(body.getOwner());
    Type result = Type.getReturnType(body.getDesc());
    List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(body.getDesc())));
    if (body.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
      code.newInstance(owner);
      code.dup();
      result = owner;
    } else if (body.getTag() != Opcodes.H_INVOKESTATIC) {
      wanted.add(0, owner);
    }
    Type[] captured = lambda.factory().getArgumentTypes();
    for (int i = 0; i < captured.length; i++) {
      code.loadArg(1);
      code.push(i);
      code.arrayLoad(OBJECT);
      code.unbox(captured[i]);
    }
    for (int i = 0; i < wanted.size() - captured.length; i++) {
      code.loadArg(2 + i);
      Type actual = lambda.actual().getArgumentTypes()[i];
      convert(code, lambda.erased().getArgumentTypes()[i], actual);
      convert(code, actual, wanted.get(captured.length + i));
    }
    int opcode =
        switch (body.getTag()) {
          case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
          case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
          case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
          default -> Opcodes.INVOKESPECIAL;
        };
    code.visitMethodInsn(
        opcode, body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
    if (lambda.erased().getReturnType().getSort() != Type.VOID) {
      convert(code, result, lambda.erased().getReturnType());
    }
    code.returnValue();
  }

  private static void convert(GeneratorAdapter code, Type from, Type to) {
    boolean isPrimitive = from.getSort() < Type.ARRAY;
    if (isPrimitive && to.getSort() < Type.ARRAY) {
      code.cast(from, to);
    } else if (isPrimitive) {
      code.valueOf(from);
    } else if (!from.equals(to)) {
      code.unbox(to);
    }
  }

  private byte[] companion() {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    String[] interfaces =
        lambdas.stream()
            .map(each -> each.factory().getReturnType().getInternalName())
            .distinct()
            .toArray(String[]::new);
    writer.visit(
        Opcodes.V1_8,
        Opcodes.ACC_FINAL | Opcodes.ACC_SUPER | Opcodes.ACC_SYNTHETIC,
        companion.getInternalName(),
        null,
        OBJECT.getInternalName(),
        interfaces);
    writer.visitField(Opcodes.ACC_FINAL, "number", "I", null, null);
    writer.visitField(Opcodes.ACC_FINAL, "captured", CAPTURED.getDescriptor(), null, null);
    GeneratorAdapter code = new GeneratorAdapter(0, NEW, null, null, writer);
    code.loadThis();
    code.invokeConstructor(OBJECT, new Method("<init>", "()V"));
    for (int i = 0; i < 2; i++) {
      code.loadThis();
      code.loadArg(i);
      code.putField(companion, i == 0 ? "number" : "captured", NEW.getArgumentTypes()[i]);
    }
    end(code);
    for (Lambda lambda : lambdas) {
      code = new GeneratorAdapter(HIDDEN, lambda.factory(), null, null, writer);
      code.newInstance(companion);
      code.dup();
      code.push(lambda.number());
      code.loadArgArray();
      code.invokeConstructor(companion, NEW);
      end(code);
    }
    for (Method erased : erasedMethods()) {
      code = new GeneratorAdapter(Opcodes.ACC_PUBLIC, erased, null, null, writer);
      code.loadThis();
      code.getField(companion, "number", Type.INT_TYPE);
      code.loadThis();
      code.getField(companion, "captured", CAPTURED);
      code.loadArgs();
      code.invokeStatic(host, callback(erased));
      end(code);
    }
    return writer.toByteArray();
  }

  private static void end(GeneratorAdapter code) {
    code.returnValue();
    code.endMethod();
  }
}
