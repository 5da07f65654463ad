<?xml version="1.0" encoding="UTF-8"?>
<collectionReaderDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <implementationName>dev.lafz.uima.UrduTextReader</implementationName>
  <processingResourceMetaData>
    <name>UrduTextReader</name>
    <description>Reads all that the command line reads.</description>
    <configurationParameters>
      <configurationParameter>
        <name>sourceLocation</name>
        <description>A file, a folder to read with all below it, or a pattern such as in/*.txt.</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>true</mandatory>
      </configurationParameter>
      <configurationParameter>
        <name>sourceEncoding</name>
        <description>The encoding; guessed for each file if auto or unset.</description>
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
      <configurationParameter>
        <name>patterns</name>
        <description>Ant patterns for the files to include, or with [-] in front to exclude.</description>
        <type>String</type>
        <multiValued>true</multiValued>
        <mandatory>false</mandatory>
      </configurationParameter>
      <configurationParameter>
        <name>sourceFormat</name>
        <description>The format; guessed for each file if unset.</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
      </configurationParameter>
      <configurationParameter>
        <name>textColumn</name>
        <description>The column or JSON field with a document's text.</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
      </configurationParameter>
      <configurationParameter>
        <name>idColumn</name>
        <description>The column or JSON field with a document's id.</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
      </configurationParameter>
      <configurationParameter>
        <name>lines</name>
        <description>Whether each line of running text is a document.</description>
        <type>Boolean</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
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
      <nameValuePair>
        <name>lines</name>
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
