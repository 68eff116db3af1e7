<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.anymark</groupId>
    <artifactId>anymark-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>anymark-jvm</artifactId>

  <name>anymark-site for JVM code</name>
  <description>The shipped plugins for code in the docs: links into an API, and examples. Programs use them through anymark-site.</description>

  <dependencies>
    <dependency>
      <groupId>org.anymark</groupId>
      <artifactId>anymark-plugin-api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
