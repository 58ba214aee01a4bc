<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- No parent: an import would also bring in the versions that the parent manages, JUnit's among them. -->
  <groupId>dev.fmc</groupId>
  <artifactId>fmc-bom</artifactId>
  <version>1.1.0</version>
  <packaging>pom</packaging>
  <name>FMC bill of materials</name>
  <description>One version for all artifacts of the Functional Machine Calculus.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.fmc</groupId>
        <artifactId>fmc-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.fmc</groupId>
        <artifactId>fmc-types</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.fmc</groupId>
        <artifactId>fmc-machine</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.fmc</groupId>
        <artifactId>fmc-reduction</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.fmc</groupId>
        <artifactId>fmc-measure</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.fmc</groupId>
        <artifactId>fmc-ccc</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.fmc</groupId>
        <artifactId>fmc-optimizer</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.fmc</groupId>
        <artifactId>fmc-dsl</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.fmc</groupId>
        <artifactId>fmc-compiler</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.fmc</groupId>
        <artifactId>fmc-laws</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
        <version>3.2.0</version>
      </plugin>
      <!-- Nothing to format here, but mvn spotless:apply must find its plugin in every module. -->
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
      </plugin>
    </plugins>
  </build>
</project>
