<?xml version="1.0" encoding="UTF-8"?>
<!-- Runs p2's applications from the jars that the build of the update site has copied. -->
<project name="p2">
  <dirname property="p2.scripts" file="${ant.file.p2}"/>
  <property name="p2.home" location="${p2.scripts}/target/p2"/>

  <macrodef name="p2">
    <attribute name="application"/>
    <element name="arguments" implicit="true"/>
    <sequential>
      <local name="bundles"/>
      <pathconvert property="bundles" pathsep=",">
        <fileset dir="${p2.home}/plugins">
          <exclude name="org.eclipse.osgi.jar"/>
          <exclude name="org.eclipse.equinox.launcher.jar"/>
          <exclude name="animal-sniffer-annotations.jar"/>
        </fileset>
        <chainedmapper>
          <flattenmapper/>
          <firstmatchmapper>
            <regexpmapper from=".*(felix\.scr|equinox\.common|core\.runtime)\.jar" to="reference:file:\0@2:start"/>
            <globmapper from="*" to="reference:file:*"/>
          </firstmatchmapper>
        </chainedmapper>
      </pathconvert>
      <delete dir="${p2.home}/configuration"/>
      <makeurl property="p2.framework" file="${p2.home}/plugins/org.eclipse.osgi.jar"/>
      <java jar="${p2.home}/plugins/org.eclipse.equinox.launcher.jar" jvm="${java.home}/bin/java" fork="true"
            failonerror="true">
        <jvmarg value="-XX:TieredStopAtLevel=1"/>
        <sysproperty key="eclipse.p2.unsignedPolicy" value="allow"/>
        <sysproperty key="osgi.framework" value="${p2.framework}"/>
        <sysproperty key="osgi.bundles" value="${bundles}"/>
        <arg value="-configuration"/>
        <arg file="${p2.home}/configuration"/>
        <arg line="-consoleLog -data @none -application org.eclipse.equinox.p2.@{application}"/>
        <arguments/>
      </java>
    </sequential>
  </macrodef>
</project>
