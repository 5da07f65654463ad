package dev.lafz.release;

import dev.lafz.Internal;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.uima.fit.descriptor.ConfigurationParameter;

/**
 * Lists what a program can rely on in a class, a line for each thing: the class's name, a space and
 * a signature. Inherited members count as the class's own, so they are free to move up or down.
 */
public final class Signatures {
  private static final Pattern PROMISED =
      Pattern.compile(
          "dev/lafz/((normalize|sentence|segment|pos|ner|uima|type|spark)/[\\w$]+|text/Span)\\.class");

  private Signatures() {}

  /** Prints the signatures of the promised classes in a jar, which must be on the class path. */
  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    try (JarFile jar = new JarFile(args[0])) {
      for (String entry :
          jar.stream()
              .map(JarEntry::getName)
              .filter(PROMISED.asMatchPredicate())
              .sorted()
              .toList()) {
        of(entry.replace(".class", "").replace('/', '.')).forEach(System.out::println);
      }
    }
  }

  /** Returns those of some recorded signatures that no longer hold. */
  public static List<String> broken(List<String> recorded) throws ReflectiveOperationException {
    List<String> broken = new ArrayList<>(recorded);
    for (String name : recorded.stream().map(line -> line.split(" ", 2)[0]).distinct().toList()) {
      if (Signatures.class.getResource("/" + name.replace('.', '/') + ".class") != null) {
        broken.removeAll(of(name));
      }
    }
    return broken;
  }

  private static SortedSet<String> of(String name) throws ReflectiveOperationException {
    Class<?> type = Class.forName(name);
    SortedSet<String> lines = new TreeSet<>();
    if (!isPromised(type)) {
      return lines;
    }
    lines.add(type.isInterface() ? "interface" : "class");
    if (!Modifier.isFinal(type.getModifiers())) {
      lines.add("can be extended");
    }
    if (!Modifier.isAbstract(type.getModifiers())) {
      lines.add("is concrete");
    }
    for (Executable constructor : type.getDeclaredConstructors()) {
      if (isPromised(constructor)) {
        lines.add(access(constructor) + "new" + parameters(constructor));
      }
    }
    for (Class<?> level = type; level != null; level = level.getSuperclass()) {
      if (level != type && level != Object.class && isPromised(level)) {
        lines.add("is a " + level.getName());
      }
      if (level.getName().startsWith("dev.lafz.")) {
        addMembers(level, lines);
      }
    }
    return lines.stream()
        .map(line -> name + " " + line)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static void addMembers(Class<?> type, SortedSet<String> lines)
      throws ReflectiveOperationException {
    Stream.of(type.getInterfaces())
        .filter(Signatures::isPromised)
        .forEach(implemented -> lines.add("is a " + implemented.getName()));
    for (Method method : type.getDeclaredMethods()) {
      if (isPromised(method)) {
        lines.add(
            access(method)
                + name(method.getGenericReturnType())
                + " "
                + method.getName()
                + parameters(method));
        if (method.getName().equals("methods")) {
          ((List<?>) method.invoke(null)).forEach(name -> lines.add("has the method " + name));
        }
      }
    }
    for (Field field : type.getDeclaredFields()) {
      if (isPromised(field)) {
        lines.add(
            access(field) + name(field.getGenericType()) + " " + field.getName() + constant(field));
      }
      ConfigurationParameter parameter = field.getAnnotation(ConfigurationParameter.class);
      if (parameter != null) {
        String named =
            "parameter " + (parameter.name().isEmpty() ? field.getName() : parameter.name());
        boolean hasDefault =
            !parameter.defaultValue()[0].equals(ConfigurationParameter.NO_DEFAULT_VALUE);
        lines.add(named + " takes " + name(field.getGenericType()));
        if (hasDefault) {
          lines.add(named + " defaults to " + String.join(",", parameter.defaultValue()));
        }
        if (hasDefault || !parameter.mandatory()) {
          lines.add(named + " is optional");
        }
      }
    }
  }

  /** A string constant is compiled into its callers, so its value is promised too. */
  private static String constant(Field field) throws IllegalAccessException {
    return field.getType() == String.class
            && Modifier.isStatic(field.getModifiers())
            && field.trySetAccessible()
        ? " = " + Objects.toString(field.get(null))
        : "";
  }

  private static boolean isPromised(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && !type.isAnnotationPresent(Internal.class)
        && !type.getPackage().isAnnotationPresent(Internal.class)
        && (type.getEnclosingClass() == null || isPromised(type.getEnclosingClass()));
  }

  private static <T extends Member & AnnotatedElement> boolean isPromised(T member) {
    return (Modifier.isPublic(member.getModifiers()) || Modifier.isProtected(member.getModifiers()))
        && !member.isSynthetic()
        && !member.isAnnotationPresent(Internal.class);
  }

  private static String access(Member member) {
    return Modifier.toString(
            member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC))
        + " ";
  }

  private static String parameters(Executable executable) {
    String thrown = names(executable.getGenericExceptionTypes());
    return "("
        + names(executable.getGenericParameterTypes())
        + ")"
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(Signatures::name).collect(Collectors.joining(", "));
  }

  private static String name(Type type) {
    return type.getTypeName().replaceAll("\\bjava\\.(lang|util|io)\\.(?=[A-Z])", "");
  }
}
