package dev.lafz.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Predicate;

/** Lists the files that a user means by a file or folder. */
public final class InputFiles {
  /** The type system that lies beside XMI files, and is no document. */
  public static final String TYPE_SYSTEM = "TypeSystem.xml";

  /** A file, and its name below the folder it was found in. */
  public record Found(Path file, Path relative) {}

  private InputFiles() {}

  /**
   * Returns a file itself, or the files in and below a folder in sorted order. Hidden ones are left
   * out, as are folders that {@code skipped} picks. What cannot be read is listed all the same, so
   * that it fails by name when its turn comes.
   */
  public static List<Found> list(Path root, Predicate<Path> skipped) throws IOException {
    if (!Files.isDirectory(root)) {
      return List.of(
          new Found(root, requireNonNull(root.toAbsolutePath().normalize().getFileName())));
    }
    List<Path> files = new ArrayList<>();
    Files.walkFileTree(
        root,
        EnumSet.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            return !folder.equals(root) && (isHidden(folder) || skipped.test(folder))
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (!isHidden(file) && !file.endsWith(TYPE_SYSTEM) && !attributes.isOther()) {
              files.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure) {
            // A link back to a folder above holds nothing new.
            if (!(failure instanceof FileSystemLoopException) && !isHidden(file)) {
              files.add(file);
            }
            return FileVisitResult.CONTINUE;
          }
        });
    return files.stream().sorted().map(file -> new Found(file, root.relativize(file))).toList();
  }

  private static boolean isHidden(Path path) {
    return String.valueOf(path.getFileName()).startsWith(".");
  }
}
