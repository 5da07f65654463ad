package dev.lafz.text;

import dev.lafz.Internal;

/** Keeps text text when it is put into a page. */
@Internal
public final class Html {
  private Html() {}

  /** Escapes text for an element's content or a double-quoted attribute. */
  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace('\0', '\uFFFD');
  }
}
