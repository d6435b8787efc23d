<?xml version="1.0" encoding="UTF-8"?>
<!--
  Publishes the plug-in and its feature. The plug-in is read from its build folder rather than named as a dependency,
  so that this module can be built alone after the others.
-->
<project name="site" default="zip">
  <import file="p2.xml"/>

  <property name="content" location="${project.build.directory}/content"/>
  <property name="repository" location="${project.build.directory}/repository"/>

  <target name="content">
    <delete dir="${content}"/>
    <copy file="../target/org.cascadelang.lang.ui_${project.version}.jar" todir="${content}/plugins"/>
    <copy file="feature.xml" todir="${project.build.directory}/feature" overwrite="true">
      <filterset>
        <filter token="version" value="${project.version}"/>
      </filterset>
    </copy>
    <!-- The publisher gives checksums only to what is a jar already. -->
    <zip destfile="${content}/features/org.cascadelang.feature_${project.version}.jar" basedir="${project.build.directory}/feature"/>
  </target>

  <target name="publish" depends="content">
    <delete dir="${repository}"/>
    <makeurl property="repository.url" file="${repository}" validate="false"/>
    <makeurl property="categories.url" file="category.xml"/>
    <p2 application="publisher.FeaturesAndBundlesPublisher">
      <arg line="-metadataRepository ${repository.url} -metadataRepositoryName Cascade"/>
      <arg line="-artifactRepository ${repository.url} -artifactRepositoryName Cascade -publishArtifacts"/>
      <arg value="-source"/>
      <arg file="${content}"/>
    </p2>
    <p2 application="publisher.CategoryPublisher">
      <arg line="-metadataRepository ${repository.url} -categoryDefinition ${categories.url}"/>
      <arg line="-categoryQualifier org.cascadelang"/>
    </p2>
    <fail message="An artifact of the update site has no checksum.">
      <condition>
        <resourcecount when="ne" count="2">
          <restrict>
            <tokens>
              <file file="${repository}/artifacts.xml"/>
            </tokens>
            <contains text="download.checksum.sha-256"/>
          </restrict>
        </resourcecount>
      </condition>
    </fail>
  </target>

  <target name="zip" depends="publish">
    <zip destfile="${project.build.directory}/cascade-eclipse-${project.version}.zip" basedir="${repository}"/>
    <checksum file="${project.build.directory}/cascade-eclipse-${project.version}.zip" algorithm="SHA-256" fileext=".sha256"
              format="MD5SUM" forceoverwrite="true"/>
  </target>
</project>
