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
    print(cas, "lexmorph.type.pos.POS", "PosValue");
    print(cas, "segmentation.type.Lemma", "value");
    print(cas, "lexmorph.type.morph.MorphologicalFeatures", "value");
    print(cas, "syntax.type.dependency.Dependency", "DependencyType");
  }

  private static void print(CAS cas, String dkproType, String feature) {
    Type type = cas.getTypeSystem().getType("de.tudarmstadt.ukp.dkpro.core.api." + dkproType);
    cas.getAnnotationIndex(type)
        .forEach(
            each ->
                System.out.print(
                    each.getFeatureValueAsString(type.getFeatureByBaseName(feature)) + " "));
    System.out.println();
  }
}
