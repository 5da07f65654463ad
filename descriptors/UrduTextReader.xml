<?xml version="1.0" encoding="UTF-8"?>
<collectionReaderDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <implementationName>dev.lafz.uima.UrduTextReader</implementationName>
  <processingResourceMetaData>
    <name>UrduTextReader</name>
    <description>Reads text files in the encodings that Urdu is saved in.</description>
    <configurationParameters>
      <configurationParameter>
        <name>sourceLocation</name>
        <description>A file, or a folder to read with all below it.</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>true</mandatory>
      </configurationParameter>
      <configurationParameter>
        <name>sourceEncoding</name>
        <description>The encoding; guessed for each file if unset.</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
      </configurationParameter>
      <configurationParameter>
        <name>language</name>
        <description>The language to give the documents.</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>true</mandatory>
      </configurationParameter>
      <configurationParameter>
        <name>maxDocumentLength</name>
        <description>Longer documents are refused.</description>
        <type>Integer</type>
        <multiValued>false</multiValued>
        <mandatory>true</mandatory>
      </configurationParameter>
    </configurationParameters>
    <configurationParameterSettings>
      <nameValuePair>
        <name>language</name>
        <value><string>ur</string></value>
      </nameValuePair>
      <nameValuePair>
        <name>maxDocumentLength</name>
        <value><integer>20000000</integer></value>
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
          <type>de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData</type>
        </outputs>
      </capability>
    </capabilities>
    <operationalProperties>
      <modifiesCas>true</modifiesCas>
      <multipleDeploymentAllowed>false</multipleDeploymentAllowed>
      <outputsNewCASes>true</outputsNewCASes>
    </operationalProperties>
  </processingResourceMetaData>
</collectionReaderDescription>
