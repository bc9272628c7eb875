<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.kvpairs</groupId>
    <artifactId>kvpairs-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>kvpairs-dsl</artifactId>
  <name>kvpairs-dsl</name>
  <description>The Kotlin DSL for typed JSON responses.</description>

  <properties>
    <kotlin.main.phase>process-sources</kotlin.main.phase>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.kvpairs</groupId>
      <artifactId>kvpairs-core</artifactId>
    </dependency>
    <dependency>
      <!-- Provided: a newer stdlib than the user's own would crash an older Kotlin compiler. -->
      <groupId>org.jetbrains.kotlin</groupId>
      <artifactId>kotlin-stdlib</artifactId>
      <version>${kotlin.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.jetbrains.kotlin</groupId>
      <artifactId>kotlin-compiler-embeddable</artifactId>
      <version>${kotlin.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.jetbrains.kotlin</groupId>
        <artifactId>kotlin-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>compile</id>
            <configuration>
              <!-- The oldest Kotlin that users may have. -->
              <languageVersion>2.0</languageVersion>
              <apiVersion>2.0</apiVersion>
              <args combine.children="append">
                <arg>-opt-in=kotlin.contracts.ExperimentalContracts</arg>
                <arg>-jvm-default=no-compatibility</arg>
              </args>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
