<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cascadelang</groupId>
    <artifactId>cascade-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>cascade-maven-plugin</artifactId>
  <packaging>maven-plugin</packaging>
  <name>Cascade Maven plug-in</name>
  <description>Generates a project's controllers from src/main/cascade, and fails the build without a certificate.</description>

  <prerequisites>
    <maven>3.6.3</maven>
  </prerequisites>

  <properties>
    <maven.api.version>3.9.11</maven.api.version>
    <maven.plugin-tools.version>3.15.2</maven.plugin-tools.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.cascadelang</groupId>
      <artifactId>cascade-lang</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.cascadelang</groupId>
      <artifactId>cascade-generator</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-plugin-api</artifactId>
      <version>${maven.api.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-core</artifactId>
      <version>${maven.api.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.maven.plugin-tools</groupId>
      <artifactId>maven-plugin-annotations</artifactId>
      <version>${maven.plugin-tools.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- Named so that it runs before the descriptor is extracted. -->
        <artifactId>maven-compiler-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-plugin-plugin</artifactId>
        <version>${maven.plugin-tools.version}</version>
        <configuration>
          <goalPrefix>cascade</goalPrefix>
          <extractors>
            <extractor>java-annotations</extractor>
          </extractors>
          <mojoDependencies/>
        </configuration>
        <executions>
          <execution>
            <!-- Early, so that the examples can use the plug-in in a plain "mvn compile" too. -->
            <id>default-descriptor</id>
            <phase>compile</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
