package dev.lafz.lab.standoff;

/**
 * A lemma as a change to its form: {@code =} for none, or {@code HEAD,TAIL,MIDDLE} to keep so many
 * characters at either end and replace those between.
 */
final class Edit {
  private static final String NONE = "=";

  private Edit() {}

  static String between(String form, String lemma) {
    if (form.equals(lemma)) {
      return NONE;
    }
    int shorter = Math.min(form.length(), lemma.length());
    int head = 0;
    while (head < shorter && isShared(form.charAt(head), lemma.charAt(head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && isShared(
            form.charAt(form.length() - 1 - tail), lemma.charAt(lemma.length() - 1 - tail))) {
      tail++;
    }
    return head + "," + tail + "," + lemma.substring(head, lemma.length() - tail);
  }

  /** Half of a surrogate pair could not be written. */
  private static boolean isShared(char one, char other) {
    return one == other && !Character.isSurrogate(one);
  }

  static String apply(String edit, String form) {
    if (edit.equals(NONE)) {
      return form;
    }
    String[] parts = edit.split(",", 3);
    return form.substring(0, Integer.parseInt(parts[0]))
        + parts[2]
        + form.substring(form.length() - Integer.parseInt(parts[1]));
  }
}
