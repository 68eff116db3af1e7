<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays the artifacts out as a Maven repository, and zips it. The libraries that they need come from the user's other repositories. -->
<project default="pack">
  <property name="tree" location="${built}/repository"/>
  <!-- A quick build has a folder of its own in each module. -->
  <property name="target" location="${built}" relative="true" basedir="${top}/src/repository"/>

  <macrodef name="pom">
    <attribute name="folder"/>
    <attribute name="artifact"/>
    <attribute name="group" default="org/anymark"/>
    <sequential>
      <copy file="${top}/@{folder}/pom.xml" tofile="${tree}/@{group}/@{artifact}/${version}/@{artifact}-${version}.pom"/>
    </sequential>
  </macrodef>

  <macrodef name="module">
    <attribute name="name"/>
    <sequential>
      <pom folder="src/@{name}" artifact="anymark-@{name}"/>
      <copy file="${top}/src/@{name}/${target}/anymark-@{name}-${version}.jar" todir="${tree}/org/anymark/anymark-@{name}/${version}"/>
    </sequential>
  </macrodef>

  <target name="pack">
    <delete dir="${tree}"/>
    <pom folder="." artifact="anymark-parent"/>
    <pom folder="src/gradle-plugin/marker" group="org/anymark/site" artifact="org.anymark.site.gradle.plugin"/>
    <module name="epa"/>
    <module name="engine"/>
    <module name="plugin-api"/>
    <module name="core"/>
    <module name="plugins"/>
    <module name="jvm"/>
    <module name="importers"/>
    <module name="site"/>
    <module name="preview"/>
    <module name="cli"/>
    <module name="maven-plugin"/>
    <module name="gradle-plugin"/>
    <checksum algorithm="SHA-1" fileext=".sha1">
      <fileset dir="${tree}"/>
    </checksum>
    <delete file="${top}/target/anymark-repository.zip"/>
    <zip destfile="${top}/target/anymark-repository.zip" basedir="${tree}" modificationtime="2020-01-01T00:00:00"/>
  </target>
</project>
