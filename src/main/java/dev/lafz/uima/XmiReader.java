package dev.lafz.uima;

import dev.lafz.Internal;
import dev.lafz.io.BadInputException;
import dev.lafz.io.InputFiles;
import dev.lafz.task.Failures;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.impl.XCASParsingException;
import org.apache.uima.cas.impl.XmiCasDeserializer;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.factory.TypeSystemDescriptionFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.CasCreationUtils;
import org.apache.uima.util.XMLInputSource;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** Reads XMI with all its annotations, using the TypeSystem.xml beside it for types we lack. */
@Internal
public final class XmiReader {
  /** Making a CAS is slow, so each thread keeps the one for the type system it last read. */
  private record Prepared(@Nullable Path typeSystem, CAS cas) {}

  private static final ThreadLocal<@Nullable Prepared> LAST = new ThreadLocal<>();

  private XmiReader() {}

  /** Reads into a CAS that is the calling thread's until it reads again. */
  public static JCas read(String id, @Nullable Path file, String content)
      throws IOException, UIMAException {
    Path beside = file == null ? null : file.resolveSibling(InputFiles.TYPE_SYSTEM);
    CAS cas = emptyCas(beside != null && Files.exists(beside) ? beside : null);
    fill(cas, id, content);
    return cas.getJCas();
  }

  /** Reads into an empty CAS, whose type system must have the types that the XMI uses. */
  static void fill(CAS cas, String id, String content) throws IOException {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      // XMI has no DTD, and one could make the parser read other files.
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      XMLReader parser = factory.newSAXParser().getXMLReader();
      parser.setErrorHandler(new DefaultHandler());
      parser.setContentHandler(new XmiCasDeserializer(cas.getTypeSystem()).getXmiCasHandler(cas));
      parser.parse(new InputSource(new StringReader(content)));
    } catch (XCASParsingException e) {
      throw new BadInputException(
          id,
          "cannot be read with the known types; put its "
              + InputFiles.TYPE_SYSTEM
              + " beside it ("
              + e.getMessage()
              + ")");
    } catch (SAXException | ParserConfigurationException | RuntimeException e) {
      throw new BadInputException(id, "not valid XMI (" + e.getMessage() + ")");
    }
    if (cas.getDocumentText() == null) {
      throw new BadInputException(id, "the XMI holds no text");
    }
  }

  private static CAS emptyCas(@Nullable Path typeSystem) throws IOException, UIMAException {
    Prepared last = LAST.get();
    if (last == null || !Objects.equals(last.typeSystem(), typeSystem)) {
      List<TypeSystemDescription> parts =
          new ArrayList<>(List.of(TypeSystemDescriptionFactory.createTypeSystemDescription()));
      try {
        if (typeSystem != null) {
          parts.add(
              UIMAFramework.getXMLParser()
                  .parseTypeSystemDescription(new XMLInputSource(typeSystem.toFile())));
        }
        last =
            new Prepared(
                typeSystem,
                JCasFactory.createJCas(CasCreationUtils.mergeTypeSystems(parts)).getCas());
      } catch (UIMAException e) {
        throw new BadInputException(
            String.valueOf(typeSystem),
            "not a type system that fits DKPro's (" + Failures.explain(e) + ")");
      }
      LAST.set(last);
    }
    last.cas().reset();
    return last.cas();
  }
}
