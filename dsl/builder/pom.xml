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

  <artifactId>kvpairs-dsl</artifactId>
  <name>kvpairs-dsl</name>
  <description>The Kotlin DSL for typed JSON responses.</description>

  <properties>
    <kotlin.main.phase>process-sources</kotlin.main.phase>
    <dokka.jar.phase>verify</dokka.jar.phase>
    <!-- The newest that Kotlin 2.0 can read. -->
    <serialization.oldest.version>1.7.3</serialization.oldest.version>
    <!-- The last that has an Instant of its own. -->
    <datetime.oldest.version>0.6.2</datetime.oldest.version>
    <datetime.version>0.8.0</datetime.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.kvpairs</groupId>
      <artifactId>kvpairs-core</artifactId>
    </dependency>
    <dependency>
      <!-- Not needed at run time, but Kotlin refuses an inferred type whose annotations it cannot find. -->
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>${jspecify.version}</version>
    </dependency>
    <dependency>
      <!-- Provided: a newer stdlib than the user's own would crash an older Kotlin compiler. -->
      <groupId>org.jetbrains.kotlin</groupId>
      <artifactId>kotlin-stdlib</artifactId>
      <version>${kotlin.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.jetbrains.kotlinx</groupId>
      <artifactId>kotlinx-serialization-core-jvm</artifactId>
      <version>${serialization.oldest.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jetbrains.kotlinx</groupId>
      <artifactId>kotlinx-serialization-json-jvm</artifactId>
      <version>${serialization.oldest.version}</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.jetbrains.kotlin</groupId>
      <artifactId>kotlin-compiler-embeddable</artifactId>
      <version>${kotlin.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jetbrains.kotlinx</groupId>
      <artifactId>kotlinx-datetime-jvm</artifactId>
      <version>${datetime.oldest.version}</version>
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
                <!-- A handler inlines a call of ours for each member, and the JIT has only so much room. -->
                <arg>-Xno-param-assertions</arg>
                <arg>-Xno-call-assertions</arg>
                <!-- Marks each result as one to use, for users who turn the checker on. Older compilers ignore it. -->
                <arg>-Xreturn-value-checker=full</arg>
              </args>
            </configuration>
          </execution>
          <execution>
            <id>test-compile</id>
            <configuration>
              <compilerPlugins><plugin>kotlinx-serialization</plugin></compilerPlugins>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>newest-serialization</id>
            <goals><goal>test</goal></goals>
            <configuration>
              <includes><include>**/JsonFormatSpec</include><include>**/Serializ*Spec</include></includes>
              <reportNameSuffix>newest</reportNameSuffix>
              <classpathDependencyExcludes>
                <exclude>org.jetbrains.kotlinx:kotlinx-serialization-*</exclude>
                <exclude>org.jetbrains.kotlinx:kotlinx-datetime-jvm</exclude>
              </classpathDependencyExcludes>
              <additionalClasspathDependencies>
                <dependency>
                  <groupId>org.jetbrains.kotlinx</groupId>
                  <artifactId>kotlinx-serialization-json-jvm</artifactId>
                  <version>${serialization.version}</version>
                  <exclusions>
                    <exclusion><groupId>org.jetbrains.kotlin</groupId><artifactId>*</artifactId></exclusion>
                  </exclusions>
                </dependency>
                <dependency>
                  <groupId>org.jetbrains.kotlinx</groupId>
                  <artifactId>kotlinx-datetime-jvm</artifactId>
                  <version>${datetime.version}</version>
                  <exclusions>
                    <exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion>
                  </exclusions>
                </dependency>
              </additionalClasspathDependencies>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <groupId>org.jetbrains.dokka</groupId>
        <artifactId>dokka-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
