package dev.lafz.format.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lafz.io.BadInputException;
import dev.lafz.io.TextReader;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Walks the XML of a part of an Office file in bounded memory. It allows no DTD, and so no entity.
 */
final class XmlPart implements Closeable {
  /** The parser holds a tag, comment or CDATA section whole. */
  private static final int MAX_BYTES_OF_AN_EVENT = 16 << 20;

  private final Source source;
  private final ZipEntry entry;
  private final Unpacked bytes;
  private final XMLStreamReader xml;
  private int depth;

  XmlPart(Source source, ZipEntry entry, InputStream in) throws IOException {
    this.source = source;
    this.entry = entry;
    bytes = new Unpacked(in);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // The depth is checked here, and newer JDKs would count each &amp; against a limit.
    for (String limit :
        List.of("maxElementDepth", "totalEntitySizeLimit", "maxGeneralEntitySizeLimit")) {
      factory.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "0");
    }
    try {
      xml = factory.createXMLStreamReader(decoded(bytes));
    } catch (XMLStreamException | ZipException | EOFException e) {
      throw damaged(e);
    }
  }

  /** The JDK's parser would print bad bytes to standard error. Office allows UTF-8 and UTF-16. */
  private static Reader decoded(InputStream bytes) throws IOException {
    PushbackInputStream in = new PushbackInputStream(bytes, 3);
    byte[] mark = in.readNBytes(3);
    int first = mark.length > 0 ? mark[0] & 0xFF : 0;
    if (first != 0xEF) {
      in.unread(mark);
    }
    return new InputStreamReader(
        in, (first >= 0xFE ? StandardCharsets.UTF_16 : UTF_8).newDecoder());
  }

  /** Moves to the next tag or piece of text; false at the end of the part. */
  boolean next() throws IOException {
    depth -= xml.isEndElement() ? 1 : 0;
    try {
      bytes.ofEvent = 0;
      if (!xml.hasNext()) {
        return false;
      }
      if (xml.next() == XMLStreamConstants.DTD) {
        throw source.refusal(entry.getName() + " has a DTD, which no Office file has");
      }
    } catch (XMLStreamException | RuntimeException e) {
      throw damaged(e);
    }
    if (xml.isStartElement() && ++depth > Reading.MAX_DEPTH) {
      throw source.tooDeep();
    }
    return true;
  }

  /** Moves on inside the element that is open at a depth; false at its end. */
  boolean nextWithin(int outer) throws IOException {
    return next() && !(xml.isEndElement() && depth == outer);
  }

  /** Moves to the next start tag of a name; false if there is none. */
  boolean nextStart(String name) throws IOException {
    while (next()) {
      if (started().equals(name)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the depth of the current element, at its start and at its end. */
  int depth() {
    return depth;
  }

  /** Returns the local name at a start tag, and else an empty one. */
  String started() {
    return xml.isStartElement() ? xml.getLocalName() : "";
  }

  /** Returns the local name at an end tag, and else an empty one. */
  String ended() {
    return xml.isEndElement() ? xml.getLocalName() : "";
  }

  /** Returns an attribute in any namespace; an empty one if it is missing. */
  String attribute(String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  /** Reads to the end of the element that has just started. */
  void skip() throws IOException {
    int outer = depth;
    boolean inside = true;
    while (inside) {
      inside = nextWithin(outer);
    }
  }

  /** Appends the text of the element that has just started, and refuses more than a limit. */
  StringBuilder appendText(StringBuilder text, int limit) throws IOException {
    for (int outer = depth; nextWithin(outer); ) {
      if (xml.isCharacters()) {
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
      }
      if (text.length() > limit) {
        throw source.refusal(TextReader.tooLong(source.options().maxChars()));
      }
    }
    return text;
  }

  private BadInputException damaged(Exception failure) {
    if (failure instanceof XMLStreamException e
        && e.getNestedException() instanceof BadInputException clear) {
      return clear;
    }
    BadInputException damaged = source.refusal(entry.getName() + " is damaged or cut short");
    damaged.initCause(failure);
    return damaged;
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }

  /** Holds the part to the size and checksum that the archive states, which ZipFile does not. */
  private final class Unpacked extends CheckedInputStream {
    private long total;
    private long ofEvent;

    Unpacked(InputStream in) {
      super(in, new CRC32());
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      total += Math.max(0, count);
      ofEvent += Math.max(0, count);
      if (total > entry.getSize()) {
        throw source.refusal(entry.getName() + " unpacks past the size that the archive states");
      }
      if (ofEvent > MAX_BYTES_OF_AN_EVENT) {
        throw source.refusal(entry.getName() + " has a tag or comment past the limit of 16 MB");
      }
      if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
        throw source.refusal(entry.getName() + " is damaged: its checksum is wrong");
      }
      return count;
    }
  }
}
