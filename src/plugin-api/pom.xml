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
  <artifactId>anymark-plugin-api</artifactId>

  <name>anymark-site plugin API</name>
  <description>What a plugin or an importer of anymark-site may use: the events, the model of a site, and helpers.</description>

  <dependencies>
    <dependency>
      <groupId>org.anymark</groupId>
      <artifactId>anymark-epa</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.anymark</groupId>
      <artifactId>anymark-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
  </dependencies>
</project>
