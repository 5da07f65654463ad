package dev.lafz;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/**
 * Strings that break careless code: any mix of scripts, marks, invisibles and broken surrogates.
 */
public final class Texts {
  private static final List<String> AWKWARD =
      List.of(
          " ",
          " ",
          " ",
          "\n",
          "\n\n",
          "\r\n",
          "\t",
          "\u00A0",
          "\u2028",
          "\u200C",
          "\u200D",
          "\u200B",
          "\u061C",
          "\uFEFF",
          "\u0000",
          "\u064E",
          "\u0650",
          "\u0651",
          "\u0653",
          "\u0654",
          "\u0670",
          "\u0611",
          "\u0640",
          "\u0301",
          "\uFE0F",
          "\uFE71",
          "\uFC5E",
          "\u0647",
          "\u064A",
          "\u0649",
          "\u0643",
          "\u06C0",
          "\u06D5",
          "\u0678",
          "\uFEFB",
          "\uFEE2",
          "\uFEEA",
          "\uFE8B",
          "\uFDF2",
          "\uFDFA",
          "ے",
          "ں",
          "ا",
          "و",
          "ک",
          "ب",
          "ء",
          "۔",
          "؟",
          "!",
          ".",
          "،",
          "-",
          "_",
          "\"",
          "’’",
          "(",
          ")",
          "#",
          "@",
          "<p>",
          "</p>",
          "<a href=\"x y\">",
          "&quot;",
          ":)",
          "[1]",
          "*",
          "Rs.",
          "\u0601",
          "\u0602",
          "\u0674",
          "ھ",
          "ۓ",
          "کیوں کہ",
          "5 ء",
          "/",
          ":",
          "<b>",
          "|",
          "1",
          "۲",
          "٣",
          "a",
          "www.",
          "http://",
          "\uD83D\uDE00",
          "\uD83C\uDDF5",
          "\uD83C\uDFFD",
          "\uD83D",
          "\uDE00",
          "ہے",
          "اور",
          "کیلئے",
          "اسکی",
          "مند",
          "ضرورت",
          "پی",
          "آئی",
          "اے",
          "لاہور",
          "خو",
          "د",
          "گا",
          "کریگا",
          "نے");

  private Texts() {}

  public static Arbitrary<String> any() {
    Arbitrary<String> anyChar = Arbitraries.chars().all().map(String::valueOf);
    Arbitrary<String> arabic =
        Arbitraries.chars()
            .range('\u0600', '\u06FF')
            .range('\uFB50', '\uFEFF')
            .map(String::valueOf);
    Arbitrary<String> awkward = Arbitraries.of(AWKWARD);
    return Arbitraries.oneOf(awkward, awkward, awkward, awkward, awkward, arabic, anyChar)
        .list()
        .ofMaxSize(40)
        .map(parts -> String.join("", parts));
  }
}
