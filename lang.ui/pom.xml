<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cascadelang</groupId>
    <artifactId>cascade-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>cascade-lang-ui</artifactId>
  <packaging>bundle</packaging>
  <name>Cascade for Eclipse</name>
  <description>The Eclipse plug-in: the Generic Editor, as an adapter over the editor services.</description>

  <dependencies>
    <dependency>
      <groupId>org.cascadelang</groupId>
      <artifactId>cascade-lang-ide</artifactId>
      <version>${project.version}</version>
    </dependency>

    <!-- Eclipse 2024-03, the oldest release that the plug-in runs in. Any platform's SWT serves to compile. -->
    <dependency>
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.ui.ide</artifactId>
      <version>3.22.100</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.ui.editors</artifactId>
      <version>3.17.200</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.ui.genericeditor</artifactId>
      <version>1.3.300</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.search</artifactId>
      <version>3.16.100</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.swt.gtk.linux.x86_64</artifactId>
      <version>3.125.0</version>
      <scope>provided</scope>
    </dependency>
    <!-- Xtext needs these two as well, but they must be Eclipse's own and not embedded. -->
    <dependency>
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.osgi</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.equinox.common</artifactId>
      <scope>provided</scope>
    </dependency>

    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>org.cascadelang.lang.ui_${project.version}</finalName>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- The embedded jars carry their own notices, except for these. -->
      <resource>
        <directory>../dist/src/main/notices</directory>
        <targetPath>about_files</targetPath>
      </resource>
      <resource>
        <directory>..</directory>
        <includes>
          <include>LICENSE</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <!--
        Xtext, Guava and EMF are embedded, and no package is imported or exported. So no other copy in the same
        Eclipse is used or disturbed, and the language registers itself in an EMF of its own.
      -->
      <plugin>
        <groupId>org.apache.felix</groupId>
        <artifactId>maven-bundle-plugin</artifactId>
        <version>6.0.0</version>
        <extensions>true</extensions>
        <configuration>
          <instructions>
            <Bundle-SymbolicName>org.cascadelang.lang.ui;singleton:=true</Bundle-SymbolicName>
            <Bundle-Vendor>Cascade</Bundle-Vendor>
            <Bundle-Activator>org.cascadelang.lang.ui.internal.CascadePlugin</Bundle-Activator>
            <Bundle-ActivationPolicy>lazy</Bundle-ActivationPolicy>
            <Bundle-RequiredExecutionEnvironment>JavaSE-17</Bundle-RequiredExecutionEnvironment>
            <Require-Bundle>
              org.eclipse.core.filesystem,
              org.eclipse.core.resources,
              org.eclipse.core.runtime;bundle-version=3.31.0,
              org.eclipse.e4.ui.model.workbench,
              org.eclipse.e4.ui.workbench,
              org.eclipse.jface.text;bundle-version=3.25.0,
              org.eclipse.search,
              org.eclipse.ui,
              org.eclipse.ui.editors,
              org.eclipse.ui.genericeditor;bundle-version=1.3.300,
              org.eclipse.ui.ide,
              org.eclipse.ui.views,
              org.eclipse.ui.workbench.texteditor
            </Require-Bundle>
            <Import-Package>!*</Import-Package>
            <Export-Package>!*</Export-Package>
            <Private-Package>org.cascadelang.lang.ui.*</Private-Package>
            <Embed-Dependency>*;scope=compile|runtime</Embed-Dependency>
            <Embed-Transitive>true</Embed-Transitive>
            <Embed-Directory>lib</Embed-Directory>
            <!-- Unpacked once by the installer, so that the jars inside need not be at the first start. -->
            <Eclipse-BundleShape>dir</Eclipse-BundleShape>
            <_noee>true</_noee>
            <_removeheaders>Embed-*,Embedded-Artifacts,Private-Package,Include-Resource</_removeheaders>
            <_fixupmessages>Classes found in the wrong directory;is:=ignore</_fixupmessages>
          </instructions>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
