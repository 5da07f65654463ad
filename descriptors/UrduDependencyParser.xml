<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>dev.lafz.uima.UrduDependencyParser</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>UrduDependencyParser</name>
    <description>Finds dependency trees.</description>
    <configurationParameters>
      <configurationParameter>
        <name>language</name>
        <description>Use this instead of the document's language.</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
      </configurationParameter>
      <configurationParameter>
        <name>maxDocumentLength</name>
        <description>Longer documents are refused.</description>
        <type>Integer</type>
        <multiValued>false</multiValued>
        <mandatory>true</mandatory>
      </configurationParameter>
      <configurationParameter>
        <name>zoneTypes</name>
        <description>Annotation types whose edges no sentence crosses.</description>
        <type>String</type>
        <multiValued>true</multiValued>
        <mandatory>true</mandatory>
      </configurationParameter>
      <configurationParameter>
        <name>strictZoning</name>
        <description>Annotate only inside the zones.</description>
        <type>Boolean</type>
        <multiValued>false</multiValued>
        <mandatory>true</mandatory>
      </configurationParameter>
      <configurationParameter>
        <name>modelLocation</name>
        <description>A model of your own: a path, a file: URL or a classpath: location.</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
      </configurationParameter>
      <configurationParameter>
        <name>modelVariant</name>
        <description>The shipped method to use if no modelLocation is set.</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>true</mandatory>
      </configurationParameter>
      <configurationParameter>
        <name>printTagSet</name>
        <description>Log the tagset when the model is loaded.</description>
        <type>Boolean</type>
        <multiValued>false</multiValued>
        <mandatory>true</mandatory>
      </configurationParameter>
      <configurationParameter>
        <name>replace</name>
        <description>Make the layer anew, and remove the layers that were made from it.</description>
        <type>Boolean</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
      </configurationParameter>
      <configurationParameter>
        <name>mappingEnabled</name>
        <description>Write subtypes; INCEpTION needs the base type.</description>
        <type>Boolean</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
      </configurationParameter>
    </configurationParameters>
    <configurationParameterSettings>
      <nameValuePair>
        <name>maxDocumentLength</name>
        <value><integer>20000000</integer></value>
      </nameValuePair>
      <nameValuePair>
        <name>zoneTypes</name>
        <value><array><string>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Div</string></array></value>
      </nameValuePair>
      <nameValuePair>
        <name>strictZoning</name>
        <value><boolean>false</boolean></value>
      </nameValuePair>
      <nameValuePair>
        <name>modelVariant</name>
        <value><string>default</string></value>
      </nameValuePair>
      <nameValuePair>
        <name>printTagSet</name>
        <value><boolean>false</boolean></value>
      </nameValuePair>
      <nameValuePair>
        <name>replace</name>
        <value><boolean>false</boolean></value>
      </nameValuePair>
      <nameValuePair>
        <name>mappingEnabled</name>
        <value><boolean>true</boolean></value>
      </nameValuePair>
    </configurationParameterSettings>
    <typeSystemDescription>
      <imports>
        <import name="dev.lafz.type.Lafz"/>
      </imports>
    </typeSystemDescription>
    <capabilities>
      <capability>
        <inputs>
          <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
          <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</type>
          <type>de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS</type>
        </inputs>
        <outputs>
          <type>de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency</type>
          <type>de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ROOT</type>
        </outputs>
        <languagesSupported>
          <language>ur</language>
        </languagesSupported>
      </capability>
    </capabilities>
    <operationalProperties>
      <modifiesCas>true</modifiesCas>
      <multipleDeploymentAllowed>true</multipleDeploymentAllowed>
      <outputsNewCASes>false</outputsNewCASes>
    </operationalProperties>
  </analysisEngineMetaData>
</analysisEngineDescription>
