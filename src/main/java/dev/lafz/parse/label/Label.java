package dev.lafz.parse.label;

/**
 * The name of an arc in a projective tree.
 *
 * @param lifted whether the word's true head lies further down the tree
 */
public record Label(String relation, boolean lifted) {
  /** The label of the root, and of no other word. */
  static final Label ROOT = new Label("root", false);

  /** UD's relation for when nothing more is known. */
  static final Label UNSPECIFIED = new Label("dep", false);
}
