<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.fmc</groupId>
    <artifactId>fmc-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>fmc-dsl</artifactId>
  <name>FMC front door</name>
  <description>The front door: programs, scripts, encodings and machine equivalence.</description>

  <dependencies>
    <dependency>
      <groupId>dev.fmc</groupId>
      <artifactId>fmc-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.fmc</groupId>
      <artifactId>fmc-types</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.fmc</groupId>
      <artifactId>fmc-machine</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.fmc</groupId>
      <artifactId>fmc-reduction</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.fmc</groupId>
      <artifactId>fmc-measure</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.fmc</groupId>
      <artifactId>fmc-ccc</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.fmc</groupId>
      <artifactId>fmc-optimizer</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.fmc</groupId>
      <artifactId>fmc-core</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>default-test</id>
            <configuration>
              <excludes>
                <exclude>RunawayTest</exclude>
              </excludes>
            </configuration>
          </execution>
          <execution>
            <id>small-heap</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <test>RunawayTest</test>
              <argLine>-Xms512m -Xmx512m -Xss512k</argLine>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
