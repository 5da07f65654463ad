<?xml version="1.0" encoding="UTF-8"?>
<!-- Annotates the folder "input" into the folder "output". A bad document is reported and skipped. -->
<cpeDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <collectionReader>
    <collectionIterator>
      <descriptor>
        <import location="UrduTextReader.xml"/>
      </descriptor>
      <configurationParameterSettings>
        <nameValuePair>
          <name>sourceLocation</name>
          <value><string>input</string></value>
        </nameValuePair>
      </configurationParameterSettings>
    </collectionIterator>
  </collectionReader>
  <casProcessors casPoolSize="6" processingUnitThreadCount="4" dropCasOnException="true">
    <casProcessor deployment="integrated" name="UrduPipeline">
      <descriptor>
        <import location="UrduPipeline.xml"/>
      </descriptor>
      <deploymentParameters/>
      <errorHandling>
        <errorRateThreshold action="continue" value="1000/1000"/>
        <maxConsecutiveRestarts action="continue" value="30"/>
        <timeout max="100000" default="-1"/>
      </errorHandling>
      <checkpoint batch="10000"/>
    </casProcessor>
    <casProcessor deployment="integrated" name="XmiFileWriter">
      <descriptor>
        <import location="XmiFileWriter.xml"/>
      </descriptor>
      <configurationParameterSettings>
        <nameValuePair>
          <name>targetLocation</name>
          <value><string>output</string></value>
        </nameValuePair>
      </configurationParameterSettings>
      <deploymentParameters/>
      <errorHandling>
        <errorRateThreshold action="continue" value="1000/1000"/>
        <maxConsecutiveRestarts action="continue" value="30"/>
        <timeout max="100000" default="-1"/>
      </errorHandling>
      <checkpoint batch="10000"/>
    </casProcessor>
  </casProcessors>
  <cpeConfig>
    <numToProcess>-1</numToProcess>
    <deployAs>immediate</deployAs>
    <checkpoint batch="0" time="300000ms"/>
    <timerImpl/>
  </cpeConfig>
</cpeDescription>
