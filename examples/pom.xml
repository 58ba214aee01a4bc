<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.fmc</groupId>
    <artifactId>fmc-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>fmc-examples</artifactId>
  <name>FMC examples</name>
  <description>Programs that use the published API.</description>

  <properties>
    <fmc.unpublished>true</fmc.unpublished>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.fmc</groupId>
      <artifactId>fmc-compiler</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.fmc</groupId>
      <artifactId>fmc-laws</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik-engine</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
