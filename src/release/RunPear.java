import java.io.File;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Type;
import org.apache.uima.pear.tools.PackageBrowser;
import org.apache.uima.pear.tools.PackageInstaller;
import org.apache.uima.util.XMLInputSource;

/** Installs a PEAR with UIMA's installer and runs it, with nothing but UIMA on the class path. */
public final class RunPear {
  private RunPear() {}

  public static void main(String[] args) throws Exception {
    PackageBrowser pear =
        PackageInstaller.installPackage(new File(args[1]), new File(args[0]), true);
    XMLInputSource descriptor = new XMLInputSource(pear.getComponentPearDescPath());
    AnalysisEngine engine =
        UIMAFramework.produceAnalysisEngine(
            UIMAFramework.getXMLParser().parseResourceSpecifier(descriptor));
    CAS cas = engine.newCAS();
    cas.setDocumentText("وہ لاہورمیں رہتا ہے۔");
    engine.process(cas);
    Type pos =
        cas.getTypeSystem().getType("de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS");
    cas.getAnnotationIndex(pos)
        .forEach(
            tag ->
                System.out.print(
                    tag.getFeatureValueAsString(pos.getFeatureByBaseName("PosValue")) + " "));
    System.out.println();
  }
}
