package dev.lafz.format.write;

import com.ibm.icu.text.Normalizer2;
import dev.lafz.task.AnnotatedSentence;
import dev.lafz.text.CharClass;

/** What lies between tokens, as CoNLL-U tells it. */
final class Spacing {
  private static final char PARAGRAPH_SEPARATOR = '\u2029';

  private Spacing() {}

  /** Returns the spaces and invisible characters that begin at an offset. */
  static String blanks(String text, int offset) {
    int end = offset;
    while (end < text.length() && CharClass.isBlank(text.codePointAt(end))) {
      end += Character.charCount(text.codePointAt(end));
    }
    return text.substring(offset, end);
  }

  /** Whether just one ordinary space follows a token, as it mostly does. */
  static boolean isOneSpaceAfter(AnnotatedSentence sentence, int token) {
    int end = sentence.end(token);
    return token + 1 < sentence.size()
        && sentence.begin(token + 1) == end + 1
        && sentence.text().charAt(end) == ' ';
  }

  /** Whether a token is written with a space after it. */
  static boolean isSpaced(AnnotatedSentence sentence, int token) {
    String text = sentence.text();
    int at = sentence.end(token);
    while (at < text.length() && CharClass.of(text.codePointAt(at)) == CharClass.INVISIBLE) {
      at += Character.charCount(text.codePointAt(at));
    }
    return at == text.length()
        || CharClass.of(text.codePointAt(at)) == CharClass.SPACE
        || (token + 1 < sentence.size() && wouldCompose(sentence, token + 1));
  }

  /** Without a space before it, a token that begins with a mark could take the line out of NFC. */
  private static boolean wouldCompose(AnnotatedSentence sentence, int token) {
    int begin = sentence.begin(token);
    return begin < sentence.end(token)
        && !Cells.VISIBLE.contains(sentence.text().charAt(begin))
        && !Normalizer2.getNFCInstance()
            .hasBoundaryBefore(Cells.composed(sentence.typed(token)).codePointAt(0));
  }

  /** Whether an empty line, or Unicode's own separator, follows a sentence that has tokens. */
  static boolean endsParagraph(AnnotatedSentence sentence) {
    String blanks = blanks(sentence.text(), sentence.end(sentence.size() - 1));
    return blanks.indexOf('\n') != blanks.lastIndexOf('\n')
        || blanks.indexOf(PARAGRAPH_SEPARATOR) >= 0;
  }
}
