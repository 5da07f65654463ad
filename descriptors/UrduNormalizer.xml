<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>dev.lafz.uima.UrduNormalizer</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>UrduNormalizer</name>
    <description>Marks the edits that normalize the spelling.</description>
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
        <name>diacritics</name>
        <description>keep or remove.</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>true</mandatory>
      </configurationParameter>
      <configurationParameter>
        <name>digits</name>
        <description>keep, ascii or urdu.</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>true</mandatory>
      </configurationParameter>
      <configurationParameter>
        <name>punctuation</name>
        <description>keep or urdu.</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>true</mandatory>
      </configurationParameter>
      <configurationParameter>
        <name>targetView</name>
        <description>If set, a view of this name gets the normalized text.</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
      </configurationParameter>
      <configurationParameter>
        <name>replace</name>
        <description>Make the layer anew, and remove the layers that were made from it.</description>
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
        <name>diacritics</name>
        <value><string>keep</string></value>
      </nameValuePair>
      <nameValuePair>
        <name>digits</name>
        <value><string>keep</string></value>
      </nameValuePair>
      <nameValuePair>
        <name>punctuation</name>
        <value><string>keep</string></value>
      </nameValuePair>
      <nameValuePair>
        <name>replace</name>
        <value><boolean>false</boolean></value>
      </nameValuePair>
    </configurationParameterSettings>
    <typeSystemDescription>
      <imports>
        <import name="dev.lafz.type.Lafz"/>
      </imports>
    </typeSystemDescription>
    <capabilities>
      <capability>
        <inputs/>
        <outputs>
          <type>de.tudarmstadt.ukp.dkpro.core.api.transform.type.SofaChangeAnnotation</type>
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
