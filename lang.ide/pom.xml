<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cascadelang</groupId>
    <artifactId>cascade-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>cascade-lang-ide</artifactId>
  <name>Cascade editor services</name>
  <description>Hovers, hints, completion and quick fixes for every editor, and the language server.</description>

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
      <groupId>org.eclipse.xtext</groupId>
      <artifactId>org.eclipse.xtext.ide</artifactId>
      <version>${xtext.version}</version>
    </dependency>
    <!-- Layout and plots of the design view. Its file d3.min.js holds all of its modules. -->
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>d3</artifactId>
      <version>7.9.0</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Bundles the examples, with an index, since a class loader cannot list a folder. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <phase>process-resources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="bundle" location="${project.build.outputDirectory}/org/cascadelang/lang/ide/examples"/>
                <fileset id="examples" dir="${project.basedir}/.." includes="examples/*.cascade"/>
                <copy todir="${bundle}" flatten="true">
                  <fileset refid="examples"/>
                </copy>
                <pathconvert property="index" pathsep=" ">
                  <sort>
                    <fileset refid="examples"/>
                  </sort>
                  <flattenmapper/>
                </pathconvert>
                <echo file="${bundle}/index.txt" message="${index}"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
