package dev.lafz.format.read;

import dev.lafz.io.BadInputException;
import java.io.IOException;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * SRT and WebVTT. The cues are joined by spaces, so that a sentence can run across them; a long
 * pause, or the dash of another speaker, starts a paragraph.
 */
final class Subtitles implements Reading {
  private final boolean webVtt;

  Subtitles(boolean webVtt) {
    this.webVtt = webVtt;
  }

  @Override
  public boolean recognizes(Source source) throws IOException {
    String start = source.start();
    return webVtt
        ? start.startsWith("WEBVTT")
        : start.lastIndexOf("-->", 40) > 0 && Cues.FIRST_OF_SRT.matcher(start).lookingAt();
  }

  @Override
  public Items open(Source source) throws IOException {
    Cues cues = new Cues(source);
    // What stands before a cue's times, its number or name, is known as such only afterwards.
    String previous = "";
    boolean opensBlock = false;
    boolean afterBlank = true;
    boolean inNote = false;
    for (String line; (line = source.text().readLine(source.options().maxChars())) != null; ) {
      String stripped = line.replace("\uFEFF", "").strip();
      boolean timing = Cues.isTiming(stripped);
      boolean named = timing && (Cues.NUMBER.matcher(previous).matches() || (webVtt && opensBlock));
      if (!inNote && !named) {
        cues.add(previous);
      }
      opensBlock = afterBlank;
      afterBlank = line.isEmpty() || (stripped.isEmpty() && !cues.isEmpty());
      if (timing) {
        cues.start(stripped);
      }
      inNote =
          !timing
              && !stripped.isEmpty()
              && (inNote || (webVtt && opensBlock && Cues.NOT_A_CUE.matcher(stripped).lookingAt()));
      previous = timing || inNote ? "" : stripped;
    }
    cues.add(previous);
    return cues.documents();
  }

  private static final class Cues {
    private static final String TIME = "(?:(\\d{1,4}):)?(\\d{1,2}):(\\d{1,2})(?:[,.:]\\d{1,4})?";
    private static final Pattern TIMES = Pattern.compile(TIME + "\\s*-{1,2}\\s?>\\s*" + TIME);
    private static final Pattern FIRST_OF_SRT = Pattern.compile("(?:\\d+\\s+)?" + TIMES);
    private static final Pattern NUMBER = Pattern.compile("\\p{Cf}?\\p{Nd}+\\p{Cf}?");
    private static final Pattern NOT_A_CUE =
        Pattern.compile("(?:WEBVTT|NOTE|STYLE|REGION)(?:\\s|$)");
    private static final Pattern TIME_TAG = Pattern.compile("<" + TIME + ">");
    private static final Pattern MARKUP =
        Pattern.compile(
            "(?i)<rt>[^<]*|</?(?:[biuscv]|font|lang|ruby|rt|span)(?:[\\s.][^<>]{0,200})?>|\\{\\\\[^{}]{0,200}}|"
                + TIME_TAG);
    private static final Pattern BREAK = Pattern.compile("(?i:<br\\s*/?>)|\\\\[Nnh]");
    private static final Pattern ENTITY =
        Pattern.compile("&(?:#(\\d{1,6})|#[xX](\\p{XDigit}{1,5})|([a-z]{2,4}));");
    private static final Map<String, String> NAMED =
        Map.of(
            "amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'", "nbsp", "\u00A0", "lrm",
            "\u200E", "rlm", "\u200F", "zwnj", "\u200C");
    private static final int PAUSE_SECONDS = 10;

    private final Source source;
    private final Paragraphs text;
    private int endOfLast = -1;
    private boolean empty;
    private boolean rolling;
    private String lastLine = "";

    Cues(Source source) {
      this.source = source;
      text = new Paragraphs(source);
    }

    /** Times that are mistyped are still no text. */
    static boolean isTiming(String line) {
      return TIMES.matcher(line).lookingAt()
          || (line.contains("-->") && Character.isDigit(line.charAt(0)));
    }

    /** Whether the last cue has no text yet. */
    boolean isEmpty() {
      return empty;
    }

    void start(String timing) {
      Matcher times = TIMES.matcher(timing);
      boolean known = times.lookingAt();
      if (known && seconds(times, 1) - endOfLast > PAUSE_SECONDS) {
        text.endParagraph();
      }
      endOfLast = known ? seconds(times, 4) : Integer.MAX_VALUE;
      empty = true;
    }

    private static int seconds(Matcher times, int group) {
      int hours = times.group(group) == null ? 0 : Integer.parseInt(times.group(group));
      return (hours * 60 + Integer.parseInt(times.group(group + 1))) * 60
          + Integer.parseInt(times.group(group + 2));
    }

    void add(String line) throws BadInputException {
      String bare = MARKUP.matcher(BREAK.matcher(line).replaceAll(" ")).replaceAll("");
      String plain =
          ENTITY
              .matcher(bare)
              .replaceAll(entity -> Matcher.quoteReplacement(decode(entity)))
              .strip();
      // Captions that time each word repeat every line as they roll up the screen.
      rolling |= TIME_TAG.matcher(line).find();
      if (plain.isEmpty() || (rolling && plain.equals(lastLine))) {
        return;
      }
      if (plain.startsWith("-")) {
        text.endParagraph();
      }
      text.space();
      text.add(plain);
      lastLine = plain;
      empty = false;
    }

    private static String decode(MatchResult entity) {
      if (entity.group(3) != null) {
        return NAMED.getOrDefault(entity.group(3), entity.group());
      }
      return Character.toString(
          entity.group(1) != null
              ? Integer.parseInt(entity.group(1))
              : Integer.parseInt(entity.group(2), 16));
    }

    Items documents() throws BadInputException {
      if (endOfLast < 0 && !lastLine.isEmpty()) {
        throw source.refusal(
            "no cue with its times, so these are no subtitles; --from text reads it as prose");
      }
      return text.documents();
    }
  }
}
