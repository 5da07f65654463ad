package dev.lafz.uima;

import dev.lafz.Internal;
import dev.lafz.io.AtomicFile;
import dev.lafz.io.BadInputException;
import dev.lafz.task.Failures;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.TypeSystem;
import org.apache.uima.cas.impl.XmiCasSerializer;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.CasCreationUtils;
import org.apache.uima.util.TypeSystemUtil;
import org.apache.uima.util.XMLInputSource;
import org.apache.uima.util.XMLSerializer;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.XMLFilterImpl;

/** Writes XMI in XML 1.0, which is all that cassis and INCEpTION read. */
@Internal
public final class Xmi {
  private Xmi() {}

  /** Serializes a CAS. A character that XML forbids is replaced by one other, so offsets hold. */
  public static byte[] serialize(CAS cas) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    XMLFilterImpl legalizer =
        new XMLFilterImpl() {
          @Override
          public void startElement(
              String uri, String name, String qualifiedName, Attributes attributes)
              throws SAXException {
            AttributesImpl legal = new AttributesImpl(attributes);
            for (int i = 0; i < legal.getLength(); i++) {
              legal.setValue(i, legalize(legal.getValue(i)));
            }
            super.startElement(uri, name, qualifiedName, legal);
          }

          @Override
          public void characters(char[] chars, int start, int length) throws SAXException {
            super.characters(legalize(new String(chars, start, length)).toCharArray(), 0, length);
          }
        };
    legalizer.setContentHandler(new XMLSerializer(bytes, true).getContentHandler());
    try {
      new XmiCasSerializer(cas.getTypeSystem()).serialize(cas, legalizer);
    } catch (SAXException e) {
      throw new IOException(e);
    }
    return bytes.toByteArray();
  }

  /**
   * Describes a type system without imports. Types already in the file stay, for the XMI that needs
   * them.
   */
  public static synchronized void writeTypeSystem(TypeSystem types, Path file) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    TypeSystemDescription ours = TypeSystemUtil.typeSystem2TypeSystemDescription(types);
    try {
      (Files.exists(file) ? merge(ours, file) : CasCreationUtils.mergeTypeSystems(List.of(ours)))
          .toXML(bytes);
    } catch (SAXException | UIMAException e) {
      throw new IOException(e);
    }
    AtomicFile.write(file, bytes.toByteArray());
  }

  /** Returns our types together with those that a file describes. */
  static TypeSystemDescription merge(TypeSystemDescription ours, Path file) throws IOException {
    try {
      XMLInputSource source = new XMLInputSource(file.toFile());
      return CasCreationUtils.mergeTypeSystems(
          List.of(ours, UIMAFramework.getXMLParser().parseTypeSystemDescription(source)));
    } catch (UIMAException e) {
      throw new BadInputException(
          file, "cannot be merged with our types (" + Failures.explain(e) + ")");
    }
  }

  private static String legalize(String text) {
    if (text.chars().allMatch(Xmi::isLegal)) {
      return text;
    }
    StringBuilder legal = new StringBuilder(text.length());
    text.codePoints().forEach(c -> legal.appendCodePoint(isLegal(c) ? c : c < ' ' ? ' ' : 0xFFFD));
    return legal.toString();
  }

  private static boolean isLegal(int c) {
    return c < ' '
        ? c == '\t' || c == '\n' || c == '\r'
        : c < 0xD800 || (c > 0xDFFF && c != 0xFFFE && c != 0xFFFF);
  }
}
