<?xml version="1.0" encoding="UTF-8"?>
<typeSystemDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <name>Lafz</name>
  <description>The DKPro Core types that Lafz writes, and three of its own for complex words.</description>
  <imports>
    <import name="desc.type.LexicalUnits"/>
    <import name="desc.type.LexicalUnits_customized"/>
    <import name="desc.type.POS"/>
    <import name="desc.type.POS_customized"/>
    <import name="desc.type.Morpheme"/>
    <import name="desc.type.Dependency"/>
    <import name="desc.type.NamedEntity"/>
    <import name="desc.type.SofaChangeAnnotation"/>
    <import name="desc.type.metadata"/>
    <import name="desc.type.metadata_customized"/>
  </imports>
  <types>
    <typeDescription>
      <name>dev.lafz.type.UrduCompound</name>
      <description>A word of several morphemes, which are its splits.</description>
      <supertypeName>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Compound</supertypeName>
      <features>
        <featureDescription>
          <name>kind</name>
          <description>AFFIXED, COMPOUND_XY, COMPOUND_X_E_Y, COMPOUND_X_O_Y, FULL_REDUPLICATION, ECHO_REDUPLICATION, ABBREVIATION or SPLIT_LOANWORD.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>dev.lafz.type.Prefix</name>
      <description>An affix before the root of a complex word.</description>
      <supertypeName>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Split</supertypeName>
    </typeDescription>
    <typeDescription>
      <name>dev.lafz.type.Suffix</name>
      <description>An affix after the root of a complex word.</description>
      <supertypeName>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Split</supertypeName>
    </typeDescription>
  </types>
</typeSystemDescription>
