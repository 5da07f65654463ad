package dev.lafz.format.read;

import java.util.Locale;

/** The formats that documents come in. */
public enum InputFormat {
  TEXT,
  CONLLU,
  XMI;

  /** Returns the format of a name such as {@code csv}, in any case. */
  public static InputFormat named(String name) {
    return valueOf(name.toUpperCase(Locale.ROOT));
  }
}
