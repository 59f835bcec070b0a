<?xml version="1.0" encoding="UTF-8"?>
<featureModel>
  <struct>
    <and abstract="true" mandatory="true" name="Bike">
      <description>A bike &amp; its lamp</description>
      <alt mandatory="true" name="Frame"><feature name="Steel"/><feature name="Carbon"/></alt>
      <or name="Light"><feature name="Lamp"/><feature name="Dynamo"/></or>
    </and>
  </struct>
  <constraints>
    <rule><imp><var>Lamp</var><disj><var>Dynamo</var><not><var>Steel</var></not></disj></imp></rule>
    <rule><atmost1><var>Carbon</var><eq><var>Lamp</var><var>Dynamo</var></eq></atmost1></rule>
  </constraints>
</featureModel>
