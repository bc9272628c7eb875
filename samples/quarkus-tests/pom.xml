<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.kvpairs</groupId>
    <artifactId>kvpairs-parent</artifactId>
    <version>0.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>kvpairs-quarkus-tests</artifactId>
  <name>kvpairs-quarkus-tests</name>
  <description>The Jakarta REST adapter in a Quarkus application.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <quarkus.version>3.33.2</quarkus.version>
    <quarkus.analytics.disabled>true</quarkus.analytics.disabled>
  </properties>

  <dependencyManagement>
    <dependencies>
      <!-- This comes first, since Quarkus would give Kotest an older Kotlin. -->
      <dependency>
        <groupId>org.jetbrains.kotlin</groupId>
        <artifactId>kotlin-bom</artifactId>
        <version>${kotlin.version}</version>
        <scope>import</scope>
        <type>pom</type>
      </dependency>
      <dependency>
        <groupId>io.quarkus.platform</groupId>
        <artifactId>quarkus-bom</artifactId>
        <version>${quarkus.version}</version>
        <scope>import</scope>
        <type>pom</type>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>dev.kvpairs</groupId>
      <artifactId>kvpairs-jaxrs</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-rest-jackson</artifactId>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-rest-client-jackson</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.jetbrains.kotlin</groupId>
        <artifactId>kotlin-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>test-compile</id>
            <configuration>
              <sourceDirs>
                <dir>src/test/kotlin</dir>
                <dir>../integration-tests/src/test/kotlin/dev/kvpairs/web/Client.kt</dir>
              </sourceDirs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- Quarkus chooses its providers when it builds, so each set-up in Setups.java is a build of its own. -->
        <groupId>io.quarkus.platform</groupId>
        <artifactId>quarkus-maven-plugin</artifactId>
        <version>${quarkus.version}</version>
        <extensions>true</extensions>
        <executions>
          <execution>
            <id>plain</id>
            <goals><goal>build</goal></goals>
            <configuration>
              <systemProperties>
                <quarkus.profile>plain</quarkus.profile>
                <quarkus.package.output-directory>plain</quarkus.package.output-directory>
              </systemProperties>
            </configuration>
          </execution>
          <execution>
            <id>custom</id>
            <goals><goal>build</goal></goals>
            <configuration>
              <systemProperties>
                <quarkus.profile>custom</quarkus.profile>
                <quarkus.package.output-directory>custom</quarkus.package.output-directory>
              </systemProperties>
            </configuration>
          </execution>
          <execution>
            <id>without</id>
            <goals><goal>build</goal></goals>
            <configuration>
              <systemProperties>
                <quarkus.profile>without</quarkus.profile>
                <quarkus.package.output-directory>without</quarkus.package.output-directory>
              </systemProperties>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>default-test</id>
            <phase>integration-test</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
