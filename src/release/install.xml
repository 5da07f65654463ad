<?xml version="1.0" encoding="UTF-8"?>
<COMPONENT_INSTALLATION_DESCRIPTOR>
  <TOOLKITS>
    <JDK_VERSION>17</JDK_VERSION>
  </TOOLKITS>
  <SUBMITTED_COMPONENT>
    <ID>lafz</ID>
    <NAME>Lafz</NAME>
    <DESC>$main_root/desc/UrduPipeline.xml</DESC>
    <DEPLOYMENT>standard</DEPLOYMENT>
  </SUBMITTED_COMPONENT>
  <INSTALLATION>
    <PROCESS>
      <ACTION>set_env_variable</ACTION>
      <PARAMETERS>
        <VAR_NAME>CLASSPATH</VAR_NAME>
        <!-- UIMA does not scan lib/ at run time, so each jar is named. -->
        <VAR_VALUE>$main_root/lib/commons-codec.jar;$main_root/lib/commons-compress.jar;$main_root/lib/commons-io.jar;$main_root/lib/commons-lang3.jar;$main_root/lib/dkpro-core-api-lexmorph-asl.jar;$main_root/lib/dkpro-core-api-metadata-asl.jar;$main_root/lib/dkpro-core-api-ner-asl.jar;$main_root/lib/dkpro-core-api-parameter-asl.jar;$main_root/lib/dkpro-core-api-resources-asl.jar;$main_root/lib/dkpro-core-api-segmentation-asl.jar;$main_root/lib/dkpro-core-api-syntax-asl.jar;$main_root/lib/dkpro-core-api-transform-asl.jar;$main_root/lib/icu4j.jar;$main_root/lib/jspecify.jar;$main_root/lib/lafz.jar;$main_root/lib/micrometer-commons.jar;$main_root/lib/micrometer-observation.jar;$main_root/lib/omtd-share-annotations-api.jar;$main_root/lib/spring-aop.jar;$main_root/lib/spring-beans.jar;$main_root/lib/spring-context.jar;$main_root/lib/spring-core.jar;$main_root/lib/spring-expression.jar;$main_root/lib/spring-jcl.jar;$main_root/lib/uimafit-core.jar;$main_root/lib/uimaj-document-annotation.jar;$main_root/lib/xz.jar</VAR_VALUE>
      </PARAMETERS>
    </PROCESS>
  </INSTALLATION>
</COMPONENT_INSTALLATION_DESCRIPTOR>
