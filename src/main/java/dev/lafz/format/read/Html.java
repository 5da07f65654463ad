package dev.lafz.format.read;

import static java.util.Objects.requireNonNull;

import dev.lafz.io.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;

/** The text that a browser shows of a web page, with each block as a paragraph. */
final class Html implements Reading {
  private static final int MAX_TAGS = 1_000_000;

  @Override
  public boolean recognizes(Source source) throws IOException {
    return source.start().startsWith("<") && Signature.matches(source.start());
  }

  @Override
  public Items open(Source source) throws IOException {
    String page = source.markup();
    if (page.chars().filter(c -> c == '<').count() > MAX_TAGS) {
      throw source.refusal("a page of more than " + MAX_TAGS + " tags; split it");
    }
    return VisibleText.of(source, page).documents();
  }

  private static final class Signature {
    private static final Pattern PROLOGUE =
        Pattern.compile("(?s)\\G(?:<\\?xml.*?>|<!--.*?-->)\\s*");
    private static final Pattern PAGE =
        Pattern.compile("(?i)<(?:!doctype\\s+html|html|head|body|meta)[\\s>]");
    private static final Pattern BLOCK =
        Pattern.compile("(?i)<(p|div|h[1-6]|article|section|main|table|[ou]l|title)[\\s>]");

    /** A whole page, or a fragment whose first block is closed again. */
    static boolean matches(String start) {
      int from = 0;
      for (Matcher prologue = PROLOGUE.matcher(start); prologue.find(); ) {
        from = prologue.end();
      }
      Matcher block = BLOCK.matcher(start).region(from, start.length());
      return PAGE.matcher(start).region(from, start.length()).lookingAt()
          || (block.lookingAt() && start.contains("</" + block.group(1) + ">"));
    }
  }

  private static final class VisibleText implements NodeFilter {
    private static final Set<String> UNSEEN =
        words(
            "head title script style template noscript noframes noembed iframe object svg canvas audio video datalist select rp rt");
    private static final Set<String> BLOCKS =
        words(
            "address article aside blockquote body caption center dd details dialog div dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li main marquee menu nav ol p pre section summary table td textarea th tr ul");
    private static final Pattern HIDING =
        Pattern.compile("(?i)display\\s*:\\s*none|visibility\\s*:\\s*hidden");

    private final Source source;
    private final Paragraphs text;
    private int preformatted;

    private VisibleText(Source source) {
      this.source = source;
      text = new Paragraphs(source);
    }

    private static Set<String> words(String list) {
      return Set.of(list.split(" "));
    }

    static Paragraphs of(Source source, String page) throws IOException {
      VisibleText visible = new VisibleText(source);
      try {
        Jsoup.parse(page).filter(visible);
      } catch (UncheckedIOException e) {
        throw BadInputException.of(source.name(), requireNonNull(e.getCause()));
      }
      return visible.text;
    }

    @Override
    public FilterResult head(Node node, int depth) {
      try {
        if (depth > MAX_DEPTH) {
          throw source.tooDeep();
        }
        if (node instanceof TextNode run) {
          add(run.getWholeText());
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      if (node instanceof Element element) {
        if (UNSEEN.contains(element.normalName())
            || element.hasAttr("hidden")
            || HIDING.matcher(element.attr("style")).find()) {
          return FilterResult.SKIP_ENTIRELY;
        }
        if (element.nameIs("br")) {
          text.endLine();
        }
        edge(element, 1);
      }
      return FilterResult.CONTINUE;
    }

    @Override
    public FilterResult tail(Node node, int depth) {
      if (node instanceof Element element) {
        edge(element, -1);
      }
      return FilterResult.CONTINUE;
    }

    private void edge(Element element, int direction) {
      preformatted += element.nameIs("pre") || element.nameIs("textarea") ? direction : 0;
      if (BLOCKS.contains(element.normalName())) {
        text.endParagraph();
      } else if (element.nameIs("button")) {
        text.space();
      }
    }

    /** Collapses white space as a browser does. */
    private void add(String run) throws BadInputException {
      int from = 0;
      for (int i = 0; i < run.length(); i++) {
        char c = run.charAt(i);
        if (c <= ' ') {
          text.add(run.substring(from, i));
          from = i + 1;
          if (c == '\n' && preformatted > 0) {
            text.endLine();
          } else {
            text.space();
          }
        }
      }
      text.add(run.substring(from));
    }
  }
}
