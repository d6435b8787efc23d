<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.cascadelang.feature" version="@version@" label="Cascade" provider-name="Cascade">
  <description>
    Describe a network of coupled linear subsystems, see as you type whether it can be certified, and generate its
    local controllers in Java.
  </description>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">
    Cascade is licensed under the Apache License, Version 2.0. The libraries in the plug-in's folder "lib" keep their
    own licences, which are in their jars or in the folder "about_files".
  </license>
  <plugin id="org.cascadelang.lang.ui" version="@version@"/>
</feature>
