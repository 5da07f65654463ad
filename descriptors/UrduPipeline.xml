<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>false</primitive>
  <delegateAnalysisEngineSpecifiers>
    <delegateAnalysisEngine key="UrduNormalizer">
      <import location="UrduNormalizer.xml"/>
    </delegateAnalysisEngine>
    <delegateAnalysisEngine key="UrduSentenceSplitter">
      <import location="UrduSentenceSplitter.xml"/>
    </delegateAnalysisEngine>
    <delegateAnalysisEngine key="UrduWordSegmenter">
      <import location="UrduWordSegmenter.xml"/>
    </delegateAnalysisEngine>
    <delegateAnalysisEngine key="UrduPosTagger">
      <import location="UrduPosTagger.xml"/>
    </delegateAnalysisEngine>
    <delegateAnalysisEngine key="UrduLemmatizer">
      <import location="UrduLemmatizer.xml"/>
    </delegateAnalysisEngine>
    <delegateAnalysisEngine key="UrduMorphTagger">
      <import location="UrduMorphTagger.xml"/>
    </delegateAnalysisEngine>
    <delegateAnalysisEngine key="UrduDependencyParser">
      <import location="UrduDependencyParser.xml"/>
    </delegateAnalysisEngine>
    <delegateAnalysisEngine key="UrduNamedEntityRecognizer">
      <import location="UrduNamedEntityRecognizer.xml"/>
    </delegateAnalysisEngine>
  </delegateAnalysisEngineSpecifiers>
  <analysisEngineMetaData>
    <name>UrduPipeline</name>
    <description>All the engines, in order.</description>
    <configurationParameters>
      <configurationParameter>
        <name>language</name>
        <description>Use this instead of the document's language.</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
        <overrides>
          <parameter>UrduNormalizer/language</parameter>
          <parameter>UrduSentenceSplitter/language</parameter>
          <parameter>UrduWordSegmenter/language</parameter>
          <parameter>UrduPosTagger/language</parameter>
          <parameter>UrduLemmatizer/language</parameter>
          <parameter>UrduMorphTagger/language</parameter>
          <parameter>UrduDependencyParser/language</parameter>
          <parameter>UrduNamedEntityRecognizer/language</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>unmarked</name>
        <description>auto, on or off.</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
        <overrides>
          <parameter>UrduSentenceSplitter/unmarked</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>level</name>
        <description>typed, morpheme, word or compound.</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
        <overrides>
          <parameter>UrduWordSegmenter/level</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>replace</name>
        <description>Make the edits, the sentences and all that depends on them anew.</description>
        <type>Boolean</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
        <overrides>
          <parameter>UrduNormalizer/replace</parameter>
          <parameter>UrduSentenceSplitter/replace</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>mappingEnabled</name>
        <description>Write subtypes; INCEpTION needs the base types.</description>
        <type>Boolean</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
        <overrides>
          <parameter>UrduPosTagger/mappingEnabled</parameter>
          <parameter>UrduDependencyParser/mappingEnabled</parameter>
          <parameter>UrduNamedEntityRecognizer/mappingEnabled</parameter>
        </overrides>
      </configurationParameter>
    </configurationParameters>
    <flowConstraints>
      <fixedFlow>
        <node>UrduNormalizer</node>
        <node>UrduSentenceSplitter</node>
        <node>UrduWordSegmenter</node>
        <node>UrduPosTagger</node>
        <node>UrduLemmatizer</node>
        <node>UrduMorphTagger</node>
        <node>UrduDependencyParser</node>
        <node>UrduNamedEntityRecognizer</node>
      </fixedFlow>
    </flowConstraints>
    <capabilities>
      <capability>
        <inputs/>
        <outputs>
          <type>de.tudarmstadt.ukp.dkpro.core.api.transform.type.SofaChangeAnnotation</type>
          <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
          <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</type>
          <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.TokenForm</type>
          <type>dev.lafz.type.UrduCompound</type>
          <type>de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS</type>
          <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma</type>
          <type>de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures</type>
          <type>de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency</type>
          <type>de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ROOT</type>
          <type>de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity</type>
          <type>de.tudarmstadt.ukp.dkpro.core.api.ner.type.Person</type>
          <type>de.tudarmstadt.ukp.dkpro.core.api.ner.type.Location</type>
          <type>de.tudarmstadt.ukp.dkpro.core.api.ner.type.Organization</type>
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
