<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes an Eclipse out of the jars from Maven Central, installs the update site in it, and runs the tests inside. -->
<project name="workbench" default="test">
  <import file="../site/p2.xml"/>

  <property name="jars" location="${project.build.directory}/platform"/>
  <property name="work" location="${project.build.directory}/workbench"/>
  <property name="plugins" location="${work}/content/plugins"/>
  <property name="eclipse" location="${work}/eclipse"/>
  <property name="workspace" location="${work}/workspace"/>

  <!-- Eclipse needs two libraries as bundles that Maven Central has only as plain jars. -->
  <macrodef name="wrap">
    <attribute name="name"/>
    <attribute name="version"/>
    <attribute name="jars"/>
    <attribute name="exports"/>
    <sequential>
      <jar destfile="${plugins}/@{name}.jar" duplicate="preserve">
        <zipgroupfileset dir="${jars}" includes="@{jars}"/>
        <manifest>
          <attribute name="Bundle-ManifestVersion" value="2"/>
          <attribute name="Bundle-SymbolicName" value="@{name}"/>
          <attribute name="Bundle-Version" value="@{version}"/>
          <attribute name="Export-Package" value="@{exports}"/>
          <attribute name="DynamicImport-Package" value="javax.*,org.w3c.*,org.xml.*"/>
        </manifest>
      </jar>
    </sequential>
  </macrodef>

  <macrodef name="install">
    <attribute name="unit"/>
    <attribute name="from"/>
    <sequential>
      <p2 application="director">
        <arg line="-repository @{from} -installIU @{unit} -profile workbench -p2.os linux -p2.ws gtk -p2.arch x86_64"/>
        <arg line="-profileProperties org.eclipse.update.install.features=true -destination"/>
        <arg file="${eclipse}"/>
      </p2>
    </sequential>
  </macrodef>

  <target name="bundles">
    <delete dir="${work}"/>
    <copy todir="${plugins}">
      <fileset dir="${jars}" excludes="animal-* batik-* commons-jxpath* commons-logging* xml* osgi.annotation*"/>
    </copy>
    <wrap name="org.apache.batik.css" version="1.17.0" jars="batik-* xml-apis-ext*"
          exports="org.apache.batik.css.parser,org.w3c.css.sac;org.w3c.css.sac.helpers;version=1.3.0"/>
    <wrap name="org.apache.commons.jxpath" version="1.3.0" jars="commons-jxpath*"
          exports="org.apache.commons.jxpath,org.apache.commons.jxpath.ri,org.apache.commons.jxpath.ri.compiler,org.apache.commons.jxpath.ri.model,org.apache.commons.jxpath.ri.model.beans,org.apache.commons.jxpath.util"/>

    <pathconvert property="test.libraries" pathsep=",">
      <fileset dir="${project.build.testOutputDirectory}/lib"/>
      <chainedmapper>
        <flattenmapper/>
        <globmapper from="*" to="lib/*"/>
      </chainedmapper>
    </pathconvert>
    <jar destfile="${plugins}/org.cascadelang.lang.ui.tests.jar" basedir="${project.build.testOutputDirectory}"
         manifest="src/test/MANIFEST.MF" compress="false">
      <manifest>
        <attribute name="Bundle-ClassPath" value=".,${test.libraries}"/>
      </manifest>
    </jar>
  </target>

  <target name="platform" depends="bundles">
    <makeurl property="platform.url" file="${work}/repository" validate="false"/>
    <p2 application="publisher.FeaturesAndBundlesPublisher">
      <arg line="-metadataRepository ${platform.url} -artifactRepository ${platform.url} -publishArtifacts -source"/>
      <arg file="${work}/content"/>
    </p2>

    <!-- The product holds every bundle that was published. -->
    <loadfile property="product.plugins" srcfile="${work}/repository/artifacts.xml">
      <filterchain>
        <containsregex pattern="classifier='osgi.bundle' (id='[^']+')"/>
        <replaceregex pattern=".* (id='[^']+').*" replace="&lt;plugin \1/&gt;"/>
      </filterchain>
    </loadfile>
    <copy file="workbench.product" todir="${work}">
      <filterset>
        <filter token="plugins" value="${product.plugins}"/>
      </filterset>
    </copy>
    <p2 application="publisher.ProductPublisher">
      <arg line="-metadataRepository ${platform.url} -artifactRepository ${platform.url} -append"/>
      <arg line="-flavor tooling -configs gtk.linux.x86_64 -productFile"/>
      <arg file="${work}/workbench.product"/>
    </p2>
    <install unit="org.cascadelang.workbench" from="${platform.url}"/>
  </target>

  <target name="install" depends="platform">
    <makeurl property="site.url" file="../site/target/cascade-eclipse-${project.version}.zip"/>
    <install unit="org.cascadelang.feature.feature.group" from="jar:${site.url}!/"/>
  </target>

  <target name="test" depends="install">
    <pathconvert property="test.classes" pathsep=",">
      <fileset dir="src/test/java" includes="**/${workbench.tests}.java"/>
      <packagemapper from="${basedir}/src/test/java/*.java" to="*"/>
    </pathconvert>
    <pathconvert property="launcher">
      <fileset dir="${eclipse}/plugins" includes="org.eclipse.equinox.launcher_*.jar"/>
    </pathconvert>
    <exec executable="xvfb-run" failonerror="true">
      <env key="NO_AT_BRIDGE" value="1"/>
      <env key="GDK_BACKEND" value="x11"/>
      <!-- Xvfb has no graphics card. -->
      <env key="WEBKIT_DISABLE_COMPOSITING_MODE" value="1"/>
      <arg line="--auto-servernum --server-args='-screen 0 1366x768x24'"/>
      <!-- The window manager gives dialogs the keyboard. It ends with the X server. -->
      <arg line="sh -c 'openbox --sm-disable &amp; exec &quot;$@&quot;' sh timeout 15m"/>
      <arg file="${java.home}/bin/java"/>
      <arg line="-Xmx2g -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dcascade.tests=${test.classes}"/>
      <arg value="-Dcascade.output=${work}"/>
      <arg value="-jar"/>
      <arg file="${launcher}"/>
      <arg value="-data"/>
      <arg file="${workspace}"/>
    </exec>
    <fail message="A workbench test failed. Its screenshot is in ${work}/screenshots.">
      <condition>
        <not>
          <available file="${work}/passed"/>
        </not>
      </condition>
    </fail>
    <!-- Each test looks at the log too, but not at what closing the workbench adds. -->
    <touch file="${workspace}/.metadata/.log"/>
    <fail message="The log ${workspace}/.metadata/.log names our code.">
      <condition>
        <resourcecontains resource="${workspace}/.metadata/.log" substring="org.cascadelang.lang.ui.internal"/>
      </condition>
    </fail>
  </target>
</project>
